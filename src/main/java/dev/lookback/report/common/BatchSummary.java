package dev.lookback.report.common;

import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.VerdictCounts;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A batch's totals, by verdict and by invariant, gathered one trace at a time. */
public final class BatchSummary {
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private VerdictCounts traces = VerdictCounts.NONE;
    private long unreadable;

    /** One invariant, over the traces that exercise it. */
    public record Row(String id, String title, VerdictCounts traces, VerdictCounts occurrences) {
        public boolean alwaysPassed() {
            return traces.failed() + traces.inconclusive() == 0;
        }

        Row plus(Row other) {
            return new Row(id, title, traces.plus(other.traces), occurrences.plus(other.occurrences));
        }
    }

    public void add(TraceResult trace) {
        if (trace.error() != null) {
            unreadable++;
        } else {
            traces = traces.plus(trace.verdict());
        }
        for (InvariantResult result : trace.invariants()) {
            if (result.exercised()) {
                VerdictCounts one = VerdictCounts.NONE.plus(result.verdict());
                rows.merge(result.id(), new Row(result.id(), result.title(), one, result.counts()), Row::plus);
            }
        }
    }

    /** The traces that were read to their end. */
    public VerdictCounts traces() {
        return traces;
    }

    public long unreadable() {
        return unreadable;
    }

    /** Those that fail in the most traces come first, and the others are in the order of their ids. */
    public List<Row> invariants() {
        return invariants(Comparator.comparing(Row::id));
    }

    /** Those that fail in the most traces come first. Rows that {@code ties} finds equal stay in the order of the run. */
    public List<Row> invariants(Comparator<Row> ties) {
        return rows.values().stream()
                .sorted(Comparator.comparingLong((Row row) -> -row.traces().failed())
                        .thenComparing(ties))
                .toList();
    }
}
