package dev.lookback.report.common;

import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.Severity;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import dev.lookback.verdict.VerdictCounts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A batch's totals, by verdict, by invariant and by cause of trouble, gathered one trace at a time. */
public final class BatchSummary {
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private final Map<String, TroubleRow> troubles = new LinkedHashMap<>();
    private long tracesWithTrouble;
    private long tracesMuchUnread;
    private VerdictCounts traces = VerdictCounts.NONE;
    private long unreadable;

    /** One invariant, over the traces that exercise it. */
    public record Row(String id, String title, Severity severity, VerdictCounts traces, VerdictCounts occurrences) {
        public boolean alwaysPassed() {
            return traces.failed() + traces.inconclusive() == 0;
        }

        Row plus(Row other) {
            return new Row(id, title, severity, traces.plus(other.traces), occurrences.plus(other.occurrences));
        }
    }

    /** One cause of trouble in one procedure, over the traces that have it. {@code cause} is its number and text in words. */
    public record TroubleRow(
            String protocol,
            String procedure,
            String outcome,
            String outcomeInWords,
            String cause,
            @Nullable Long number,
            String text,
            long traces,
            long attempts) {
        TroubleRow plus(TroubleRow other) {
            return new TroubleRow(
                    protocol,
                    procedure,
                    outcome,
                    outcomeInWords,
                    cause,
                    number,
                    text,
                    traces + other.traces,
                    attempts + other.attempts);
        }
    }

    /** What a trace is sorted by. The results of a long batch wait in a file, so they are not sorted themselves. */
    private record Rank(int index, int tier, long troubles) {}

    /** The indexes of some traces: unreadable ones, failed ones by severity, those with trouble, inconclusive ones, the rest. */
    public static List<Integer> worstFirst(List<TraceResult> traces) {
        List<Rank> ranks = new ArrayList<>();
        for (TraceResult trace : traces) {
            int tier = trace.error() != null
                    ? -1
                    : trace.worstFailure()
                            .map(Severity::ordinal)
                            .orElse(Severity.values().length
                                    + (trace.troubleCount() > 0 ? 0 : trace.verdict() == Verdict.INCONCLUSIVE ? 1 : 2));
            ranks.add(new Rank(ranks.size(), tier, trace.troubleCount()));
        }
        return ranks.stream()
                .sorted(Comparator.comparingInt(Rank::tier).thenComparingLong(rank -> -rank.troubles()))
                .map(Rank::index)
                .toList();
    }

    public void add(TraceResult trace) {
        tracesWithTrouble += trace.troubleCount() > 0 ? 1 : 0;
        tracesMuchUnread += UnreadSignalling.of(trace.health()).isMuch() ? 1 : 0;
        for (ProcedureResult procedure : trace.procedures()) {
            for (TroubleGroup group : TroubleGroup.of(procedure)) {
                troubles.merge(
                        String.join("\n", procedure.protocol(), procedure.name(), group.outcome(), group.cause()),
                        new TroubleRow(
                                procedure.protocol(),
                                procedure.name(),
                                group.outcome(),
                                group.outcomeInWords(),
                                group.cause(),
                                group.troubles().get(0).cause(),
                                group.troubles().get(0).text(),
                                1,
                                group.count()),
                        TroubleRow::plus);
            }
        }
        if (trace.error() != null) {
            unreadable++;
        } else {
            traces = traces.plus(trace.verdict());
        }
        for (InvariantResult result : trace.invariants()) {
            if (result.exercised()) {
                VerdictCounts one = VerdictCounts.NONE.plus(result.verdict());
                rows.merge(
                        result.id(),
                        new Row(result.id(), result.title(), result.severity(), one, result.counts()),
                        Row::plus);
            }
        }
    }

    /** The traces that were read to their end. */
    public VerdictCounts traces() {
        return traces;
    }

    /** The most frequent first. */
    public List<TroubleRow> troubles() {
        return troubles.values().stream()
                .sorted(Comparator.comparingLong(row -> -row.attempts()))
                .toList();
    }

    public long tracesWithTrouble() {
        return tracesWithTrouble;
    }

    /** The traces in which much signalling was not read. */
    public long tracesMuchUnread() {
        return tracesMuchUnread;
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
