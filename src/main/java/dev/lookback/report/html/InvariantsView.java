package dev.lookback.report.html;

import dev.lookback.report.html.widget.FiltersView;
import dev.lookback.report.html.widget.StatusBadge;
import dev.lookback.verdict.Severity;
import dev.lookback.verdict.VerdictCounts;
import java.util.List;

/** The table of invariants, for {@code invariants.mustache}. It counts a trace's occurrences, or a batch's traces. */
record InvariantsView(List<Row> rows, boolean countsTraces) {
    /** The anchor leads to the invariant's findings, and is empty if there are none. */
    record Row(
            StatusBadge status,
            Severity severity,
            String id,
            String title,
            String source,
            String anchor,
            VerdictCounts counts) {}

    FiltersView filters() {
        return FiltersView.of(
                "invariants", rows.stream().map(row -> List.of(row.status())).toList());
    }
}
