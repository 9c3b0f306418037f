package dev.lookback.verdict;

import java.util.Collection;
import java.util.Locale;

/** The outcome of checking a rule against a trace. */
public enum Verdict {
    PASS,
    FAIL,
    INCONCLUSIVE;

    /** The name in machine-readable reports. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Fail if any part fails, else Pass if any passes; with {@code strict}, one inconclusive part prevents a Pass. */
    public static Verdict rollUp(boolean failed, boolean passed, boolean inconclusive, boolean strict) {
        return failed ? FAIL : passed && !(strict && inconclusive) ? PASS : INCONCLUSIVE;
    }

    /** The verdict of an any-of or an all-of. */
    public static Verdict of(boolean any, Collection<Verdict> parts) {
        Verdict deciding = any ? PASS : FAIL;
        return parts.contains(deciding) ? deciding : parts.contains(INCONCLUSIVE) ? INCONCLUSIVE : deciding.negated();
    }

    public Verdict negated() {
        return this == PASS ? FAIL : this == FAIL ? PASS : this;
    }
}
