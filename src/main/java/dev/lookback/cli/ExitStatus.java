package dev.lookback.cli;

import dev.lookback.verdict.Verdict;

/** The exit statuses that scripts depend on. */
final class ExitStatus {
    static final int PASS = 0;
    static final int FAIL = 1;
    /** Wrong usage, a bad rule file or an unreadable input. */
    static final int ERROR = 2;

    static final int INCONCLUSIVE = 3;

    private ExitStatus() {}

    static int of(Verdict verdict) {
        return verdict == Verdict.PASS ? PASS : verdict == Verdict.FAIL ? FAIL : INCONCLUSIVE;
    }
}
