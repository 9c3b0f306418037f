package dev.lookback.api;

/** What a trace says about an occurrence, an invariant or all of them. */
public enum Verdict {
    /** It was exercised, and held. */
    PASS,
    /** It was broken. */
    FAIL,
    /** The trace cannot tell, or never exercised it. */
    INCONCLUSIVE;

    static Verdict of(dev.lookback.verdict.Verdict verdict) {
        return switch (verdict) {
            case PASS -> PASS;
            case FAIL -> FAIL;
            case INCONCLUSIVE -> INCONCLUSIVE;
        };
    }
}
