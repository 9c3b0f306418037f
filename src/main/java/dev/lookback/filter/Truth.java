package dev.lookback.filter;

/** The value of a filter. It is unknown when it turns on something that the capture cut off. */
public enum Truth {
    TRUE,
    FALSE,
    UNKNOWN;

    public static Truth of(boolean value) {
        return value ? TRUE : FALSE;
    }

    public Truth not() {
        return this == UNKNOWN ? UNKNOWN : of(this == FALSE);
    }

    public Truth and(Truth other) {
        return this == FALSE || other == TRUE ? this : other;
    }
}
