package dev.lookback.report.html;

import dev.lookback.report.common.BatchSummary;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.html.widget.StatusBadge;
import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import dev.lookback.verdict.VerdictCounts;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The top of the page, for {@code header.mustache}. Each number is under a caption that says what it counts.
 *
 * @param summary the verdict in words; in a batch, what the numbers do not say
 * @param health null in a batch
 */
record HeaderView(
        StatusBadge status,
        boolean troubled,
        String name,
        String summary,
        @Nullable HealthView health,
        List<Tally> tallies) {
    /** The part of the name that is shown small. Merged files have none. */
    String directory() {
        return name.contains(" + ") ? "" : name.substring(0, name.lastIndexOf('/') + 1);
    }

    String baseName() {
        return name.substring(directory().length());
    }

    record Tally(String caption, List<Tile> tiles) {}

    record Tile(long count, String label, String style) {}

    static HeaderView of(TraceResult trace) {
        List<Tally> tallies = new ArrayList<>();
        ScenarioResult scenario = trace.scenario();
        if (scenario != null) {
            tallies.add(new Tally(
                    "Events of the scenario",
                    Stream.of(ScenarioResult.Status.values())
                            .filter(status -> status != ScenarioResult.Status.ACTION && scenario.count(status) > 0)
                            .map(status -> new Tile(
                                    scenario.count(status),
                                    status.words(),
                                    status.verdict().id()))
                            .toList()));
        }
        if (!trace.procedures().isEmpty()) {
            tallies.add(attempts(trace.procedures()));
        }
        if (!trace.invariantVerdicts().equals(VerdictCounts.NONE)) {
            tallies.add(new Tally("Invariants", tiles(trace.invariantVerdicts())));
        }
        return new HeaderView(
                StatusBadge.of(trace),
                trace.troubleCount() > 0,
                trace.name(),
                TraceView.summary(trace),
                new HealthView(trace),
                tallies);
    }

    static HeaderView of(RunResult run, BatchSummary totals) {
        long errors = totals.unreadable();
        List<Tile> traces = new ArrayList<>(tiles(totals.traces()));
        StringJoiner summary = new StringJoiner("; ");
        summary.add(
                totals.tracesWithTrouble() == 0
                        ? "none had a rejected or unanswered attempt"
                        : ReportPhrases.count(totals.tracesWithTrouble(), "trace")
                                + " had rejected or unanswered attempts");
        if (totals.tracesMuchUnread() > 0) {
            summary.add("much signalling was not read in " + ReportPhrases.count(totals.tracesMuchUnread(), "trace"));
        }
        if (errors > 0) {
            traces.add(new Tile(errors, "unreadable", "fail"));
            summary.add(ReportPhrases.count(errors, "trace") + " could not be read to the end");
        }
        return new HeaderView(
                errors > 0 && run.verdict() != Verdict.FAIL ? StatusBadge.ERROR : StatusBadge.of(run.verdict()),
                totals.tracesWithTrouble() > 0,
                ReportPhrases.count(run.traces().size(), "trace"),
                summary.toString(),
                null,
                List.of(new Tally("Traces", traces)));
    }

    private static Tally attempts(List<ProcedureResult> procedures) {
        ToLongFunction<ToLongFunction<ProcedureResult>> sum =
                count -> procedures.stream().mapToLong(count).sum();
        Stream<Tile> tiles = Stream.of(
                new Tile(sum.applyAsLong(ProcedureResult::rejected), "rejected", "trouble"),
                new Tile(sum.applyAsLong(ProcedureResult::unanswered), "unanswered", "trouble"),
                new Tile(sum.applyAsLong(ProcedureResult::succeeded), "succeeded", "pass"),
                new Tile(sum.applyAsLong(ProcedureResult::normal), "normal", ""),
                new Tile(sum.applyAsLong(ProcedureResult::open), "open", "inconclusive"));
        return new Tally("Attempts", tiles.filter(tile -> tile.count() > 0).toList());
    }

    private static List<Tile> tiles(VerdictCounts counts) {
        return Stream.of(
                        new Tile(counts.failed(), "failed", "fail"),
                        new Tile(counts.passed(), "passed", "pass"),
                        new Tile(counts.inconclusive(), "inconclusive", "inconclusive"))
                .filter(tile -> tile.count() > 0)
                .toList();
    }
}
