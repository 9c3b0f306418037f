package dev.lookback.report.html;

import dev.lookback.report.common.BatchSummary;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.support.BadInputException;
import dev.lookback.verdict.BaselineComparison;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.SessionExcerpt;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import dev.lookback.verdict.VerdictCounts;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A run as one page, for {@code report.mustache}. What it shows is limited, so that a browser can open any run. */
public final class HtmlReport {
    private static final int MAX_LADDERS = 300;
    private static final int MAX_EVENTS = 400;

    /** In a larger batch, a trace shows only its health and its first findings. */
    private static final int MAX_IN_FULL = 30;

    private static final int FINDINGS_IN_BRIEF = 3;
    private static final int EVENTS_IN_BRIEF = 20;

    private final RunResult run;
    private final SessionExcerpt.Source sessions;
    private final TraceView.Detail detail;
    private final @Nullable BatchView batch;
    private int laddersLeft = MAX_LADDERS;

    record Header(StatusBadge status, String name, String summary, List<Tile> tiles) {}

    record Tile(long count, String label, String style) {}

    record BaselineView(String file, StatusBadge status, TableView changes) {}

    public HtmlReport(RunResult run, boolean verbose, SessionExcerpt.Source sessions) {
        this.run = run;
        this.sessions = sessions;
        boolean inFull = run.traces().size() <= MAX_IN_FULL;
        int maxFindings = inFull || verbose ? Integer.MAX_VALUE : FINDINGS_IN_BRIEF;
        int maxEvents = verbose ? Integer.MAX_VALUE : inFull ? MAX_EVENTS : EVENTS_IN_BRIEF;
        detail = new TraceView.Detail(inFull, maxFindings, maxEvents);
        batch = run.traces().size() == 1 ? null : new BatchView(run.traces());
    }

    public void write(Writer out) throws IOException {
        HtmlTemplates.writePage("report", this, out);
    }

    Header header() {
        return batch == null ? header(run.traces().get(0)) : header(batch.totals);
    }

    private static Header header(TraceResult trace) {
        List<Tile> tiles = new ArrayList<>();
        ScenarioResult scenario = trace.scenario();
        if (scenario != null) {
            for (ScenarioResult.Status status : ScenarioResult.Status.values()) {
                if (status != ScenarioResult.Status.ACTION && scenario.count(status) > 0) {
                    tiles.add(new Tile(
                            scenario.count(status),
                            status.words(),
                            status.verdict().id()));
                }
            }
        } else if (!trace.invariants().isEmpty()) {
            tiles.addAll(tiles(trace.occurrences(), "checks failed"));
        }
        tiles.add(new Tile(trace.health().messageCount(), "messages", ""));
        return new Header(StatusBadge.of(trace), trace.name(), TraceView.summary(trace), tiles);
    }

    private Header header(BatchSummary totals) {
        long errors = totals.unreadable();
        List<Tile> tiles = new ArrayList<>(tiles(totals.traces(), "failed"));
        tiles.add(new Tile(errors, "unreadable", "fail"));
        return new Header(
                errors > 0 && run.verdict() != Verdict.FAIL ? StatusBadge.ERROR : StatusBadge.of(run.verdict()),
                ReportPhrases.count(run.traces().size(), "trace"),
                errors > 0
                        ? ReportPhrases.number(errors) + " could not be read to the end"
                        : "all were read to the end",
                tiles);
    }

    private static List<Tile> tiles(VerdictCounts counts, String failedLabel) {
        return List.of(
                new Tile(counts.failed(), failedLabel, "fail"),
                new Tile(counts.passed(), "passed", "pass"),
                new Tile(counts.inconclusive(), "inconclusive", "inconclusive"));
    }

    @Nullable
    BaselineView baseline() {
        BaselineComparison comparison = run.baseline();
        if (comparison == null) {
            return null;
        }
        List<List<String>> rows = comparison.changes().stream()
                .sorted(Comparator.comparing(BaselineComparison.Change::kind).reversed())
                .map(change -> List.of(
                        change.kind().id(),
                        change.id(),
                        change.trace(),
                        change.note(),
                        ReportPhrases.number(change.before()),
                        ReportPhrases.number(change.now())))
                .toList();
        TableView changes = TableView.of(List.of("Failure", "Invariant", "Trace", "Note", "Before", "Now"), 4, rows);
        return new BaselineView(comparison.file(), StatusBadge.of(comparison.verdict()), changes);
    }

    String skippedCount() {
        return run.skipped().isEmpty() ? "" : ReportPhrases.count(run.skipped().size(), "file");
    }

    /** Each view is made when it is written, so that a long batch takes little memory. */
    Iterator<TraceView> traces() {
        return IntStream.range(0, run.traces().size()).mapToObj(this::trace).iterator();
    }

    private TraceView trace(int index) {
        TraceResult trace = run.traces().get(index);
        List<Finding> chosen = chooseLadders(trace);
        laddersLeft -= chosen.size();
        try {
            return new TraceView(
                    index, trace, detail, chosen.isEmpty() ? Map.of() : sessions.gather(index, chosen), "");
        } catch (BadInputException e) {
            return new TraceView(index, trace, detail, Map.of(), String.valueOf(e.getMessage()));
        }
    }

    /** Ladders go to failures first, and to each invariant's first finding before any second one. */
    private List<Finding> chooseLadders(TraceResult trace) {
        record Ranked(Finding finding, StatusBadge status, int rank) {}
        List<Ranked> ranked = new ArrayList<>();
        for (InvariantResult result : trace.invariants()) {
            for (int i = 0; i < Math.min(detail.maxFindings(), result.findings().size()); i++) {
                Finding finding = result.findings().get(i);
                ranked.add(new Ranked(finding, StatusBadge.of(finding.verdict()), i));
            }
        }
        ranked.sort(Comparator.comparing(Ranked::status).thenComparing(Ranked::rank));
        return ranked.stream()
                .limit(Math.min(ladderShare(trace), laddersLeft))
                .map(Ranked::finding)
                .toList();
    }

    /** In a batch, the failing traces share the ladders. The others get a few only if the batch is small. */
    private long ladderShare(TraceResult trace) {
        if (batch == null) {
            return MAX_LADDERS;
        }
        long each = MAX_LADDERS * 2 / 3 / Math.max(1, batch.totals.traces().failed());
        return trace.verdict() == Verdict.FAIL ? Math.max(1, each) : detail.inFull() ? FINDINGS_IN_BRIEF : 0;
    }
}
