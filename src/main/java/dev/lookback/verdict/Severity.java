package dev.lookback.verdict;

import java.util.Locale;

/** How much the failure of an invariant matters. The worst comes first. */
public enum Severity {
    /** It breaks or endangers a call or session. */
    CRITICAL,
    MAJOR,
    /** A fault of form that peers put up with. */
    MINOR;

    /** The name in invariant files and in reports. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
