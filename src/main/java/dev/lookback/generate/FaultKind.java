package dev.lookback.generate;

import java.util.Locale;

/** The kinds of fault that can be planted: the first five in a message's form, the others in the flow. */
public enum FaultKind {
    ELEMENT_MISSING,
    BAD_CONTENT,
    BAD_LENGTH,
    SHUFFLED,
    REPEATED,
    LOST,
    LATE,
    REORDERED,
    WRONG_ID;

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
