package dev.lookback.report.html;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.html.widget.StatusBadge;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.Verdict;
import java.util.List;
import java.util.stream.Stream;

/**
 * One invariant's result with the findings that the page lists, for {@code failures.mustache} and {@code others.mustache}.
 *
 * @param faults one finding for each cause of its failures, except those that are shown under a worse invariant
 * @param others its other listed findings
 */
record FindingGroupView(InvariantResult result, String anchor, List<FindingView> faults, List<FindingView> others) {
    String id() {
        return result.id();
    }

    String heading() {
        return result.title().isEmpty() ? id() : result.title();
    }

    StatusBadge status() {
        return result.toleratesFailures() ? StatusBadge.TOLERATED : StatusBadge.of(result);
    }

    /** Empty unless the invariant failed. */
    String severity() {
        return result.verdict() == Verdict.FAIL ? result.severity().id() : "";
    }

    String counts() {
        return ReportPhrases.counts(result);
    }

    String otherCount() {
        return others.isEmpty() ? "" : ReportPhrases.count(others.size(), "more finding");
    }

    long unlisted() {
        return result.failed() + result.inconclusive() - faults.size() - others.size();
    }

    Stream<FindingView> failures() {
        return Stream.concat(faults.stream(), others.stream()).filter(item -> item.status() == StatusBadge.FAIL);
    }

    InvariantsView.Row tableRow() {
        String link = faults.isEmpty() && others.isEmpty() ? "" : anchor;
        return new InvariantsView.Row(
                StatusBadge.of(result),
                result.severity(),
                id(),
                result.title(),
                result.source(),
                link,
                result.counts());
    }
}
