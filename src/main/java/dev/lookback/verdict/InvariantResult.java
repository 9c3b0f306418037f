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
 * @param ways the failures by what failed, who sent it and why, in the order of their first frames; of very many only some
 * @param waivers the failures that were waived, which are in none of the other counts and lists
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
        List<Way> ways,
        List<Waived> waivers,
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

    /**
     * The failures that a baseline takes for one and the same. Nothing in it depends on frames, times or identifiers.
     *
     * @param receiver empty unless something was to follow the trigger, which is then mostly the receiver's job
     * @param why the parts of the rule that were broken
     */
    public record Way(String message, String sender, String receiver, List<String> why, long count) {}

    /**
     * What one waiver took.
     *
     * @param waiver its place among the waivers of the project file, from 0
     * @param until its last day; may be empty
     * @param lapsed whether the trace goes on past that day
     * @param findings the first of the failures
     */
    public record Waived(int waiver, String reason, String until, boolean lapsed, long count, List<Finding> findings) {

        Waived withoutFindings() {
            return new Waived(waiver, reason, until, lapsed, count, List.of());
        }
    }

    /** How many failures were waived. */
    public long waived() {
        long count = 0;
        for (Waived one : waivers) {
            count += one.count();
        }
        return count;
    }

    /** The waivers that took a failure. */
    public List<Waived> usedWaivers() {
        return waivers.stream().filter(one -> one.count() > 0).toList();
    }

    public boolean exercised() {
        return passed + failed + inconclusive + waived() > 0;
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
                ways,
                waivers.stream().map(Waived::withoutFindings).toList(),
                delays);
    }
}
