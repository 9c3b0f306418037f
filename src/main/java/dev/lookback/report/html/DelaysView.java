package dev.lookback.report.html;

import dev.lookback.support.Times;
import dev.lookback.verdict.DelaySummary;
import dev.lookback.verdict.StepDelays;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One step's row in the table of delays, with its histogram, for {@code delays.mustache}. */
record DelaysView(String id, StepDelays delays) {
    private static final int WIDTH = 240;

    record Bar(int x, int y, int width, int height, String range, long count) {}

    String step() {
        return delays.step() + (delays.within() < 0 ? "" : ", within " + Times.describe(delays.within()));
    }

    /** The minimum, the percentiles and the maximum, to three digits. */
    List<String> figures() {
        DelaySummary summary = delays.summary();
        return Stream.of(summary.min(), summary.p50(), summary.p90(), summary.p99(), summary.max())
                .map(nanos -> Times.describe(new BigDecimal(nanos, new MathContext(3)).longValue()))
                .toList();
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
