package dev.lookback.report.html;

import dev.lookback.report.common.FailureGroup;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.html.setup.WaiverText;
import dev.lookback.report.html.widget.LadderView;
import dev.lookback.report.html.widget.StatusBadge;
import dev.lookback.report.ladder.FindingLadder;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.SessionExcerpt;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One finding, for {@code finding.mustache}.
 *
 * @param fault the failures that it stands for; null if it stands for itself
 * @param alsoFails the other invariants that the same fault makes fail
 * @param excerpt null if it gets no ladder
 */
record FindingView(
        TraceResult trace,
        String id,
        Finding finding,
        String anchor,
        boolean open,
        MessageView message,
        @Nullable FailureGroup fault,
        List<Link> alsoFails,
        @Nullable SessionExcerpt excerpt) {
    record Link(String anchor, String id, String title) {}

    StatusBadge status() {
        return StatusBadge.of(finding.verdict());
    }

    /** The one note that a folded finding shows: what was seen or, if that is nothing, what was expected. */
    String gist() {
        String label = finding.absent() == null ? "seen" : "expected";
        return finding.notes().stream()
                .filter(note -> note.label().equals(label))
                .map(note -> label + ": " + note.text())
                .findFirst()
                .orElse("");
    }

    /** Why it is inconclusive; empty for a failure. */
    String openReason() {
        return finding.verdict() == Verdict.FAIL ? "" : finding.reason().id();
    }

    String times() {
        return fault == null || fault.cause().count() == 1
                ? ""
                : ReportPhrases.count(fault.cause().count(), "time");
    }

    List<String> repeats() {
        return fault == null || fault.cause().count() == 1
                ? List.of()
                : fault.repeats().phrases(trace);
    }

    /** What accepts this failure, for the project file: a waiver for each invariant that it makes fail. */
    List<String> waivers() {
        return finding.verdict() != Verdict.FAIL
                ? List.of()
                : Stream.concat(Stream.of(id), alsoFails.stream().map(Link::id))
                        .map(one -> WaiverText.offer(one, finding))
                        .toList();
    }

    String wiresharkFilter() {
        return ReportPhrases.wiresharkFilter(trace, finding);
    }

    @Nullable
    LadderView ladder() {
        return excerpt == null || excerpt.messages().isEmpty()
                ? null
                : new LadderView(FindingLadder.rows(finding, excerpt, trace.files()));
    }
}
