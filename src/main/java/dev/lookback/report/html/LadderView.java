package dev.lookback.report.html;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.ladder.LadderRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The geometry of a ladder diagram, in pixels, for {@code ladder.mustache}. */
final class LadderView {
    /** The room on the left for frame numbers and times. */
    private static final int GUTTER = 156;

    private static final int NAMES_HEIGHT = 44;
    private static final int ROWS_BETWEEN_NAMES = 36;
    private static final int ROW_HEIGHT = 30;
    private static final int REMARK_HEIGHT = 14;
    private static final int TAG_WIDTH = 112;
    private static final int MAX_NAME_LENGTH = 42;

    /** A generous estimate, since only the browser knows the font. */
    private static final int LETTER_WIDTH = 7;

    final List<Node> nodes = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();
    final int nodeWidth;
    final int width;
    final int height;
    private final List<String> lanes;
    private final int lastLane;
    private final int spacing;

    record Node(int x, int left, String name) {}

    /** The nodes' names are repeated above a row that is {@code underNames}. A note has no arrow. */
    record Row(
            LadderRow row,
            int top,
            int height,
            boolean underNames,
            String note,
            @Nullable Arrow arrow) {
        String shape() {
            return row.shape().name().toLowerCase(Locale.ROOT);
        }

        /** The heading of the panel that shows the row's fields; empty if it has none. */
        String title() {
            return row.fields().isEmpty()
                    ? ""
                    : (row.frame().isEmpty() ? "" : "Frame " + row.frame() + " · ") + row.label();
        }
    }

    /** The head's length is negative if it points right, and zero if the direction is unknown. */
    record Arrow(String path, int tip, int headLength, int middle, String label, String remark) {}

    LadderView(List<LadderRow> content) {
        lanes = LadderRow.lanes(content);
        lastLane = Math.max(1, lanes.size() - 1);
        Stream<LadderRow> arrows = content.stream().filter(row -> row.shape() != LadderRow.Shape.NOTE);
        int labelWidth = ReportPhrases.longest(arrows.map(LadderRow::label)) * LETTER_WIDTH + 36;
        nodeWidth = Math.min(MAX_NAME_LENGTH, ReportPhrases.longest(lanes.stream())) * LETTER_WIDTH + 24;
        int narrowest = Math.max(nodeWidth + 8, Math.max(84, 340 / lastLane));
        int widest = Math.max(420 / lastLane, Math.min(190, 720 / lastLane));
        spacing = Math.max(narrowest, Math.min(labelWidth, widest));
        width = x(lastLane) + Math.max(nodeWidth / 2, TAG_WIDTH + 24);
        for (int lane = 0; lane < lanes.size(); lane++) {
            nodes.add(new Node(x(lane), x(lane) - nodeWidth / 2, ReportPhrases.cut(lanes.get(lane), MAX_NAME_LENGTH)));
        }
        int top = 0;
        for (LadderRow row : content) {
            boolean underNames = rows.size() % ROWS_BETWEEN_NAMES == 0;
            top += underNames ? NAMES_HEIGHT : 0;
            int rowHeight = ROW_HEIGHT + (row.remark().isEmpty() ? 0 : REMARK_HEIGHT);
            String note = ReportPhrases.cut(row.label(), (width - GUTTER) / LETTER_WIDTH);
            Arrow arrow = row.shape() == LadderRow.Shape.NOTE ? null : arrow(row);
            rows.add(new Row(row, top, rowHeight, underNames, note, arrow));
            top += rowHeight;
        }
        height = Math.max(top, NAMES_HEIGHT) + 8;
    }

    private Arrow arrow(LadderRow row) {
        int source = lanes.indexOf(row.source());
        int destination = lanes.indexOf(row.destination());
        boolean directed = source >= 0 || destination >= 0;
        // An unknown end is drawn between two lanes. A message from a node to itself is a loop.
        int from = source >= 0 ? x(source) : directed ? beside(destination) : x(0) + 16;
        int to = destination >= 0 ? x(destination) : directed ? beside(source) : x(lastLane) - 16;
        boolean loop = from == to;
        int far = loop ? beside(source) : to;
        int outward = Integer.signum(far - from);
        int turn = from + outward * 28;
        String path = loop ? "M" + from + " 9H" + turn + "V21H" + to : "M" + from + " 21H" + (to - outward * 4);
        int headLength = loop ? 9 * outward : directed ? -9 * outward : 0;
        int middle = ((loop ? turn : from) + far) / 2;
        int room = 2 * Math.min(middle - GUTTER, width - TAG_WIDTH - middle) / LETTER_WIDTH;
        String remark = ReportPhrases.cut(row.remark(), Math.max(0, room * 5 / 4));
        return new Arrow(path, to, headLength, middle, ReportPhrases.cut(row.label(), room), remark);
    }

    private int x(int lane) {
        return GUTTER + nodeWidth / 2 + lane * spacing;
    }

    private int beside(int lane) {
        return x(lane) + (lane == lastLane ? -1 : 1) * spacing * 4 / 5;
    }
}
