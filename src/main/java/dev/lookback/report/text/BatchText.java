package dev.lookback.report.text;

import dev.lookback.report.common.BatchSummary;
import dev.lookback.report.common.FailureGroup;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.common.TextTable;
import dev.lookback.verdict.BaselineComparison;
import dev.lookback.verdict.BaselineComparison.Change;
import dev.lookback.verdict.BaselineComparison.Kind;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.RunSetup;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;

/** The end of a text report: a line for each trace, tables of trouble and of the invariants, the totals, and the baseline. */
record BatchText(Writer out, Terminal terminal, boolean verbose) {
    private static final List<String> COLUMNS = List.of(
            "invariant",
            "severity",
            "traces failed",
            "passed",
            "inconclusive",
            "occurrences failed",
            "passed",
            "inconclusive");

    private static final List<String> TROUBLE_COLUMNS = List.of("trouble", "attempts", "traces", "cause");
    private static final int MAX_TROUBLES = 20;
    private static final int MAX_IDS = 3;

    /** Only the line of each trace, in this order. The last one gets the {@code ending}. */
    void rows(RunResult run, List<Integer> order, String ending) throws IOException {
        for (int i = 0; i < order.size(); i++) {
            line(row(run.traces().get(order.get(i))) + (i + 1 == order.size() ? ending : ""));
        }
    }

    void summary(RunResult run, List<Integer> order, List<String> setup, String ending) throws IOException {
        BatchSummary summary = new BatchSummary();
        for (int index : order) {
            TraceResult trace = run.traces().get(index);
            summary.add(trace);
            if (run.traces().size() > 1) {
                line(row(trace));
            }
        }
        if (run.traces().size() > 1) {
            troubles(summary.troubles());
            invariants(summary.invariants());
        }
        for (String text : setup) {
            line(text);
        }
        line(terminal.verdict(run.verdict()) + "  "
                + ReportPhrases.count(run.traces().size(), "trace") + ": "
                + ReportPhrases.number(summary.traces().failed()) + " failed, "
                + ReportPhrases.number(summary.traces().passed())
                + " passed, "
                + ReportPhrases.number(summary.traces().inconclusive()) + " inconclusive"
                + (summary.unreadable() == 0 ? "" : ", " + terminal.alarm(summary.unreadable() + " unreadable"))
                + (run.skipped().isEmpty()
                        ? ""
                        : "; " + ReportPhrases.count(run.skipped().size(), "other file") + " skipped")
                + TextReport.waived(run.setup().waivers().stream()
                        .mapToLong(RunSetup.Waiver::count)
                        .sum())
                + (summary.tracesWithTrouble() == 0
                        ? ""
                        : "; "
                                + terminal.trouble(ReportPhrases.number(summary.tracesWithTrouble())
                                        + " had rejected or unanswered attempts"))
                + (summary.tracesMuchUnread() == 0
                        ? ""
                        : "; "
                                + terminal.as(
                                        Verdict.INCONCLUSIVE,
                                        "much signalling was not read in "
                                                + ReportPhrases.number(summary.tracesMuchUnread())))
                + ending);
    }

    private void troubles(List<BatchSummary.TroubleRow> all) throws IOException {
        List<List<String>> rows = all.stream()
                .limit(verbose ? all.size() : MAX_TROUBLES)
                .map(row -> List.of(
                        row.protocol() + " " + row.procedure(),
                        ReportPhrases.number(row.attempts()),
                        ReportPhrases.number(row.traces()),
                        row.outcomeInWords() + ": " + row.cause()))
                .toList();
        if (!rows.isEmpty()) {
            line("\n" + String.join("\n", TextTable.lines(TROUBLE_COLUMNS, rows, terminal)));
        }
        if (rows.size() < all.size()) {
            line(terminal.faint(
                    "and " + ReportPhrases.count(all.size() - rows.size(), "rarer cause") + "; --verbose lists them"));
        }
    }

    private String row(TraceResult trace) {
        String error = trace.error();
        String verdict = (error == null ? terminal.verdict(trace.verdict()) : terminal.alarm("ERROR")) + "  ";
        if (error != null && trace.isUnreadable()) {
            return verdict + Terminal.safeLines(error.startsWith(trace.name()) ? error : trace.name() + ": " + error);
        }
        List<String> failed = trace.invariants().stream()
                .filter(result -> result.verdict() == Verdict.FAIL)
                .sorted(FailureGroup.WORST_FIRST)
                .map(InvariantResult::id)
                .toList();
        int named = terminal.interactive() && !verbose ? Math.min(failed.size(), MAX_IDS) : failed.size();
        String failures = failed.isEmpty()
                ? ""
                : Terminal.safe("; failed: " + String.join(", ", failed.subList(0, named))
                        + (named < failed.size() ? ", …" : ""));
        ScenarioResult scenario = trace.scenario();
        if (scenario == null) {
            return verdict + Terminal.safe(trace.name()) + ": " + TextReport.outcome(trace, terminal) + failures;
        }
        ScenarioResult.Entry first = scenario.firstDivergence();
        return verdict + terminal.bold(Terminal.safe(scenario.id())) + "  "
                + Terminal.safe(trace.name() + ": " + ScenarioText.synopsis(scenario)
                        + (first == null ? "" : "; first " + first.status().id() + ": " + ScenarioText.event(first)))
                + TextReport.caveats(trace, terminal) + failures;
    }

    private void invariants(List<BatchSummary.Row> all) throws IOException {
        List<List<String>> rows = all.stream()
                .filter(row -> verbose || !row.alwaysPassed())
                .sorted(Comparator.comparing(
                                (BatchSummary.Row row) -> row.traces().failed() == 0)
                        .thenComparing(BatchSummary.Row::severity))
                .map(row -> List.of(
                        row.id(),
                        row.severity().id(),
                        ReportPhrases.number(row.traces().failed()),
                        ReportPhrases.number(row.traces().passed()),
                        ReportPhrases.number(row.traces().inconclusive()),
                        ReportPhrases.number(row.occurrences().failed()),
                        ReportPhrases.number(row.occurrences().passed()),
                        ReportPhrases.number(row.occurrences().inconclusive())))
                .toList();
        if (!rows.isEmpty()) {
            line("\n" + String.join("\n", TextTable.lines(COLUMNS, rows, terminal)));
        }
        if (rows.size() < all.size()) {
            line((rows.isEmpty() ? "\n" : "")
                    + terminal.faint(ReportPhrases.count(
                                    all.size() - rows.size(), rows.isEmpty() ? "invariant" : "other invariant")
                            + " passed wherever exercised"));
        }
        if (!all.isEmpty()) {
            line("");
        }
    }

    void baseline(BaselineComparison comparison, String ending) throws IOException {
        line("");
        for (Kind kind : Kind.values()) {
            for (Change change : comparison.of(kind)) {
                String label = String.format("%-9s", kind.id());
                line((kind == Kind.NEW
                                ? terminal.alarm(label)
                                : kind == Kind.FIXED ? terminal.as(Verdict.PASS, label) : label)
                        + "  "
                        + Terminal.safe(change.id() + "  " + change.trace() + ": " + ReportPhrases.number(change.now())
                                + " failed, " + ReportPhrases.number(change.before()) + " before"
                                + (change.note().isEmpty() ? "" : "; " + change.note())));
            }
        }
        int unchecked = comparison.of(Kind.UNCHECKED).size();
        line(terminal.verdict(comparison.verdict()) + "  against " + Terminal.safe(comparison.file()) + ": "
                + ReportPhrases.number(comparison.of(Kind.NEW).size()) + " newly failing, "
                + ReportPhrases.number(comparison.of(Kind.KNOWN).size()) + " already failing, "
                + ReportPhrases.number(comparison.of(Kind.FIXED).size()) + " fixed"
                + (unchecked == 0 ? "" : ", " + ReportPhrases.number(unchecked) + " unchecked") + ending);
    }

    private void line(String text) throws IOException {
        out.write(text);
        out.write('\n');
    }
}
