package dev.lookback.verdict;

import java.math.BigDecimal;
import java.util.List;

/**
 * The result of one invariant on one trace. The counts are complete; the findings may be only the first.
 *
 * @param source the clause of a standard that it comes from; may be empty
 * @param protocol the protocol of its trigger
 * @param tolerate the percentage of its decided occurrences that may fail
 * @param delays one for each step that found a message
 */
public record InvariantResult(
        String id,
        String title,
        String source,
        Severity severity,
        String protocol,
        Verdict verdict,
        long passed,
        long failed,
        long inconclusive,
        BigDecimal tolerate,
        List<Finding> findings,
        List<StepDelays> delays) {

    public boolean exercised() {
        return passed + failed + inconclusive > 0;
    }

    public VerdictCounts counts() {
        return new VerdictCounts(passed, failed, inconclusive);
    }

    /** Whether some occurrences failed, but no more than it tolerates. */
    public boolean toleratesFailures() {
        return failed > 0 && verdict != Verdict.FAIL;
    }

    public InvariantResult withFindings(List<Finding> others) {
        return new InvariantResult(
                id, title, source, severity, protocol, verdict, passed, failed, inconclusive, tolerate, others, delays);
    }
}
