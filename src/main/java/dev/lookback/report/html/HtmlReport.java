package dev.lookback.report.html;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.text.ScenarioText;
import dev.lookback.report.text.TextReport;
import dev.lookback.support.BadInputException;
import dev.lookback.verdict.BaselineComparison;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.SessionExcerpt;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The report that people share: one page, with the verdict first. It is bounded so that a browser can open any run. */
public final class HtmlReport {
    private static final int MAX_LADDERS = 300;
    private static final int MAX_EVENTS = 400;
    /** In a larger batch, a trace shows only its health and its first findings. */
    private static final int MAX_IN_FULL = 30;

    private static final int FINDINGS_IN_BRIEF = 3;
    private static final int EVENTS_IN_BRIEF = 20;

    private final HtmlWriter html;
    private final RunResult run;
    private final boolean verbose;
    private final SessionExcerpt.Source sessions;
    private int ladders = MAX_LADDERS;

    public HtmlReport(Writer out, RunResult run, boolean verbose, SessionExcerpt.Source sessions) {
        this.html = new HtmlWriter(out);
        this.run = run;
        this.verbose = verbose;
        this.sessions = sessions;
    }

    static String anchor(int trace) {
        return "t" + trace;
    }

    public void write() throws IOException {
        if (run.traces().size() == 1) {
            single(run.traces().get(0));
        } else {
            batch();
        }
        if (!run.skipped().isEmpty()) {
            html.add(
                    "<details class='trace'><summary>{} skipped, being no trace</summary>",
                    ReportPhrases.count(run.skipped().size(), "file"));
            for (String file : run.skipped()) {
                html.add("<div>{}</div>\n", file);
            }
            html.add("</details>");
        }
        html.end();
    }

    private void hero(StatusBadge standing, String name, String summary) throws IOException {
        html.begin(standing.word + ": " + name)
                .add(
                        "<header class='hero {}'><div class='verdict'><i aria-hidden='true'>{}</i>{}</div>",
                        standing.id(),
                        standing.sign,
                        standing.word)
                .add("<div class='what'><h1>{}</h1><p>{}</p></div><div class='tiles'>", name, summary);
    }

    private void single(TraceResult trace) throws IOException {
        hero(StatusBadge.of(trace), trace.name(), summary(trace));
        ScenarioResult scenario = trace.scenario();
        if (scenario != null) {
            for (ScenarioResult.Status status : ScenarioResult.Status.values()) {
                if (status != ScenarioResult.Status.ACTION && scenario.count(status) > 0) {
                    html.tile(
                            scenario.count(status),
                            ScenarioText.word(status),
                            status.verdict().id());
                }
            }
        } else if (!trace.invariants().isEmpty()) {
            html.tile(
                            trace.invariants().stream()
                                    .mapToLong(InvariantResult::failed)
                                    .sum(),
                            "checks failed",
                            "fail")
                    .tile(
                            trace.invariants().stream()
                                    .mapToLong(InvariantResult::passed)
                                    .sum(),
                            "passed",
                            "pass")
                    .tile(
                            trace.invariants().stream()
                                    .mapToLong(InvariantResult::inconclusive)
                                    .sum(),
                            "inconclusive",
                            "inconclusive");
        }
        html.tile(trace.health().messageCount(), "messages", "").add("</div></header>\n");
        baseline();
        trace(0, trace, MAX_LADDERS, true);
    }

    private void baseline() throws IOException {
        BaselineComparison comparison = run.baseline();
        if (comparison == null) {
            return;
        }
        html.add("<section class='baseline'><h2>Against {} ", comparison.file())
                .badge(StatusBadge.of(comparison.verdict()))
                .add("</h2>");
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
        html.table(List.of("Failure", "Invariant", "Trace", "Note", "Before", "Now"), 4, rows)
                .add("</section>\n");
    }

    private static String summary(TraceResult trace) {
        return trace.error() != null && trace.health().packetCount() == 0
                ? "it could not be read"
                : TextReport.outcome(trace, Terminal.PLAIN);
    }

    private void batch() throws IOException {
        BatchMatrixHtml matrix = new BatchMatrixHtml(html, run);
        long errors = matrix.traces(StatusBadge.ERROR);
        long failed = matrix.traces(StatusBadge.FAIL);
        hero(
                errors > 0 && run.verdict() != Verdict.FAIL ? StatusBadge.ERROR : StatusBadge.of(run.verdict()),
                ReportPhrases.count(run.traces().size(), "trace"),
                errors > 0
                        ? ReportPhrases.number(errors) + " could not be read to the end"
                        : "all were read to the end");
        html.tile(failed, "failed", "fail")
                .tile(matrix.traces(StatusBadge.PASS), "passed", "pass")
                .tile(matrix.traces(StatusBadge.INCONCLUSIVE), "inconclusive", "inconclusive")
                .tile(errors, "unreadable", "fail")
                .add("</div></header>\n");
        baseline();
        matrix.matrix();
        matrix.byInvariant();
        html.add("<h2>Each trace</h2>\n");
        boolean inFull = run.traces().size() <= MAX_IN_FULL;
        int index = 0;
        for (TraceResult trace : run.traces()) {
            html.add("<details class='trace' id='{}'><summary>", anchor(index))
                    .badge(StatusBadge.of(trace))
                    .add("<b>{}</b><span class='dim'>{}</span></summary>\n", trace.name(), summary(trace));
            // The failing traces share the ladders; the others get a few only where there is room for all.
            long share = trace.verdict() == Verdict.FAIL
                    ? Math.max(1, MAX_LADDERS * 2 / 3 / Math.max(1, failed))
                    : inFull ? FINDINGS_IN_BRIEF : 0;
            trace(index++, trace, (int) share, inFull);
            html.add("</details>\n");
        }
    }

    private void trace(int index, TraceResult trace, int share, boolean inFull) throws IOException {
        int listed = inFull || verbose ? Integer.MAX_VALUE : FINDINGS_IN_BRIEF;
        TraceHtml page = new TraceHtml(html, trace, anchor(index), excerpts(index, trace, share, listed));
        HealthHtml.write(html, trace);
        if (trace.scenario() != null) {
            new ScenarioHtml(html, trace, trace.scenario())
                    .write(verbose ? Integer.MAX_VALUE : inFull ? MAX_EVENTS : EVENTS_IN_BRIEF);
        }
        if (inFull) {
            page.invariants();
            page.timeline();
        }
        page.findings(listed);
        if (inFull) {
            page.delays();
        }
    }

    /** Ladders go to failures first, and to each invariant's first finding before anyone's second. */
    private Map<Finding, SessionExcerpt> excerpts(int index, TraceResult trace, int share, int listed)
            throws IOException {
        List<Finding> chosen = trace.invariants().stream()
                .flatMap(result -> IntStream.range(
                                0, Math.min(listed, result.findings().size()))
                        .mapToObj(rank -> Map.entry(result.findings().get(rank), rank)))
                .sorted(Comparator.comparing((Map.Entry<Finding, Integer> ranked) ->
                                StatusBadge.of(ranked.getKey().verdict()))
                        .thenComparing(Map.Entry::getValue))
                .limit(Math.min(share, ladders))
                .map(Map.Entry::getKey)
                .toList();
        ladders -= chosen.size();
        try {
            return chosen.isEmpty() ? Map.of() : sessions.gather(index, chosen);
        } catch (BadInputException e) {
            html.add(
                    "<p class='notice'>There are no ladders, as the trace could not be read again: {}</p>",
                    String.valueOf(e.getMessage()));
            return Map.of();
        }
    }
}
