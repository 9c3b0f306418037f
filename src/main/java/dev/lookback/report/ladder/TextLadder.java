package dev.lookback.report.ladder;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import java.util.List;

/** Draws a ladder diagram for a terminal. */
public final class TextLadder {
    private static final int WIDEST = 40;

    private TextLadder() {}

    /** The fields that {@code beside} names are written to its right. */
    public static String of(List<LadderRow> rows, List<String> beside) {
        List<String> lanes = LadderRow.lanes(rows);
        int name = ReportPhrases.longest(lanes.stream().map(Terminal::safe));
        int frames = Math.max(6, ReportPhrases.longest(rows.stream().map(LadderRow::frame)));
        int[] columns = columns(rows, lanes, frames + 16 + name / 2, name + 2);
        StringBuilder heading = new StringBuilder(" ".repeat(frames - 5) + "frame  time");
        for (int lane = 0; lane < lanes.size(); lane++) {
            String node = Terminal.safe(lanes.get(lane));
            put(heading, columns[lane] - node.length() / 2, node);
        }
        StringBuilder text = new StringBuilder(heading).append('\n');
        for (LadderRow row : rows) {
            StringBuilder line =
                    new StringBuilder(" ".repeat(frames - row.frame().length()) + row.frame() + "  " + row.time());
            for (int lane = 0; lane < lanes.size(); lane++) {
                put(line, columns[lane], "│");
            }
            int from = columns[lanes.indexOf(row.source())];
            int to = columns[lanes.indexOf(row.destination())];
            put(line, Math.min(from, to) + 1, arrow(label(row), to - from));
            row.fields().stream()
                    .filter(field -> beside.contains(field.label()))
                    .forEach(field -> line.append("  ").append(Terminal.safe(field.label() + "=" + field.text())));
            text.append(line).append('\n');
        }
        return text.toString();
    }

    /** The column of each node's line: the leftmost that leaves room for the names and the arrows' labels. */
    private static int[] columns(List<LadderRow> rows, List<String> lanes, int first, int leastGap) {
        int[] columns = new int[lanes.size()];
        for (int lane = 0; lane < columns.length; lane++) {
            columns[lane] = lane == 0 ? first : columns[lane - 1] + leastGap;
            for (LadderRow row : rows) {
                int source = lanes.indexOf(row.source());
                int destination = lanes.indexOf(row.destination());
                if (lane == (source == destination ? source + 1 : Math.max(source, destination))) {
                    columns[lane] = Math.max(
                            columns[lane],
                            columns[Math.min(source, destination)] + label(row).length() + 8);
                }
            }
        }
        return columns;
    }

    private static String label(LadderRow row) {
        return ReportPhrases.cut(Terminal.safe(row.label()), WIDEST);
    }

    private static String arrow(String label, int reach) {
        if (reach == 0) {
            return "↺ " + label;
        }
        int dashes = Math.abs(reach) - label.length() - 4;
        String shaft = "─".repeat(dashes / 2) + " " + label + " " + "─".repeat(dashes - dashes / 2);
        return reach > 0 ? shaft + ">" : "<" + shaft;
    }

    private static void put(StringBuilder line, int at, String text) {
        line.append(" ".repeat(Math.max(0, at - line.length())));
        line.replace(at, at + text.length(), text);
    }
}
