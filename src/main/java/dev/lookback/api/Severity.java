package dev.lookback.api;

/** How much the failure of an invariant matters. The worst comes first. */
public enum Severity {
    /** It breaks or endangers a call or session. */
    CRITICAL,
    /** The default. */
    MAJOR,
    /** A fault of form that peers put up with. */
    MINOR;

    static Severity of(dev.lookback.verdict.Severity severity) {
        return valueOf(severity.name());
    }
}
