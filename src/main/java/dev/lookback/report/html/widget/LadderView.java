package dev.lookback.report.html.widget;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.ladder.LadderRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The geometry of a ladder diagram, in pixels, for {@code ladder.mustache}. */
public final class LadderView {
    /** The room on the left for frame numbers and times. */
    private static final int TIMES_WIDTH = 156;

    /** A ladder is made to fit this width if it can. A wider one scrolls. */
    private static final int PAGE_WIDTH = 1080;

    private static final int PANEL_WIDTH = 220;
    private static final int LINE_HEIGHT = 13;
    private static final Pattern SOCKET = Pattern.compile("(\\[.*]|[^:]+)(:\\d+)");
    private static final int ROWS_BETWEEN_NAMES = 36;
    private static final int ROW_HEIGHT = 30;
    private static final int REMARK_HEIGHT = 14;
    private static final int TAG_WIDTH = 112;
    private static final int MAX_NAME_LENGTH = 42;

    /** A generous estimate, since only the browser knows the font. */
    private static final int LETTER_WIDTH = 7;

    final List<Node> nodes = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();

    /** If it is not empty, each row can be linked to by this, a hyphen and its number. */
    final String ladderAnchor;

    final boolean namesProtocols;
    final int gutter;
    final int nodeWidth;
    final int nodeHeight;
    final int width;
    final int height;
    final int firstTop;
    private final List<String> lanes;
    private final int lastLane;
    private final int spacing;

    /** The top of its box is measured from the row under it. The port is empty unless it has a line of its own. */
    record Node(int x, int left, int top, String name, String port) {}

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

    public LadderView(List<LadderRow> content) {
        this(content, "");
    }

    public LadderView(List<LadderRow> content, String anchor) {
        ladderAnchor = anchor;
        List<String> protocols = content.stream()
                .map(LadderRow::protocol)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        namesProtocols = protocols.size() > 1;
        gutter = TIMES_WIDTH + (namesProtocols ? ReportPhrases.longest(protocols.stream()) * LETTER_WIDTH + 4 : 0);
        lanes = LadderRow.lanes(content);
        lastLane = Math.max(1, lanes.size() - 1);
        Stream<LadderRow> arrows = content.stream().filter(row -> row.shape() != LadderRow.Shape.NOTE);
        int labelWidth = ReportPhrases.longest(arrows.map(LadderRow::label)) * LETTER_WIDTH + 36;
        List<List<String>> names = lanes.stream().map(LadderView::nameAndPort).toList();
        nodeWidth = ReportPhrases.longest(names.stream().map(name -> name.get(0))) * LETTER_WIDTH + 24;
        nodeHeight = 24 + (names.stream().allMatch(name -> name.get(1).isEmpty()) ? 0 : LINE_HEIGHT);
        int rightMargin = Math.max(nodeWidth / 2, TAG_WIDTH + 24);
        int fitting = (PAGE_WIDTH - gutter - nodeWidth / 2 - rightMargin) / lastLane;
        int narrowest = Math.max(nodeWidth + 8, 340 / lastLane);
        int widest = Math.max(420 / lastLane, Math.min(190, 720 / lastLane));
        int wanted = Math.max(narrowest, Math.min(labelWidth, lanes.size() > 4 ? fitting : widest));
        spacing = Math.max(nodeWidth / 2 + 4, Math.min(wanted, fitting));
        width = x(lastLane) + rightMargin;
        // If the names do not fit side by side, every second one is raised.
        int raise = spacing < nodeWidth + 4 ? nodeHeight + 4 : 0;
        int namesHeight = nodeHeight + raise + 16;
        for (int lane = 0; lane < lanes.size(); lane++) {
            List<String> name = names.get(lane);
            nodes.add(new Node(
                    x(lane), x(lane) - nodeWidth / 2, -10 - nodeHeight - (lane % 2) * raise, name.get(0), name.get(1)));
        }
        firstTop = namesHeight;
        int top = 0;
        for (LadderRow row : content) {
            boolean underNames = rows.size() % ROWS_BETWEEN_NAMES == 0;
            top += underNames ? namesHeight : 0;
            int rowHeight = ROW_HEIGHT + (row.remark().isEmpty() ? 0 : REMARK_HEIGHT);
            String note = ReportPhrases.cut(row.label(), (width - gutter) / LETTER_WIDTH);
            Arrow arrow = row.shape() == LadderRow.Shape.NOTE ? null : arrow(row);
            rows.add(new Row(row, top, rowHeight, underNames, note, arrow));
            top += rowHeight;
        }
        height = Math.max(top, namesHeight) + 8;
    }

    /** Whether the panel of fields has no room beside it. */
    boolean isWide() {
        return width > PAGE_WIDTH - PANEL_WIDTH;
    }

    private static List<String> nameAndPort(String lane) {
        Matcher socket = SOCKET.matcher(lane);
        return socket.matches()
                ? List.of(ReportPhrases.cut(socket.group(1), MAX_NAME_LENGTH), socket.group(2))
                : List.of(ReportPhrases.cut(lane, MAX_NAME_LENGTH), "");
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
        // A label that is longer than its arrow moves inwards, away from the times and the tag.
        int half = Math.min(row.label().length() * LETTER_WIDTH, width - TAG_WIDTH - gutter) / 2;
        int centre = loop ? turn + outward * (half + 6) : (from + far) / 2;
        int middle = Math.max(gutter + half, Math.min(centre, width - TAG_WIDTH - half));
        int room = 2 * Math.min(middle - gutter, width - TAG_WIDTH - middle) / LETTER_WIDTH + 1;
        String remark = ReportPhrases.cut(row.remark(), Math.max(0, room * 5 / 4));
        return new Arrow(path, to, headLength, middle, ReportPhrases.cut(row.label(), room), remark);
    }

    private int x(int lane) {
        return gutter + nodeWidth / 2 + lane * spacing;
    }

    private int beside(int lane) {
        return x(lane) + (lane == lastLane ? -1 : 1) * spacing * 4 / 5;
    }
}
