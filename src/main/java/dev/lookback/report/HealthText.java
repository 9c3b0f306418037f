package dev.lookback.report;

import static java.util.stream.Collectors.joining;

import dev.lookback.event.Fate;
import dev.lookback.verdict.CaptureHealth;
import dev.lookback.verdict.CaptureHealth.Count;
import dev.lookback.verdict.TraceResult;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Capture health as lines of text. */
public final class HealthText {
    private static final int MOST_LABELS = 6;

    private HealthText() {}

    /** "120 packets, 84 messages (sip 80, diameter 4)". */
    static String totals(CaptureHealth health) {
        String protocols = health.messages().stream()
                .map(row -> row.kind() + " " + Words.number(row.count()))
                .collect(joining(", "));
        return Words.count(health.packetCount(), "packet") + ", " + Words.count(health.messageCount(), "message")
                + (protocols.isEmpty() ? "" : " (" + protocols + ")");
    }

    /** A line for each fate of packets other than being decoded, and one for the holes. */
    public static List<String> lines(TraceResult trace, boolean flawsOnly) {
        List<String> lines = new ArrayList<>();
        for (Fate.Kind kind : Fate.Kind.values()) {
            List<Count> rows = trace.health().packets().stream()
                    .filter(row -> row.kind().equals(kind.id()))
                    .toList();
            boolean harmless = kind == Fate.Kind.OTHER || kind == Fate.Kind.IGNORED;
            if (!rows.isEmpty() && kind != Fate.Kind.DECODED && !(harmless && flawsOnly)) {
                String hint = Words.hint(kind.id());
                lines.add(line(kind.id(), "packet", rows, trace) + (hint.isEmpty() ? "" : "; " + hint));
            }
        }
        if (!trace.health().holes().isEmpty()) {
            lines.add(line("lost", "hole", trace.health().holes(), trace));
        }
        return lines;
    }

    private static String line(String label, String unit, List<Count> rows, TraceResult trace) {
        StringJoiner parts = new StringJoiner(", ");
        for (Count row : rows.subList(0, Math.min(rows.size(), MOST_LABELS))) {
            List<String> details = new ArrayList<>();
            if (rows.size() > 1) {
                details.add(Words.number(row.count()));
            }
            if (row.first().number() > 0) {
                details.add(
                        (row.count() > 1 ? "from " : rows.size() > 1 ? "in " : "") + Words.frame(trace, row.first()));
            }
            parts.add(row.label() + (details.isEmpty() ? "" : " (" + String.join(" ", details) + ")"));
        }
        if (rows.size() > MOST_LABELS) {
            parts.add("and " + Words.count(rows.size() - MOST_LABELS, "more kind"));
        }
        long total = rows.stream().mapToLong(Count::count).sum();
        return label + " ".repeat(10 - label.length()) + Words.count(total, unit) + ": "
                + Terminal.safe(parts.toString());
    }
}
