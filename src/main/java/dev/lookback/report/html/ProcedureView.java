package dev.lookback.report.html;

import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.TraceResult;
import java.util.Comparator;
import java.util.List;

/** One row of the table of procedures, for {@code procedures.mustache}. */
record ProcedureView(ProcedureResult procedure) {
    record Count(long count, String style) {}

    /** Those with the most trouble first, and otherwise in the order of their first attempts. */
    static List<ProcedureView> of(TraceResult trace) {
        return trace.procedures().stream()
                .sorted(Comparator.comparingLong(procedure -> -procedure.troubleCount()))
                .map(ProcedureView::new)
                .toList();
    }

    List<Count> outcomes() {
        return List.of(
                new Count(procedure.succeeded(), "pass"),
                new Count(procedure.rejected(), "trouble"),
                new Count(procedure.unanswered(), "trouble"),
                new Count(procedure.normal(), ""),
                new Count(procedure.open(), ""));
    }

    String median() {
        return figure(procedure.delays().p50(), 1);
    }

    String p95() {
        return figure(procedure.delays().p95(), DelaysView.MIN_SAMPLES);
    }

    String longest() {
        return figure(procedure.delays().max(), 1);
    }

    private String figure(long nanos, int minSamples) {
        return procedure.delays().count() < minSamples ? "" : DelaysView.figure(nanos);
    }
}
