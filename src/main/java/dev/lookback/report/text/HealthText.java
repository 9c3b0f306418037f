package dev.lookback.report.text;

import static java.util.stream.Collectors.joining;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.verdict.CaptureHealth;
import dev.lookback.verdict.CaptureHealth.Count;
import dev.lookback.verdict.TraceResult;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Capture health as lines of text. */
public final class HealthText {
    private static final int MAX_LABELS = 6;
    private static final int MAX_BRIEF_LABELS = 3;

    private HealthText() {}

    /** "120 packets, 84 messages (sip 80, diameter 4)". */
    public static String totals(CaptureHealth health) {
        String protocols = health.messages().stream()
                .map(row -> row.kind() + " " + ReportPhrases.number(row.count()))
                .collect(joining(", "));
        return ReportPhrases.count(health.packetCount(), "packet") + ", "
                + ReportPhrases.count(health.messageCount(), "message")
                + (protocols.isEmpty() ? "" : " (" + protocols + ")");
    }

    public static boolean hasFlaws(TraceResult trace) {
        return !trace.warnings().isEmpty() || !lines(trace, true).isEmpty();
    }

    /** A line for each fate of packets other than being decoded, and one for the holes. */
    public static List<String> lines(TraceResult trace, boolean flawsOnly) {
        return lines(trace, flawsOnly, false);
    }

    /** The same lines, with harmless traffic named only briefly. */
    static List<String> briefLines(TraceResult trace) {
        return lines(trace, false, true);
    }

    private static List<String> lines(TraceResult trace, boolean flawsOnly, boolean brief) {
        List<String> lines = new ArrayList<>();
        for (PacketOutcome.Kind kind : PacketOutcome.Kind.values()) {
            List<Count> rows = trace.health().packets().stream()
                    .filter(row -> row.kind().equals(kind.id()))
                    .toList();
            boolean harmless = kind == PacketOutcome.Kind.OTHER || kind == PacketOutcome.Kind.IGNORED;
            if (!rows.isEmpty() && kind != PacketOutcome.Kind.DECODED && !(harmless && flawsOnly)) {
                lines.add(
                        brief && harmless
                                ? briefLine(kind.id(), rows)
                                : line(kind.id(), "packet", rows, trace) + ReportPhrases.hint(kind.id()));
            }
        }
        if (!trace.health().holes().isEmpty()) {
            lines.add(line("lost", "hole", trace.health().holes(), trace));
        }
        return lines;
    }

    private static String briefLine(String label, List<Count> rows) {
        String kinds = rows.stream()
                .limit(MAX_BRIEF_LABELS)
                .map(row -> row.label() + (rows.size() > 1 ? " (" + ReportPhrases.number(row.count()) + ")" : ""))
                .collect(joining(", "));
        return start(label, "packet", rows) + Terminal.safe(kinds) + (rows.size() > MAX_BRIEF_LABELS ? ", …" : "");
    }

    private static String start(String label, String unit, List<Count> rows) {
        return label + " ".repeat(10 - label.length())
                + ReportPhrases.count(rows.stream().mapToLong(Count::count).sum(), unit) + ": ";
    }

    private static String line(String label, String unit, List<Count> rows, TraceResult trace) {
        StringJoiner parts = new StringJoiner(", ");
        for (Count row : rows.subList(0, Math.min(rows.size(), MAX_LABELS))) {
            List<String> details = new ArrayList<>();
            if (rows.size() > 1) {
                details.add(ReportPhrases.number(row.count()));
            }
            if (row.first().number() > 0) {
                details.add((row.count() > 1 ? "from " : rows.size() > 1 ? "in " : "")
                        + ReportPhrases.frame(trace, row.first()));
            }
            parts.add(row.label() + (details.isEmpty() ? "" : " (" + String.join(" ", details) + ")"));
        }
        if (rows.size() > MAX_LABELS) {
            parts.add("and " + ReportPhrases.count(rows.size() - MAX_LABELS, "more kind"));
        }
        return start(label, unit, rows) + Terminal.safe(parts.toString());
    }
}
