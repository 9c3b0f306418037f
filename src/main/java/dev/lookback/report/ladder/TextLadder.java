package dev.lookback.report.ladder;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import java.util.List;

/** Draws a ladder diagram for a terminal. */
public final class TextLadder {
    private static final int WIDEST = 40;

    private TextLadder() {}

    /** The fields that {@code beside} names are written to its right. */
    public static String of(List<LadderRow> rungs, List<String> beside) {
        List<String> lanes = LadderRow.lanes(rungs);
        int name = lanes.stream()
                .mapToInt(lane -> Terminal.safe(lane).length())
                .max()
                .orElse(0);
        int frames = Math.max(
                6, rungs.stream().mapToInt(rung -> rung.frame().length()).max().orElse(0));
        int[] columns = columns(rungs, lanes, frames + 16 + name / 2, name + 2);
        StringBuilder heading = new StringBuilder(" ".repeat(frames - 5) + "frame  time");
        for (int lane = 0; lane < lanes.size(); lane++) {
            String node = Terminal.safe(lanes.get(lane));
            put(heading, columns[lane] - node.length() / 2, node);
        }
        StringBuilder text = new StringBuilder(heading).append('\n');
        for (LadderRow rung : rungs) {
            StringBuilder line =
                    new StringBuilder(" ".repeat(frames - rung.frame().length()) + rung.frame() + "  " + rung.time());
            for (int lane = 0; lane < lanes.size(); lane++) {
                put(line, columns[lane], "│");
            }
            int from = columns[lanes.indexOf(rung.source())];
            int to = columns[lanes.indexOf(rung.destination())];
            put(line, Math.min(from, to) + 1, arrow(label(rung), to - from));
            rung.fields().stream()
                    .filter(field -> beside.contains(field.getKey()))
                    .forEach(field -> line.append("  ").append(Terminal.safe(field.getKey() + "=" + field.getValue())));
            text.append(line).append('\n');
        }
        return text.toString();
    }

    /** Where each node's line stands: as far left as the names, and the labels of the arrows that reach it, allow. */
    private static int[] columns(List<LadderRow> rungs, List<String> lanes, int first, int leastGap) {
        int[] columns = new int[lanes.size()];
        for (int lane = 0; lane < columns.length; lane++) {
            columns[lane] = lane == 0 ? first : columns[lane - 1] + leastGap;
            for (LadderRow rung : rungs) {
                int source = lanes.indexOf(rung.source());
                int destination = lanes.indexOf(rung.destination());
                if (lane == (source == destination ? source + 1 : Math.max(source, destination))) {
                    columns[lane] = Math.max(
                            columns[lane],
                            columns[Math.min(source, destination)] + label(rung).length() + 8);
                }
            }
        }
        return columns;
    }

    private static String label(LadderRow rung) {
        return ReportPhrases.cut(Terminal.safe(rung.label()), WIDEST);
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
