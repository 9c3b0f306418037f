package dev.lookback.report.text;

import static java.util.stream.Collectors.joining;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.support.Times;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** One invariant's result as lines of text. A failure reads like a compiler's diagnostic. */
public record InvariantText(TraceResult trace, InvariantResult result, Terminal terminal) {
    private static final String INDENT = "      ";

    /** Unless it is verbose, only the first inconclusive finding of each reason is shown, as the others are alike. */
    public List<String> lines(boolean verbose) {
        List<String> lines = new ArrayList<>(List.of(heading(), INDENT + ReportPhrases.counts(result)));
        boolean withInconclusive = verbose || result.failed() == 0;
        Set<Reason> reasons = EnumSet.noneOf(Reason.class);
        long shown = 0;
        for (Finding finding : result.findings()) {
            if (verbose || finding.verdict() == Verdict.FAIL || (withInconclusive && reasons.add(finding.reason()))) {
                lines.addAll(finding(finding));
                shown++;
            }
        }
        long rest = result.failed() + (withInconclusive ? result.inconclusive() : 0) - shown;
        if (rest > 0) {
            lines.add(INDENT
                    + terminal.faint("and " + ReportPhrases.number(rest) + " more; --max-findings 0 lists them all"));
        }
        if (result.verdict() != Verdict.PASS || shown > 0) {
            lines.add("");
        }
        return lines;
    }

    /** The one line of an invariant that passed. */
    String brief() {
        String reasons = result.findings().stream()
                .map(finding -> finding.reason().id())
                .distinct()
                .collect(joining(", "));
        String inconclusive = ", " + ReportPhrases.number(result.inconclusive()) + " inconclusive (" + reasons + ")";
        String counts =
                ReportPhrases.number(result.passed()) + " passed" + (result.inconclusive() == 0 ? "" : inconclusive);
        return terminal.verdict(Verdict.PASS) + "  " + Terminal.safe(result.id()) + "  " + terminal.faint(counts);
    }

    /** The first finding by itself, as {@code watch} prints it. */
    public String firstFinding() {
        String soFar = result.tolerate().signum() == 0 ? "" : INDENT + "so far " + ReportPhrases.counts(result) + "\n";
        return heading() + "\n" + soFar
                + String.join("\n", finding(result.findings().get(0))) + "\n\n";
    }

    private String heading() {
        return terminal.verdict(result.verdict()) + "  " + terminal.bold(Terminal.safe(result.id()))
                + Terminal.safe((result.title().isEmpty() ? "" : "  " + result.title())
                        + (result.source().isEmpty() ? "" : "  (" + result.source() + ")"));
    }

    private List<String> finding(Finding finding) {
        MessageSummary trigger = finding.trigger();
        boolean hasEnds =
                !trigger.source().equals("?") || !trigger.destination().equals("?");
        String ends = hasEnds ? trigger.source() + " → " + trigger.destination() + "  " : "";
        String when = ReportPhrases.frame(trace, trigger.frame()) + "  " + Times.ofDay(trigger.time());
        List<String> lines = new ArrayList<>(List.of(INDENT + Terminal.safe(when + "  " + ends + trigger.label())));
        finding.notes().forEach(note -> lines.add(note(note.label(), note.text())));
        lines.add(note("wireshark", ReportPhrases.wiresharkFilter(trace, finding)));
        return lines;
    }

    private String note(String label, String text) {
        return INDENT + "  " + terminal.faint(label) + " ".repeat(Math.max(1, 10 - label.length()))
                + Terminal.safe(text);
    }
}
