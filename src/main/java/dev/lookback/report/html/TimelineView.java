package dev.lookback.report.html;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.support.Times;
import dev.lookback.verdict.MessageSummary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;

/** A lane for each failed invariant, with a mark for each listed failure, for {@code timeline.mustache}. */
final class TimelineView {
    private static final int WIDTH = 1080;
    private static final int RIGHT = WIDTH - 50;
    private static final int LANE_HEIGHT = 24;
    private static final int MAX_LABEL_LENGTH = 48;

    final List<Tick> ticks = new ArrayList<>();
    final List<Lane> lanes = new ArrayList<>();
    final int left;
    final int bottom;
    final int height;
    final long listed;
    final long failed;
    final boolean partial;

    record Tick(int x, String time) {}

    record Lane(int y, String label, Collection<Mark> marks) {}

    record Mark(int x, String anchor, String tooltip) {}

    /** Each group has a failure. The axis runs from the first listed failure to the last. */
    TimelineView(List<FindingGroupView> groups, long failed) {
        LongSummaryStatistics times = groups.stream()
                .flatMap(FindingGroupView::failures)
                .mapToLong(item -> item.finding().trigger().time())
                .summaryStatistics();
        long span = times.getMax() - times.getMin();
        this.failed = failed;
        listed = times.getCount();
        partial = listed < failed;
        left = 24
                + 8
                        * Math.min(
                                MAX_LABEL_LENGTH,
                                ReportPhrases.longest(groups.stream().map(FindingGroupView::id)));
        bottom = 6 + LANE_HEIGHT * groups.size();
        height = bottom + 22;
        for (int tick = 0; tick <= (span == 0 ? 0 : 4); tick++) {
            long time = tick == 4 ? times.getMax() : times.getMin() + span / 4 * tick;
            ticks.add(new Tick(left + (RIGHT - left) * tick / 4, Times.ofDay(time)));
        }
        for (FindingGroupView group : groups) {
            // Of the marks within the same two pixels, only the first is drawn.
            Map<Integer, Mark> marks = new LinkedHashMap<>();
            group.failures().forEach(item -> {
                MessageSummary trigger = item.finding().trigger();
                double offset = (RIGHT - left) * (double) (trigger.time() - times.getMin()) / Math.max(1, span);
                int x = left + (int) Math.round(offset);
                String tooltip = "Frame " + trigger.frame().number() + ", "
                        + item.message().time() + ", " + trigger.label();
                marks.putIfAbsent(x / 2, new Mark(x, item.anchor(), tooltip));
            });
            String label = ReportPhrases.cut(group.id(), MAX_LABEL_LENGTH);
            lanes.add(new Lane(15 + LANE_HEIGHT * lanes.size(), label, marks.values()));
        }
    }
}
