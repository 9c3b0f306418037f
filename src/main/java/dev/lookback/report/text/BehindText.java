package dev.lookback.report.text;

import dev.lookback.report.common.FailureGroup;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Trouble;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What lies behind one attempt, nearest first. Unless it is verbose, it has only what may explain the trouble.
 *
 * @param rejected whether the attempt's message is its rejection, and not its unanswered request
 */
record BehindText(TraceResult trace, Trouble.Attempt attempt, boolean rejected) {
    private static final int MAX_SHOWN = 4;

    List<String> lines(boolean verbose) {
        List<Trouble.Behind> telling = verbose ? attempt.behind() : mayExplain();
        List<Trouble.Behind> shown = verbose ? telling : mostTelling(telling);
        List<String> lines = new ArrayList<>();
        MessageSummary previous = attempt.message();
        for (Trouble.Behind behind : shown) {
            String ends = ReportPhrases.ends(behind.message());
            lines.add(ReportPhrases.frame(trace, behind.message().frame()) + ", "
                    + (ends.isEmpty() || behind.message().equals(previous) ? "" : ends + ", ")
                    + behind.text() + gist(behind));
            previous = behind.message();
        }
        if (shown.size() < telling.size()) {
            lines.add("and " + (attempt.behind().size() - shown.size()) + " more; --verbose lists them");
        }
        return lines;
    }

    /**
     * Leaves out the troubles that follow from this one, the faults of the rejection itself, the lack of the answer, and
     * failures that repeat an earlier one.
     */
    private List<Trouble.Behind> mayExplain() {
        List<Trouble.Behind> kept = new ArrayList<>();
        for (Trouble.Behind behind : attempt.behind()) {
            boolean own = behind.message().equals(attempt.message());
            boolean leftOut = behind.invariant().isEmpty()
                    ? waitedForThis(behind)
                    : (own && rejected)
                            || restatesTrouble(behind)
                            || kept.stream().anyMatch(other -> other.text().equals(behind.text()));
            if (!leftOut) {
                kept.add(behind);
            }
        }
        return kept;
    }

    /** Whether it is of an attempt that started earlier and has this one behind it, as when its node gave up waiting. */
    private boolean waitedForThis(Trouble.Behind trouble) {
        return trace.procedures().stream()
                .flatMap(procedure -> procedure.troubles().stream())
                .flatMap(other -> other.attempts().stream())
                .filter(other -> other.message().equals(trouble.message())
                        && other.start().clock() < attempt.start().clock())
                .flatMap(other -> other.behind().stream())
                .anyMatch(its -> its.invariant().isEmpty() && its.message().equals(attempt.message()));
    }

    /** Whether it is a trouble's message that fails for what did not follow it. */
    private boolean restatesTrouble(Trouble.Behind failure) {
        boolean troubled = failure.message().equals(attempt.message())
                || attempt.behind().stream()
                        .anyMatch(other ->
                                other.invariant().isEmpty() && other.message().equals(failure.message()));
        return troubled
                && finding(failure)
                        .filter(finding -> finding.absent() != null
                                ? finding.absent().forward()
                                : finding.reason() == Reason.FORBIDDEN && isRepeated(finding))
                        .isPresent();
    }

    /** Whether all that it holds against its message came later, as retransmissions do. */
    private static boolean isRepeated(Finding finding) {
        return finding.frames().get(0).equals(finding.trigger().frame());
    }

    /** If not all fit, troubles are chosen before failures, and of troubles the furthest, where the chain began. */
    private static List<Trouble.Behind> mostTelling(List<Trouble.Behind> all) {
        List<Trouble.Behind> chosen = all.stream()
                .sorted(Comparator.comparingInt(
                        behind -> behind.invariant().isEmpty() ? -1 - all.indexOf(behind) : all.indexOf(behind)))
                .limit(all.size() > MAX_SHOWN ? MAX_SHOWN - 1 : MAX_SHOWN)
                .toList();
        return all.stream().filter(chosen::contains).toList();
    }

    /** What was wrong in a failure, unless it is the worst one, which the report goes on to explain. */
    private String gist(Trouble.Behind behind) {
        InvariantResult worst =
                trace.invariants().stream().min(FailureGroup.WORST_FIRST).orElse(null);
        return invariant(behind)
                .filter(invariant -> worst != null && !invariant.id().equals(worst.id()))
                .flatMap(invariant -> finding(behind).map(finding -> ": " + InvariantText.gist(finding, invariant)))
                .orElse("");
    }

    private Optional<InvariantResult> invariant(Trouble.Behind behind) {
        return trace.invariants().stream()
                .filter(invariant -> invariant.id().equals(behind.invariant()))
                .findFirst();
    }

    private Optional<Finding> finding(Trouble.Behind behind) {
        return invariant(behind).stream()
                .flatMap(invariant -> invariant.findings().stream())
                .filter(finding ->
                        finding.verdict() == Verdict.FAIL && finding.trigger().equals(behind.message()))
                .findFirst();
    }
}
