package dev.lookback.report.text;

import static java.util.stream.Collectors.joining;

import dev.lookback.report.common.FailureGroup;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Severity;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One invariant's result as lines of text. A failure reads like a compiler's diagnostic. */
public record InvariantText(TraceResult trace, InvariantResult result, Terminal terminal) {
    private static final String LIST_ALL = "--max-findings 0";
    private static final int MAX_GIST = 120;

    /** The invariant by itself: every listed finding if it is verbose, and otherwise one for each cause. */
    public List<String> lines(boolean verbose) {
        if (!verbose && result.failed() > 0) {
            return faults(result.causes().stream()
                    .map(cause -> new FailureGroup(result, cause, List.of()))
                    .toList());
        }
        DiagnosticLines lines = start();
        Set<Reason> reasons = EnumSet.noneOf(Reason.class);
        List<Finding> shown = result.findings().stream()
                .filter(finding -> verbose || reasons.add(finding.reason()))
                .toList();
        for (Finding finding : shown) {
            explain(finding, verbose, lines);
            lines.wireshark(ReportPhrases.wiresharkFilter(trace, finding));
        }
        lines.more(result.failed() + result.inconclusive() - shown.size(), LIST_ALL);
        if (result.verdict() != Verdict.PASS || !shown.isEmpty()) {
            lines.blank();
        }
        return lines.lines();
    }

    /** The invariant with these groups of its failures. Its other groups are shown under other invariants. */
    List<String> faults(List<FailureGroup> groups) {
        DiagnosticLines lines = start();
        for (FailureGroup group : groups) {
            explain(group.cause().first(), false, lines);
            lines.repeats(group.repeats());
            String others = group.alsoFails().stream().map(InvariantResult::id).collect(joining(", "));
            lines.notes("also", others.isEmpty() ? List.of() : List.of("fails " + others));
            lines.wireshark(ReportPhrases.wiresharkFilter(trace, group.cause().first()));
        }
        lines.more(FailureGroup.ungrouped(result), LIST_ALL);
        lines.blank();
        return lines.lines();
    }

    /** What each waiver took, with its reason and the first failure or, if it is verbose, every listed one. */
    public List<String> waived(boolean verbose) {
        DiagnosticLines lines = new DiagnosticLines(trace, terminal);
        for (InvariantResult.Waived waived : result.usedWaivers()) {
            lines.heading(terminal.as(Verdict.INCONCLUSIVE, "WAIVED") + "  " + terminal.bold(Terminal.safe(result.id()))
                    + "  " + ReportPhrases.count(waived.count(), "failure") + ": "
                    + Terminal.safe(ReportPhrases.waiverReason(waived.reason(), waived.until())));
            if (verbose) {
                waived.findings().forEach(finding -> explain(finding, true, lines));
                lines.more(waived.count() - waived.findings().size(), LIST_ALL);
            } else if (!waived.findings().isEmpty()) {
                lines.message(waived.findings().get(0).trigger(), "");
            }
            lines.blank();
        }
        return lines.lines();
    }

    /** A failed invariant in one line: where it first failed, and what was wrong there or else its title. */
    String summary() {
        Optional<Finding> first =
                result.causes().stream().map(InvariantResult.Cause::first).findFirst();
        return Terminal.safe("fail  " + result.severity().id() + "  " + result.id()
                + first.map(finding -> "  "
                                + ReportPhrases.frame(trace, finding.trigger().frame()) + ", "
                                + finding.trigger().label() + ": " + gist(finding, result))
                        .orElse(""));
    }

    /** What a failure comes to, in a few words. */
    static String gist(Finding finding, InvariantResult invariant) {
        String text = finding.notes().stream()
                .filter(note ->
                        finding.reason() == Reason.REQUIRE && note.label().equals("seen"))
                .map(Finding.Note::text)
                .findFirst()
                .orElse("breaks \"" + (invariant.title().isEmpty() ? invariant.id() : invariant.title()) + "\"");
        return ReportPhrases.cut(text, MAX_GIST);
    }

    /** The one line of an invariant that passed. */
    String brief() {
        String reasons = result.findings().stream()
                .map(finding -> finding.reason().id())
                .distinct()
                .collect(joining(", "));
        String inconclusive = ", " + ReportPhrases.number(result.inconclusive()) + " inconclusive (" + reasons + ")";
        String counts = ReportPhrases.number(result.passed()) + " passed"
                + (result.waived() == 0 ? "" : ", " + ReportPhrases.number(result.waived()) + " waived")
                + (result.inconclusive() == 0 ? "" : inconclusive);
        return terminal.verdict(Verdict.PASS) + "  " + Terminal.safe(result.id()) + "  " + terminal.faint(counts);
    }

    /** The first finding by itself, as {@code watch} prints it. */
    public String firstFinding() {
        DiagnosticLines lines = new DiagnosticLines(trace, terminal);
        lines.heading(name() + title());
        if (result.tolerate().signum() != 0) {
            lines.detail("so far " + ReportPhrases.counts(result));
        }
        explain(result.findings().get(0), true, lines);
        lines.wireshark(ReportPhrases.wiresharkFilter(trace, result.findings().get(0)));
        return String.join("\n", lines.lines()) + "\n\n";
    }

    /** A terminal is narrow, so there the counts share the first line, and the title has the second. */
    private DiagnosticLines start() {
        DiagnosticLines lines = new DiagnosticLines(trace, terminal);
        if (!terminal.interactive()) {
            lines.heading(name() + title());
            lines.detail(ReportPhrases.counts(result));
            return lines;
        }
        lines.heading(name() + "  " + ReportPhrases.counts(result));
        if (!title().isEmpty()) {
            lines.detail(title().strip());
        }
        return lines;
    }

    private String name() {
        String severity = result.severity().id();
        return terminal.verdict(result.verdict()) + "  "
                + (result.verdict() != Verdict.FAIL
                        ? ""
                        : (result.severity() == Severity.CRITICAL ? terminal.alarm(severity) : severity) + "  ")
                + terminal.bold(Terminal.safe(result.id()));
    }

    private String title() {
        return Terminal.safe(result.title().isEmpty() ? "" : "  " + result.title())
                + (result.source().isEmpty() ? "" : "  " + terminal.faint(Terminal.safe("(" + result.source() + ")")));
    }

    /** Unless it is verbose, only the first of many alternatives is shown. */
    private void explain(Finding finding, boolean verbose, DiagnosticLines lines) {
        lines.message(finding.trigger(), "");
        long alternatives = finding.notes().stream()
                .filter(note -> note.label().equals("or"))
                .count();
        for (Finding.Note note : finding.notes()) {
            if (note.label().equals("or")
                    && alternatives > (terminal.interactive() ? 1 : 2)
                    && finding.verdict() == Verdict.FAIL
                    && !verbose) {
                lines.notes(
                        "or",
                        List.of("one of " + alternatives
                                + " other things, which did not hold either; --verbose lists them"));
                return;
            }
            lines.notes(note.label(), List.of(note.text()));
        }
    }
}
