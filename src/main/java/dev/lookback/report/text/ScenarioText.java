package dev.lookback.report.text;

import static java.util.Objects.requireNonNull;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.common.TextTable;
import dev.lookback.support.Times;
import dev.lookback.verdict.DelaySummary;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.ScenarioResult.Entry;
import dev.lookback.verdict.ScenarioResult.Status;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A scenario's result as text: the listing, the tables, and the synopsis. */
public record ScenarioText(TraceResult trace, ScenarioResult result, Terminal terminal) {
    /** If there are more events than this, only those that went wrong are listed, under their actions. */
    private static final int MAX_LISTED = 150;

    public static final List<String> MESSAGE_COLUMNS =
            List.of("message", "matched", "missing", "hidden", "wrong", "unexpected", "allowed");
    public static final List<String> TIMER_COLUMNS =
            List.of("node", "timer", "claimed", "of", "count", "minimum", "mean", "maximum");

    /** The whole listing if it has at most {@code max} entries; otherwise the first that went wrong. */
    public static List<Entry> shown(ScenarioResult result, int max) {
        if (result.listing().size() <= max) {
            return result.listing();
        }
        List<Entry> shown = new ArrayList<>();
        Entry heading = null;
        for (Entry entry : result.listing()) {
            if (entry.status() == Status.ACTION) {
                heading = entry;
            } else if (entry.status() != Status.MATCHED && shown.size() < max) {
                shown.addAll(heading == null ? List.of(entry) : List.of(heading, entry));
                heading = null;
            }
        }
        return shown;
    }

    public List<String> lines(boolean verbose) {
        List<String> lines = new ArrayList<>();
        List<Entry> shown = shown(result, verbose ? Integer.MAX_VALUE : MAX_LISTED);
        shown.forEach(entry -> entry(entry, entry.depth(), lines));
        if (shown.size() < result.listing().size()) {
            lines.add("  "
                    + terminal.faint(ReportPhrases.number(result.listing().size() - shown.size())
                            + " more are not shown; --max-findings 0 lists them all"));
        }
        lines.add("");
        table(MESSAGE_COLUMNS, messageRows(result), lines);
        if (!result.timers().isEmpty()) {
            table(TIMER_COLUMNS, timerRows(result), lines);
            for (ScenarioResult.Timer timer : result.timers()) {
                String name = timer.node() + " " + timer.name();
                timer.notes().forEach(note -> lines.add("  " + Terminal.safe(name + ": " + note)));
            }
        }
        lines.add(terminal.verdict(result.verdict()) + "  " + terminal.bold(Terminal.safe(result.id()))
                + Terminal.safe(result.title().isEmpty() ? "" : "  " + result.title()));
        lines.add("      " + synopsis(result));
        Entry first = result.firstDivergence();
        if (first != null) {
            lines.add("      first divergence"
                    + (first.expected() == null ? "" : ", at " + Terminal.safe(first.place())) + ":");
            entry(first, 3, lines);
        }
        lines.add("");
        return lines;
    }

    public static List<List<String>> messageRows(ScenarioResult result) {
        return result.byMessage().stream().map(ScenarioText::messageRow).toList();
    }

    private static List<String> messageRow(ScenarioResult.MessageCount row) {
        Stream<Long> counts =
                Stream.of(row.matched(), row.missing(), row.hidden(), row.wrong(), row.unexpected(), row.allowed());
        return Stream.concat(Stream.of(row.name()), counts.map(ReportPhrases::number))
                .toList();
    }

    public static List<List<String>> timerRows(ScenarioResult result) {
        return result.timers().stream()
                .flatMap(timer ->
                        Stream.of(timerRow(timer, "first", timer.first()), timerRow(timer, "all", timer.all())))
                .toList();
    }

    private static List<String> timerRow(ScenarioResult.Timer timer, String which, DelaySummary delays) {
        String claimed = timer.claimed() < 0 ? "" : Times.describe(timer.claimed());
        return Stream.concat(
                        Stream.of(timer.node(), timer.name(), claimed, which, ReportPhrases.number(delays.count())),
                        Stream.of(delays.min(), delays.mean(), delays.max())
                                .map(delay -> delays.count() == 0 ? "" : Times.describe(delay)))
                .toList();
    }

    /** "24 matched, 1 missing, 1 unexpected; severity 0.125". */
    public static String synopsis(ScenarioResult result) {
        List<String> parts = new ArrayList<>();
        for (Status status : Status.values()) {
            long count = result.count(status);
            if (status == Status.MATCHED || (status != Status.ACTION && count > 0)) {
                parts.add(ReportPhrases.number(count) + " " + status.words());
            }
        }
        Map<String, Long> others = new TreeMap<>(Map.of(
                " allowed", result.allowed(), " not sought", result.unsought(), " out of scope", result.outOfScope()));
        others.values().removeIf(count -> count == 0);
        others.forEach((words, count) -> parts.add(ReportPhrases.number(count) + words));
        double severity = result.severity();
        String figure = Double.isInfinite(severity) ? "infinite" : String.format(Locale.ROOT, "%.3g", severity);
        return String.join(", ", parts) + (severity == 0 ? "" : "; severity " + figure);
    }

    /** "STP_A → STP_D  TFR". */
    public static String event(Entry entry) {
        MessageSummary actual = entry.actual();
        ScenarioResult.Expected expected = entry.expected();
        if (actual != null) {
            return (actual.source().equals("?") ? "" : ReportPhrases.ends(actual) + "  ") + actual.label();
        }
        boolean hasEnds = !requireNonNull(expected).source().isEmpty()
                || !expected.destination().isEmpty();
        return (hasEnds ? (expected.source() + " → " + expected.destination()).strip() + "  " : "")
                + expected.description();
    }

    private void entry(Entry entry, int depth, List<String> lines) {
        String indent = "  ".repeat(1 + Math.min(depth, 8));
        String status = String.format("%-12s", entry.status().words());
        MessageSummary actual = entry.actual();
        String frame = actual == null ? "" : ReportPhrases.frame(trace, actual.frame()) + ", ";
        boolean timed = actual != null || entry.status() == Status.ACTION;
        String when = timed ? "  (" + frame + Times.ofDay(entry.time()) + ")" : "";
        Verdict verdict = entry.status().verdict();
        lines.add(indent + (verdict == Verdict.PASS ? terminal.faint(status) : terminal.as(verdict, status)) + " "
                + Terminal.safe(event(entry) + when + (entry.note().isEmpty() ? "" : "  " + entry.note())));
        for (ScenarioResult.Difference wrong : entry.differences()) {
            String text = wrong.field() + ": expected " + wrong.expected() + " | actual " + wrong.actual();
            lines.add(indent + " ".repeat(13) + Terminal.safe(text));
        }
    }

    private void table(List<String> columns, List<List<String>> rows, List<String> lines) {
        TextTable.lines(columns, rows, terminal).forEach(line -> lines.add("  " + line));
        lines.add("");
    }
}
