package dev.lookback.report.html;

import dev.lookback.support.Times;
import dev.lookback.verdict.DelaySummary;
import dev.lookback.verdict.StepDelays;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** One step's row in the table of delays, with its histogram, for {@code delays.mustache}. */
record DelaysView(String id, StepDelays delays) {
    private static final int WIDTH = 240;

    /** Fewer delays than this have no shape to draw, and their high percentiles only repeat the longest. */
    static final int MIN_SAMPLES = 20;

    record Bar(int x, int y, int width, int height, String range, long count) {}

    String step() {
        return delays.step() + (delays.within() < 0 ? "" : ", within " + Times.describe(delays.within()));
    }

    /** The shortest delay, the percentiles and the longest. */
    List<String> figures() {
        DelaySummary summary = delays.summary();
        return List.of(
                figure(summary.min()),
                figure(summary.p50()),
                hasShape() ? figure(summary.p90()) : "",
                hasShape() ? figure(summary.p99()) : "",
                figure(summary.max()));
    }

    /** A delay to three digits. */
    static String figure(long nanos) {
        return Times.describe(new BigDecimal(nanos, new MathContext(3)).longValue());
    }

    boolean hasShape() {
        return delays.summary().count() >= MIN_SAMPLES;
    }

    List<Bar> bars() {
        List<DelaySummary.Bin> bins = delays.summary().bins();
        long tallest = bins.stream().mapToLong(DelaySummary.Bin::count).max().orElse(1);
        int width = Math.min(20, WIDTH / bins.size());
        int x = (WIDTH - width * bins.size()) / 2;
        List<Bar> bars = new ArrayList<>();
        for (DelaySummary.Bin bin : bins) {
            if (bin.count() > 0) {
                int height = (int) Math.max(2, 32 * bin.count() / tallest);
                String range = Times.describe(bin.from()) + " to " + Times.describe(bin.until());
                bars.add(new Bar(x, 35 - height, width - 1, height, range, bin.count()));
            }
            x += width;
        }
        return bars;
    }
}
