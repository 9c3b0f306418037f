package dev.lookback.report;

import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A batch's totals, by verdict and by invariant, gathered one trace at a time. */
final class BatchSummary {
    final Counts traces = new Counts();
    long unreadable;
    private final Map<String, Row> rows = new TreeMap<>();

    /** How many of something passed, failed and were inconclusive. */
    static final class Counts {
        long pass;
        long fail;
        long inconclusive;

        void add(Verdict verdict) {
            pass += verdict == Verdict.PASS ? 1 : 0;
            fail += verdict == Verdict.FAIL ? 1 : 0;
            inconclusive += verdict == Verdict.INCONCLUSIVE ? 1 : 0;
        }
    }

    /** One invariant, over the traces that exercise it. */
    record Row(String id, Counts traces, Counts occurrences) {}

    void add(TraceResult trace) {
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
    List<Row> invariants() {
        return rows.values().stream()
                .sorted(Comparator.comparingLong(row -> -row.traces().fail))
                .toList();
    }
}
