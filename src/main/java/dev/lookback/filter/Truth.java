package dev.lookback.filter;

/** The result of a filter. It is unknown if it depends on a field that truncation may have removed. */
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
