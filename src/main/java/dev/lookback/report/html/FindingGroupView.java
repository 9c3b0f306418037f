package dev.lookback.report.html;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.ladder.FindingLadder;
import dev.lookback.support.Times;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.SessionExcerpt;
import dev.lookback.verdict.TraceResult;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One invariant's result with the findings that the page lists, for {@code findings.mustache}. */
record FindingGroupView(InvariantResult result, String anchor, List<Item> findings) {
    /** One finding. It is shown unfolded if it is {@code open}. */
    record Item(
            TraceResult trace,
            Finding finding,
            String anchor,
            boolean open,
            @Nullable SessionExcerpt excerpt) {
        StatusBadge status() {
            return StatusBadge.of(finding.verdict());
        }

        String frame() {
            return ReportPhrases.frame(trace, finding.trigger().frame());
        }

        String time() {
            return Times.ofDay(finding.trigger().time());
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

    String id() {
        return result.id();
    }

    StatusBadge status() {
        return StatusBadge.of(result);
    }

    String counts() {
        return ReportPhrases.counts(result);
    }

    long unlisted() {
        return result.failed() + result.inconclusive() - findings.size();
    }

    Stream<Item> failures() {
        return findings.stream().filter(item -> item.status() == StatusBadge.FAIL);
    }

    InvariantsView.Row tableRow() {
        String link = findings.isEmpty() ? "" : anchor;
        return new InvariantsView.Row(status(), id(), result.title(), result.source(), link, result.counts());
    }
}
