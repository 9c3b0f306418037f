package dev.lookback.report.html;

import dev.lookback.report.common.BatchSummary;
import dev.lookback.report.common.TroubleGroup;
import dev.lookback.report.html.widget.FiltersView;
import dev.lookback.report.html.widget.StatusBadge;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A batch's totals and its order, for {@code batch.mustache}. */
final class BatchView {
    private static final int MAX_TROUBLES = 200;

    final BatchSummary totals = new BatchSummary();

    /** The indexes of the traces that the page lists, the worst first. */
    final List<Integer> listed;

    final long unlistedTraces;
    final FiltersView filters;
    final MatrixView matrix;

    /** The worst listed trace that has each cause of trouble, and in which each invariant failed. */
    private final Map<List<String>, Example> byCause = new HashMap<>();

    private final Map<String, Example> byInvariant = new HashMap<>();

    record Example(String anchor, String name) {}

    record TroubleRow(BatchSummary.TroubleRow row, @Nullable Example example) {}

    record FailureRow(BatchSummary.Row row, @Nullable Example example) {}

    BatchView(List<TraceResult> results, int maxTraces) {
        results.forEach(totals::add);
        listed = BatchSummary.worstFirst(results).stream().limit(maxTraces).toList();
        unlistedTraces = (long) results.size() - listed.size();
        matrix = new MatrixView(results, listed, totals);
        List<List<StatusBadge>> statuses = new ArrayList<>();
        for (int index : listed) {
            TraceResult trace = results.get(index);
            statuses.add(TraceView.statuses(trace));
            keepExamples(TraceView.anchor(index), trace);
        }
        filters = FiltersView.of("traces", statuses);
    }

    private void keepExamples(String anchor, TraceResult trace) {
        String name = trace.files().get(0).substring(trace.files().get(0).lastIndexOf('/') + 1);
        for (ProcedureResult procedure : trace.procedures()) {
            for (TroubleGroup group : TroubleGroup.of(procedure)) {
                byCause.putIfAbsent(
                        List.of(procedure.protocol(), procedure.name(), group.outcome(), group.cause()),
                        new Example(anchor, name));
            }
        }
        for (InvariantResult result : trace.invariants()) {
            if (result.verdict() == Verdict.FAIL) {
                byInvariant.computeIfAbsent(result.id(), id -> new Example(TraceView.anchor(anchor, trace, id), name));
            }
        }
    }

    List<TroubleRow> troubles() {
        return totals.troubles().stream()
                .limit(MAX_TROUBLES)
                .map(row -> new TroubleRow(
                        row, byCause.get(List.of(row.protocol(), row.procedure(), row.outcome(), row.cause()))))
                .toList();
    }

    long unlistedCauses() {
        return Math.max(0, totals.troubles().size() - MAX_TROUBLES);
    }

    /** By severity, and then by the number of traces in which they failed. */
    List<FailureRow> failures() {
        return totals.invariants().stream()
                .filter(row -> row.traces().failed() > 0)
                .sorted(Comparator.comparing(BatchSummary.Row::severity))
                .map(row -> new FailureRow(row, byInvariant.get(row.id())))
                .toList();
    }

    @Nullable
    InvariantsView invariants() {
        List<InvariantsView.Row> rows = new ArrayList<>();
        for (BatchSummary.Row row : matrix.exercised) {
            StatusBadge status = StatusBadge.of(row.traces().verdict(false, BigDecimal.ZERO));
            rows.add(new InvariantsView.Row(status, row.severity(), row.id(), row.title(), "", "", row.traces()));
        }
        return rows.isEmpty() ? null : new InvariantsView(rows, true);
    }
}
