package dev.lookback.verdict;

import java.math.BigDecimal;

/** How many occurrences, invariants or traces passed, failed and were inconclusive. */
public record VerdictCounts(long passed, long failed, long inconclusive) {
    public static final VerdictCounts NONE = new VerdictCounts(0, 0, 0);

    public VerdictCounts plus(VerdictCounts other) {
        return new VerdictCounts(passed + other.passed, failed + other.failed, inconclusive + other.inconclusive);
    }

    public VerdictCounts plus(Verdict one) {
        return switch (one) {
            case PASS -> new VerdictCounts(passed + 1, failed, inconclusive);
            case FAIL -> new VerdictCounts(passed, failed + 1, inconclusive);
            case INCONCLUSIVE -> new VerdictCounts(passed, failed, inconclusive + 1);
        };
    }

    public long of(Verdict verdict) {
        return verdict == Verdict.PASS ? passed : verdict == Verdict.FAIL ? failed : inconclusive;
    }

    /** The verdict of occurrences, of whose decided ones this percentage may fail. */
    public Verdict verdict(boolean strict, BigDecimal tolerate) {
        boolean tooMany =
                BigDecimal.valueOf(100 * failed).compareTo(tolerate.multiply(BigDecimal.valueOf(passed + failed))) > 0;
        return Verdict.rollUp(tooMany, passed > 0, inconclusive > 0, strict);
    }
}
