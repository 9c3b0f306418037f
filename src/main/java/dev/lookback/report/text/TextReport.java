package dev.lookback.report.text;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import dev.lookback.verdict.VerdictCounts;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * The report that people read, with the verdict last.
 *
 * @param verbose whether to show every listed finding, also of invariants that passed
 */
public record TextReport(Writer out, Terminal terminal, boolean verbose) {

    public void write(RunResult run) throws IOException {
        boolean alone = run.traces().size() == 1;
        for (TraceResult trace : run.traces()) {
            if (!trace.isUnreadable() && (alone || verbose || needsDetail(trace))) {
                out.write(String.join("\n", trace(trace, alone)) + "\n");
            }
        }
        BatchText batch = new BatchText(out, terminal, verbose);
        if (!alone || !run.skipped().isEmpty()) {
            batch.summary(run);
        }
        if (run.baseline() != null) {
            batch.baseline(run.baseline());
        }
    }

    /** In a batch, a trace with a scenario gets only its line in the summary. So does one that passed without flaws. */
    private static boolean needsDetail(TraceResult trace) {
        return trace.scenario() == null
                && (trace.verdict() != Verdict.PASS
                        || HealthText.hasFlaws(trace)
                        || trace.invariants().stream().anyMatch(InvariantResult::toleratesFailures));
    }

    private List<String> trace(TraceResult trace, boolean alone) {
        List<String> lines = new ArrayList<>();
        lines.add(terminal.bold(Terminal.safe(trace.name())) + "  " + Terminal.safe(HealthText.totals(trace.health())));
        HealthText.lines(trace, false).forEach(row -> lines.add("  " + row));
        trace.warnings().forEach(warning -> lines.add("  warning   " + Terminal.safe(warning)));
        lines.add("");
        List<InvariantText> passed = invariants(trace, Verdict.PASS).stream()
                .filter(text -> !text.result().toleratesFailures())
                .toList();
        if ((alone || verbose) && !passed.isEmpty()) {
            passed.forEach(text -> lines.addAll(verbose ? text.lines(true) : List.of(text.brief())));
            lines.add("");
        }
        invariants(trace, Verdict.PASS).stream()
                .filter(text -> text.result().toleratesFailures())
                .forEach(text -> lines.addAll(text.lines(verbose)));
        invariants(trace, Verdict.INCONCLUSIVE).forEach(text -> lines.addAll(text.lines(verbose)));
        invariants(trace, Verdict.FAIL).forEach(text -> lines.addAll(text.lines(verbose)));
        if (trace.scenario() != null) {
            lines.addAll(new ScenarioText(trace, trace.scenario(), terminal).lines(verbose));
        }
        unexercised(trace, lines);
        String verdict = terminal.verdict(trace.verdict()) + "  " + Terminal.safe(trace.name());
        lines.add(alone ? verdict + ": " + outcome(trace, terminal) : "");
        return lines;
    }

    private List<InvariantText> invariants(TraceResult trace, Verdict verdict) {
        return trace.invariants().stream()
                .filter(result -> result.exercised() && result.verdict() == verdict)
                .map(result -> new InvariantText(trace, result, terminal))
                .toList();
    }

    private void unexercised(TraceResult trace, List<String> lines) {
        List<String> ids = trace.invariants().stream()
                .filter(result -> !result.exercised())
                .map(InvariantResult::id)
                .toList();
        if (!ids.isEmpty()) {
            int listed = verbose ? ids.size() : Math.min(ids.size(), 3);
            lines.add(terminal.faint("not exercised: " + Terminal.safe(String.join(", ", ids.subList(0, listed)))
                    + (listed < ids.size() ? " and " + (ids.size() - listed) + " more" : "")));
        }
    }

    /** "1 invariant failed, 12 passed". */
    public static String outcome(TraceResult trace, Terminal terminal) {
        if (trace.health().messageCount() == 0) {
            return trace.health().packetCount() == 0
                    ? "it holds no packets"
                    : "it holds no message of a known protocol; for an unusual port try --decode-as, and for other protocols --tshark";
        }
        VerdictCounts invariants = trace.invariantVerdicts();
        List<String> parts = new ArrayList<>();
        for (Verdict kind : List.of(Verdict.FAIL, Verdict.PASS, Verdict.INCONCLUSIVE)) {
            long count = invariants.of(kind);
            if (count > 0) {
                parts.add((parts.isEmpty() ? ReportPhrases.count(count, "invariant") : ReportPhrases.number(count))
                        + (kind == Verdict.INCONCLUSIVE ? " inconclusive" : " " + kind.id() + "ed"));
            }
        }
        ScenarioResult scenario = trace.scenario();
        if (scenario != null) {
            Verdict verdict = scenario.verdict();
            parts.add(0, "the scenario " + (verdict == Verdict.INCONCLUSIVE ? "is inconclusive" : verdict.id() + "ed"));
        }
        return (parts.isEmpty() ? "no invariant applies to any of its messages" : String.join(", ", parts))
                + (trace.error() == null ? "" : "; " + terminal.alarm("it could not be read to its end"));
    }
}
