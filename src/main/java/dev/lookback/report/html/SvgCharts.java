package dev.lookback.report.html;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.support.Times;
import dev.lookback.verdict.DelaySummary;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.MessageSummary;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;

/** The small charts of a page. */
record SvgCharts(HtmlWriter html) {
    private static final int PLOT = 1080;
    private static final int BARS = 240;

    /** A mark on the timeline, and the id of what it leads to. */
    record Mark(Finding finding, String target) {}

    /** A line of marks for each invariant, from the first listed failure to the last. */
    void timeline(Map<String, List<Mark>> lanes) throws IOException {
        LongSummaryStatistics times = lanes.values().stream()
                .flatMap(List::stream)
                .mapToLong(mark -> mark.finding().trigger().time())
                .summaryStatistics();
        long span = times.getMax() - times.getMin();
        int left = 24
                + 8
                        * Math.min(
                                48,
                                lanes.keySet().stream()
                                        .mapToInt(String::length)
                                        .max()
                                        .orElse(0));
        int right = PLOT - 50;
        int bottom = 6 + 24 * lanes.size();
        html.add(
                "<svg class='timeline' viewBox='0 0 {} {}' role='group' aria-label='Timeline of failures'>",
                PLOT,
                bottom + 22);
        for (int tick = 0; tick <= (span == 0 ? 0 : 4); tick++) {
            int x = left + (right - left) * tick / 4;
            html.add("<path class='life' d='M{} 0V{}'/>", x, bottom)
                    .add(
                            "<text class='at' x='{}' y='{}' text-anchor='middle'>{}</text>",
                            x,
                            bottom + 16,
                            Times.ofDay(tick == 4 ? times.getMax() : times.getMin() + span / 4 * tick));
        }
        int y = 15;
        for (Map.Entry<String, List<Mark>> lane : lanes.entrySet()) {
            html.add(
                    "\n<text class='id' y='{}'>{}</text><path class='track' d='M{} {}H{}'/>",
                    y + 4,
                    ReportPhrases.cut(lane.getKey(), 48),
                    left,
                    y,
                    right);
            Set<Long> taken = new HashSet<>();
            for (Mark mark : lane.getValue()) {
                MessageSummary trigger = mark.finding().trigger();
                long x = left
                        + Math.round((right - left) * (double) (trigger.time() - times.getMin()) / Math.max(1, span));
                if (taken.add(x / 2)) {
                    html.add(
                            "<a href='#{}'><title>Frame {}, {}, {}</title><path class='mark' d='M{} {}l7 7-7 7-7-7z'/></a>",
                            mark.target(),
                            trigger.frame().number(),
                            Times.ofDay(trigger.time()),
                            trigger.label(),
                            x,
                            y - 7);
                }
            }
            y += 24;
        }
        html.add("</svg>\n");
    }

    void histogram(DelaySummary delays) throws IOException {
        long tallest =
                delays.bins().stream().mapToLong(DelaySummary.Bin::count).max().orElse(1);
        int width = Math.min(20, BARS / delays.bins().size());
        int x = (BARS - width * delays.bins().size()) / 2;
        html.add(
                "<svg class='histogram' width='{}' height='36' role='img' aria-label='Histogram of delays'><path class='life' d='M0 35H{}'/>",
                BARS,
                BARS);
        for (DelaySummary.Bin bin : delays.bins()) {
            if (bin.count() > 0) {
                long height = Math.max(2, 32 * bin.count() / tallest);
                html.add(
                        "<rect x='{}' y='{}' width='{}' height='{}' rx='1'><title>{} to {}: {}</title></rect>",
                        x,
                        35 - height,
                        width - 1,
                        height,
                        Times.describe(bin.from()),
                        Times.describe(bin.until()),
                        ReportPhrases.number(bin.count()));
            }
            x += width;
        }
        html.add("</svg>");
    }
}
