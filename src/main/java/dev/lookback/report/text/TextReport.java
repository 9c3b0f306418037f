package dev.lookback.report.text;

import static java.util.stream.Collectors.joining;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.support.Times;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The report that people read. A failure reads like a compiler's diagnostic, and the verdict comes last. */
public final class TextReport {
    private static final String INDENT = "      ";
    /** Inconclusive occurrences of one invariant mostly have the same cause, so few of each are spelled out. */
    private static final int DOUBTS_PER_REASON = 1;

    private final Writer out;
    private final Terminal terminal;
    private final boolean verbose;

    /** A {@code verbose} report spells out every listed finding, and gives a line to each invariant that passed. */
    public TextReport(Writer out, Terminal terminal, boolean verbose) {
        this.out = out;
        this.terminal = terminal;
        this.verbose = verbose;
    }

    public void write(RunResult run) throws IOException {
        boolean alone = run.traces().size() == 1;
        for (TraceResult trace : run.traces()) {
            if ((trace.error() == null || trace.health().packetCount() > 0)
                    && (alone || verbose || needsDetail(trace))) {
                trace(trace, alone);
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

    /** In a batch, a test of a suite and a flawless trace that passed have only their line in the summary. */
    private static boolean needsDetail(TraceResult trace) {
        return trace.scenario() == null
                && (trace.verdict() != Verdict.PASS
                        || !trace.warnings().isEmpty()
                        || !HealthText.lines(trace, true).isEmpty());
    }

    private void trace(TraceResult trace, boolean alone) throws IOException {
        ScenarioResult scenario = trace.scenario();
        line(terminal.bold(Terminal.safe(trace.name())) + "  " + Terminal.safe(HealthText.totals(trace.health())));
        for (String row : HealthText.lines(trace, false)) {
            line("  " + row);
        }
        for (String warning : trace.warnings()) {
            line("  warning   " + Terminal.safe(warning));
        }
        line("");
        List<InvariantResult> exercised =
                trace.invariants().stream().filter(InvariantResult::exercised).toList();
        for (InvariantResult result : exercised) {
            if (result.verdict() == Verdict.PASS && (alone || verbose)) {
                passed(trace, result);
            }
        }
        if ((alone || verbose) && exercised.stream().anyMatch(result -> result.verdict() == Verdict.PASS)) {
            line("");
        }
        for (Verdict verdict : List.of(Verdict.INCONCLUSIVE, Verdict.FAIL)) {
            for (InvariantResult result : exercised) {
                if (result.verdict() == verdict) {
                    invariant(trace, result);
                }
            }
        }
        if (scenario != null) {
            for (String row : new ScenarioText(trace, scenario, terminal).lines(verbose)) {
                line(row);
            }
        }
        unexercised(trace);
        line(
                alone
                        ? terminal.verdict(trace.verdict()) + "  " + Terminal.safe(trace.name()) + ": "
                                + outcome(trace, terminal)
                        : "");
    }

    private void passed(TraceResult trace, InvariantResult result) throws IOException {
        if (verbose) {
            invariant(trace, result);
            return;
        }
        String reasons = result.findings().stream()
                .map(finding -> finding.reason().id())
                .distinct()
                .collect(joining(", "));
        line(terminal.verdict(Verdict.PASS) + "  " + Terminal.safe(result.id()) + "  "
                + terminal.faint(ReportPhrases.number(result.passed()) + " passed"
                        + (result.inconclusive() == 0
                                ? ""
                                : ", " + ReportPhrases.number(result.inconclusive()) + " inconclusive (" + reasons
                                        + ")")));
    }

    /** A failure by itself, as it happens. */
    public void failure(TraceResult trace, InvariantResult result) throws IOException {
        heading(result);
        finding(trace, result.findings().get(0));
        line("");
    }

    private void heading(InvariantResult result) throws IOException {
        line(terminal.verdict(result.verdict()) + "  " + terminal.bold(Terminal.safe(result.id()))
                + Terminal.safe((result.title().isEmpty() ? "" : "  " + result.title())
                        + (result.source().isEmpty() ? "" : "  (" + result.source() + ")")));
    }

    public void invariant(TraceResult trace, InvariantResult result) throws IOException {
        heading(result);
        line(INDENT + ReportPhrases.counts(result));
        Map<Reason, Integer> doubts = new EnumMap<>(Reason.class);
        long shown = 0;
        for (Finding finding : result.findings()) {
            if (verbose
                    || finding.verdict() == Verdict.FAIL
                    || (result.failed() == 0 && doubts.merge(finding.reason(), 1, Integer::sum) <= DOUBTS_PER_REASON)) {
                finding(trace, finding);
                shown++;
            }
        }
        long rest = result.failed() + (verbose || result.failed() == 0 ? result.inconclusive() : 0) - shown;
        if (rest > 0) {
            line(INDENT
                    + terminal.faint("and " + ReportPhrases.number(rest) + " more; --max-findings 0 lists them all"));
        }
        if (result.verdict() != Verdict.PASS || shown > 0) {
            line("");
        }
    }

    private void finding(TraceResult trace, Finding finding) throws IOException {
        MessageSummary trigger = finding.trigger();
        boolean hasEnds =
                !trigger.source().equals("?") || !trigger.destination().equals("?");
        line(INDENT
                + Terminal.safe(ReportPhrases.frame(trace, trigger.frame()) + "  " + Times.ofDay(trigger.time()) + "  "
                        + (hasEnds ? trigger.source() + " → " + trigger.destination() + "  " : "") + trigger.label()));
        for (Finding.Note note : finding.notes()) {
            note(note.label(), note.text());
        }
        note("wireshark", ReportPhrases.wiresharkFilter(trace, finding));
    }

    private void note(String label, String text) throws IOException {
        line(INDENT + "  " + terminal.faint(label) + " ".repeat(Math.max(1, 10 - label.length()))
                + Terminal.safe(text));
    }

    private void unexercised(TraceResult trace) throws IOException {
        List<String> ids = trace.invariants().stream()
                .filter(result -> !result.exercised())
                .map(InvariantResult::id)
                .toList();
        if (!ids.isEmpty()) {
            int listed = verbose ? ids.size() : Math.min(ids.size(), 3);
            line(terminal.faint("not exercised: " + Terminal.safe(String.join(", ", ids.subList(0, listed)))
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
        List<String> parts = new ArrayList<>();
        for (Verdict kind : List.of(Verdict.FAIL, Verdict.PASS, Verdict.INCONCLUSIVE)) {
            long count = trace.invariants().stream()
                    .filter(result -> result.exercised() && result.verdict() == kind)
                    .count();
            if (count > 0) {
                parts.add((parts.isEmpty() ? ReportPhrases.count(count, "invariant") : ReportPhrases.number(count))
                        + (kind == Verdict.INCONCLUSIVE ? " inconclusive" : " " + kind.id() + "ed"));
            }
        }
        ScenarioResult scenario = trace.scenario();
        if (scenario != null) {
            parts.add(
                    0,
                    "the scenario "
                            + (scenario.verdict() == Verdict.INCONCLUSIVE
                                    ? "is inconclusive"
                                    : scenario.verdict().id() + "ed"));
        }
        return (parts.isEmpty() ? "no invariant applies to any of its messages" : String.join(", ", parts))
                + (trace.error() == null ? "" : "; " + terminal.alarm("it could not be read to its end"));
    }

    private void line(String text) throws IOException {
        out.write(text);
        out.write('\n');
    }
}
