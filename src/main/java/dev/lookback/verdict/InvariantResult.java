package dev.lookback.verdict;

import dev.lookback.event.Frame;
import java.math.BigDecimal;
import java.util.List;

/**
 * The result of one invariant on one trace. The counts are complete; the findings may be only the first.
 *
 * @param source the clause of a standard that it comes from; may be empty
 * @param protocol the protocol of its trigger
 * @param tolerate the percentage of its decided occurrences that may fail
 * @param causes the failures in groups, by their first frames; of very many causes only some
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
        List<Cause> causes,
        List<StepDelays> delays) {

    /**
     * The occurrences that failed in the same way. The counts are complete.
     *
     * @param first the earliest of them
     * @param triggers a digest of the set of their triggers
     * @param senders who sent the triggers, the most frequent first; of very many senders only some
     */
    public record Cause(Finding first, long count, long triggers, List<Sender> senders) {}

    /** How often one node sent a message that went wrong, and the first few frames in which it did. */
    public record Sender(String node, long count, List<Frame> frames) {}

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

    /** The same counts, with only these findings to show. Each failure among them is shown by itself. */
    public InvariantResult withFindings(List<Finding> others) {
        List<Cause> each = others.stream()
                .filter(finding -> finding.verdict() == Verdict.FAIL)
                .map(finding -> new Cause(finding, 1, 0, List.of()))
                .toList();
        return new InvariantResult(
                id,
                title,
                source,
                severity,
                protocol,
                verdict,
                passed,
                failed,
                inconclusive,
                tolerate,
                others,
                each,
                delays);
    }
}
