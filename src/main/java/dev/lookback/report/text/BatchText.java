package dev.lookback.report.text;

import static java.util.stream.Collectors.joining;

import dev.lookback.report.common.BatchSummary;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.common.TextTable;
import dev.lookback.verdict.BaselineComparison;
import dev.lookback.verdict.BaselineComparison.Change;
import dev.lookback.verdict.BaselineComparison.Kind;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The end of a text report: a line for each trace, a table of the invariants, the totals, and the baseline. */
record BatchText(Writer out, Terminal terminal, boolean verbose) {
    private static final List<String> COLUMNS = List.of(
            "invariant", "traces failed", "passed", "inconclusive", "occurrences failed", "passed", "inconclusive");

    void summary(RunResult run) throws IOException {
        BatchSummary summary = new BatchSummary();
        for (TraceResult trace : run.traces()) {
            summary.add(trace);
            if (run.traces().size() > 1) {
                line(row(trace));
            }
        }
        if (run.traces().size() > 1) {
            invariants(summary.invariants());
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
                        : "; " + ReportPhrases.count(run.skipped().size(), "other file") + " skipped"));
    }

    private String row(TraceResult trace) {
        String error = trace.error();
        String verdict = (error == null ? terminal.verdict(trace.verdict()) : terminal.alarm("ERROR")) + "  ";
        if (error != null && trace.isUnreadable()) {
            return verdict + Terminal.safeLines(error.startsWith(trace.name()) ? error : trace.name() + ": " + error);
        }
        String failed = trace.invariants().stream()
                .filter(result -> result.verdict() == Verdict.FAIL)
                .map(InvariantResult::id)
                .collect(joining(", "));
        String failures = failed.isEmpty() ? "" : Terminal.safe("; failed: " + failed);
        ScenarioResult scenario = trace.scenario();
        if (scenario == null) {
            return verdict + Terminal.safe(trace.name()) + ": " + TextReport.outcome(trace, terminal) + failures;
        }
        ScenarioResult.Entry first = scenario.firstDivergence();
        return verdict + terminal.bold(Terminal.safe(scenario.id())) + "  "
                + Terminal.safe(trace.name() + ": " + ScenarioText.synopsis(scenario)
                        + (first == null ? "" : "; first " + first.status().id() + ": " + ScenarioText.event(first)))
                + failures;
    }

    private void invariants(List<BatchSummary.Row> all) throws IOException {
        List<List<String>> rows = all.stream()
                .filter(row -> verbose || !row.alwaysPassed())
                .map(row -> List.of(
                        row.id(),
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

    void baseline(BaselineComparison comparison) throws IOException {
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
                + (unchecked == 0 ? "" : ", " + ReportPhrases.number(unchecked) + " unchecked"));
    }

    private void line(String text) throws IOException {
        out.write(text);
        out.write('\n');
    }
}
