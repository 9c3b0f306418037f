package dev.lookback.report.html;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.ladder.LadderRow;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Draws a ladder diagram, with a panel beside it for the fields of the row that is clicked. */
public final class SvgLadder {
    private static final int GUTTER = 156;
    private static final int HEAD = 44;
    private static final int ROWS_PER_HEAD = 36;
    private static final int ROW = 30;
    private static final int REMARK = 14;
    private static final int TAG = 112;
    /** A generous mean, since only the browser knows the font. */
    private static final int LETTER = 7;

    private final HtmlWriter html;
    private final List<LadderRow> rungs;
    private final List<String> lanes;
    private final int margin;
    private final int spacing;
    private final int width;

    public SvgLadder(HtmlWriter html, List<LadderRow> rungs) {
        this.html = html;
        this.rungs = rungs;
        lanes = LadderRow.lanes(rungs);
        int name = Math.min(42, lanes.stream().mapToInt(String::length).max().orElse(0)) * LETTER + 24;
        int label = rungs.stream()
                                .filter(rung -> rung.shape() != LadderRow.Shape.NOTE)
                                .mapToInt(rung -> rung.label().length())
                                .max()
                                .orElse(0)
                        * LETTER
                + 36;
        int gaps = Math.max(1, lanes.size() - 1);
        margin = name / 2;
        int narrowest = Math.max(name + 8, Math.max(84, 340 / gaps));
        int widest = Math.max(420 / gaps, Math.min(190, 720 / gaps));
        spacing = Math.max(narrowest, Math.min(label, widest));
        width = x(gaps) + Math.max(margin, TAG + 24);
    }

    private int x(int lane) {
        return GUTTER + margin + lane * spacing;
    }

    private static int height(LadderRow rung) {
        return ROW + (rung.remark().isEmpty() ? 0 : REMARK);
    }

    public void write() throws IOException {
        int height = HEAD * (1 + Math.max(0, rungs.size() - 1) / ROWS_PER_HEAD)
                + rungs.stream().mapToInt(SvgLadder::height).sum()
                + 8;
        html.add("<div class='ladder'><div class='scroll'>")
                .add(
                        "<svg width='{}' height='{}' viewBox='0 0 {} {}' role='group' aria-label='Ladder diagram'>",
                        width,
                        height,
                        width,
                        height)
                .add("<text class='dim small' x='52' y='24' text-anchor='end'>frame</text>")
                .add("<text class='dim small' x='64' y='24'>time</text>");
        for (int lane = 0; lane < lanes.size(); lane++) {
            html.add("<path class='life' d='M{} 32V{}'/>", x(lane), height);
        }
        int top = 0;
        for (int i = 0; i < rungs.size(); i++) {
            if (i % ROWS_PER_HEAD == 0) {
                names(top);
                top += HEAD;
            }
            row(rungs.get(i), top);
            top += height(rungs.get(i));
        }
        html.add(
                "</svg></div><aside class='fields' aria-live='polite'><p class='dim'>Click a message to see its fields.</p></aside></div>\n");
    }

    private void names(int top) throws IOException {
        for (int lane = 0; lane < lanes.size(); lane++) {
            html.add(
                            "<rect class='node' x='{}' y='{}' width='{}' height='26' rx='6'/>",
                            x(lane) - margin,
                            top + 6,
                            2 * margin)
                    .add(
                            "<text class='name' x='{}' y='{}'>{}</text>",
                            x(lane),
                            top + 23,
                            ReportPhrases.cut(lanes.get(lane), 42));
        }
    }

    private void row(LadderRow rung, int top) throws IOException {
        html.add(
                "\n<g class='rung {} {}' transform='translate(0 {})'",
                rung.shape().name().toLowerCase(Locale.ROOT),
                rung.tone(),
                top);
        if (!rung.fields().isEmpty()) {
            html.add(
                            " tabindex='0' role='button' data-title='{}'",
                            (rung.frame().isEmpty() ? "" : "Frame " + rung.frame() + " · ") + rung.label())
                    .pairs("data-fields", rung.fields());
        }
        html.add("><rect class='band' width='{}' height='{}' rx='5'/>", width, height(rung))
                .add("<text class='at' x='52' y='20' text-anchor='end'>{}</text>", rung.frame())
                .add("<text class='at' x='64' y='20'>{}</text>", rung.time());
        if (rung.shape() == LadderRow.Shape.NOTE) {
            html.add(
                    "<text class='words' x='{}' y='20'>{}</text>",
                    GUTTER,
                    ReportPhrases.cut(rung.label(), (width - GUTTER) / LETTER));
        } else {
            arrow(rung);
        }
        if (!rung.tag().isEmpty()) {
            html.add("<rect class='tag' x='{}' y='6' width='{}' height='19' rx='9'/>", width - TAG - 4, TAG - 4)
                    .add("<text class='tag' x='{}' y='19'>{}</text>", width - TAG / 2 - 6, rung.tag());
        }
        html.add("</g>");
    }

    private void arrow(LadderRow rung) throws IOException {
        int source = lanes.indexOf(rung.source());
        int destination = lanes.indexOf(rung.destination());
        int last = Math.max(1, lanes.size() - 1);
        boolean directed = source >= 0 || destination >= 0;
        // An end that is not known, or is the same node, hangs between two lines.
        int from = source >= 0 ? x(source) : directed ? beside(destination, last) : x(0) + 16;
        int to = destination >= 0 ? x(destination) : directed ? beside(source, last) : x(last) - 16;
        int far = from == to ? beside(source, last) : to;
        if (from == to) {
            int turn = from + Integer.signum(far - from) * 28;
            html.add("<path class='line' d='M{} 9H{}V21H{}'/>", from, turn, to);
            head(to, Integer.signum(from - far));
            from = turn;
        } else {
            html.add("<path class='line' d='M{} 21H{}'/>", from, to - Integer.signum(to - from) * 4);
            if (directed) {
                head(to, Integer.signum(to - from));
            }
        }
        int middle = (from + far) / 2;
        int room = 2 * Math.min(middle - GUTTER, width - TAG - middle) / LETTER;
        html.add("<text class='label' x='{}' y='15'>{}</text>", middle, ReportPhrases.cut(rung.label(), room));
        if (!rung.remark().isEmpty()) {
            html.add(
                    "<text class='remark' x='{}' y='36'>{}</text>",
                    middle,
                    ReportPhrases.cut(rung.remark(), room * 5 / 4));
        }
    }

    private int beside(int lane, int last) {
        return x(lane) + (lane == last ? -1 : 1) * spacing * 4 / 5;
    }

    private void head(int x, int direction) throws IOException {
        html.add("<path class='head' d='M{} 21l{} -4v8z'/>", x, -9 * direction);
    }
}
