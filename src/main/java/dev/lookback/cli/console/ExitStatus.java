package dev.lookback.cli.console;

import dev.lookback.verdict.Verdict;

/** The exit statuses that scripts depend on. */
public final class ExitStatus {
    public static final int PASS = 0;
    public static final int FAIL = 1;
    /** Wrong usage, a bad rule file or an unreadable input. */
    public static final int ERROR = 2;

    static final int INCONCLUSIVE = 3;

    private ExitStatus() {}

    public static int of(Verdict verdict) {
        return verdict == Verdict.PASS ? PASS : verdict == Verdict.FAIL ? FAIL : INCONCLUSIVE;
    }
}
