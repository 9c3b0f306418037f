package dev.lookback.report.text;

import dev.lookback.report.common.BatchSummary;
import dev.lookback.report.common.ReportOptions;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.common.UnreadSignalling;
import dev.lookback.verdict.BaselineComparison;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.RunSetup;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import dev.lookback.verdict.VerdictCounts;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** The report that people read, with what went wrong first and the verdict last. */
public record TextReport(Writer out, Terminal terminal, ReportOptions options) {
    public void write(RunResult run) throws IOException {
        boolean alone = run.traces().size() == 1;
        boolean quiet = options.detail() == ReportOptions.Detail.QUIET;
        boolean summarised = !quiet && (!alone || !run.skipped().isEmpty());
        List<Integer> order = BatchSummary.worstFirst(run.traces());
        BatchText batch = new BatchText(out, terminal, options.verbose());
        String status = skipped(run.setup()) + status(run);
        SetupText setup = new SetupText(run.setup(), terminal, options.verbose());
        for (int index : quiet ? List.<Integer>of() : order) {
            TraceResult trace = run.traces().get(index);
            if (!trace.isUnreadable() && (alone || options.verbose() || needsDetail(trace))) {
                List<String> lines = new TraceText(trace, terminal, options).lines(alone || options.verbose());
                lines.addAll(alone ? setup.lines(false) : List.of());
                lines.add(
                        !alone
                                ? ""
                                : terminal.verdict(trace.verdict()) + "  " + Terminal.safe(trace.name()) + ": "
                                        + outcome(trace, terminal)
                                        + (summarised || run.baseline() != null ? "" : status));
                out.write(String.join("\n", lines) + "\n");
            }
        }
        if (quiet) {
            batch.rows(run, order, status);
        } else if (summarised) {
            batch.summary(run, order, alone ? List.of() : setup.lines(true), run.baseline() == null ? status : "");
        }
        if (run.baseline() != null && !quiet) {
            batch.baseline(run.baseline(), status);
        }
    }

    private static String skipped(RunSetup setup) {
        return setup.skipped().isEmpty()
                ? ""
                : "; " + ReportPhrases.count(setup.skipped().size(), "invariant") + " skipped";
    }

    /** What the last line must add if the exit status does not follow from its verdict. */
    private String status(RunResult run) {
        BaselineComparison baseline = run.baseline();
        boolean baselineShown = baseline != null && options.detail() != ReportOptions.Detail.QUIET;
        Verdict counted = options.failOn().verdict(run);
        if (counted == (baseline != null && baselineShown ? baseline.verdict() : run.verdict()) || run.hasError()) {
            return "";
        }
        return "; " + (run.traces().size() > 1 ? "the run " : "it ") + "counts as " + terminal.verdict(counted)
                + " with "
                + (options.failOn().options() + (baseline == null || baselineShown ? "" : " --baseline")).strip();
    }

    /** In a batch, a trace with a scenario gets only its line in the summary. So does one that passed without flaws. */
    private static boolean needsDetail(TraceResult trace) {
        return trace.scenario() == null
                && (trace.verdict() != Verdict.PASS
                        || !TroubleText.sentence(trace).isEmpty()
                        || HealthText.hasFlaws(trace)
                        || trace.invariants().stream().anyMatch(InvariantResult::toleratesFailures));
    }

    /** "1 invariant failed, 12 passed". */
    public static String outcome(TraceResult trace, Terminal terminal) {
        if (trace.health().messageCount() == 0) {
            return trace.health().packetCount() == 0
                    ? "it holds no packets"
                    : "it holds no message of a known protocol; for an unusual port try --decode-as, and for other protocols --tshark"
                            + caveats(trace, terminal);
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
                + caveats(trace, terminal)
                + (trace.error() == null ? "" : "; " + terminal.alarm("it could not be read to its end"));
    }

    /** What a verdict does not show, each after a semicolon: waived failures, trouble, and much signalling that was not read. */
    static String caveats(TraceResult trace, Terminal terminal) {
        String trouble = TroubleText.sentence(trace);
        UnreadSignalling unread = UnreadSignalling.of(trace.health());
        return waived(trace.waived())
                + (trouble.isEmpty() ? "" : "; " + terminal.trouble(Terminal.safe(trouble)))
                + (unread.isMuch() ? "; " + terminal.as(Verdict.INCONCLUSIVE, unread.sentence()) : "");
    }

    static String waived(long count) {
        return count == 0 ? "" : "; " + ReportPhrases.count(count, "failure") + " waived";
    }
}
