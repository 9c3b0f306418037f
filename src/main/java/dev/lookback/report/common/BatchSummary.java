package dev.lookback.report.common;

import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A batch's totals, by verdict and by invariant, gathered one trace at a time. */
public final class BatchSummary {
    public final Counts traces = new Counts();
    public long unreadable;
    private final Map<String, Row> rows = new TreeMap<>();

    /** How many of something passed, failed and were inconclusive. */
    public static final class Counts {
        public long pass;
        public long fail;
        public long inconclusive;

        void add(Verdict verdict) {
            pass += verdict == Verdict.PASS ? 1 : 0;
            fail += verdict == Verdict.FAIL ? 1 : 0;
            inconclusive += verdict == Verdict.INCONCLUSIVE ? 1 : 0;
        }
    }

    /** One invariant, over the traces that exercise it. */
    public record Row(String id, Counts traces, Counts occurrences) {}

    public void add(TraceResult trace) {
        if (trace.error() != null) {
            unreadable++;
        } else {
            traces.add(trace.verdict());
        }
        for (InvariantResult result : trace.invariants()) {
            if (result.exercised()) {
                Row row = rows.computeIfAbsent(result.id(), id -> new Row(id, new Counts(), new Counts()));
                row.traces().add(result.verdict());
                row.occurrences().pass += result.passed();
                row.occurrences().fail += result.failed();
                row.occurrences().inconclusive += result.inconclusive();
            }
        }
    }

    /** Those that fail in the most traces come first. */
    public List<Row> invariants() {
        return rows.values().stream()
                .sorted(Comparator.comparingLong(row -> -row.traces().fail))
                .toList();
    }
}
