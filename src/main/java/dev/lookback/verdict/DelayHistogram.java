package dev.lookback.verdict;

import java.util.ArrayList;
import java.util.List;
import org.HdrHistogram.Histogram;
import org.jspecify.annotations.Nullable;

/** Collects delays in nanoseconds. It takes a fixed 7 kB, which is allocated when the first delay is added. */
public final class DelayHistogram {
    /** The narrowest bucket: about a microsecond. */
    private static final long RESOLUTION = 1024;

    /** One significant digit gives sixteen buckets for each doubling of the delay. */
    private static final int SIGNIFICANT_DIGITS = 1;

    private static final int MAX_BINS = 24;
    private static final int BATCH = 64;

    private @Nullable Histogram buckets;

    /** The latest delays. A check fills dozens of histograms by turns, and one that gets many in a row stays in the cache. */
    private long[] pending = {};

    private int pendingCount;

    // The buckets round these figures, so they are also kept exactly.
    private long min = Long.MAX_VALUE;
    private long max = Long.MIN_VALUE;
    private double sum;

    /** A negative delay, which clock skew can cause, is counted in the first bucket. */
    public void add(long nanos) {
        if (pendingCount == pending.length) {
            countPending();
        }
        pending[pendingCount++] = nanos;
    }

    private void countPending() {
        if (buckets == null) {
            pending = new long[BATCH];
            buckets = new Histogram(RESOLUTION, Long.MAX_VALUE, SIGNIFICANT_DIGITS);
        }
        for (int i = 0; i < pendingCount; i++) {
            buckets.recordValue(Math.max(0, pending[i]));
            min = Math.min(min, pending[i]);
            max = Math.max(max, pending[i]);
            sum += (double) pending[i];
        }
        pendingCount = 0;
    }

    public boolean isEmpty() {
        return buckets == null;
    }

    public DelaySummary summary() {
        if (buckets == null) {
            return new DelaySummary(0, 0, 0, 0, 0, 0, 0, 0, List.of());
        }
        countPending();
        long count = buckets.getTotalCount();
        return new DelaySummary(
                count,
                min,
                Math.round(sum / (double) count),
                percentile(buckets, 50),
                percentile(buckets, 90),
                percentile(buckets, 95),
                percentile(buckets, 99),
                max,
                bins(buckets));
    }

    /** Uses the nearest rank. The first and last ranks are exact, and any other is the middle of its bucket. */
    private long percentile(Histogram buckets, int percent) {
        long rank = (buckets.getTotalCount() * percent + 99) / 100;
        if (rank == 1 || rank == buckets.getTotalCount()) {
            return rank == 1 ? min : max;
        }
        return Math.max(min, Math.min(max, buckets.medianEquivalentValue(buckets.getValueAtPercentile(percent))));
    }

    /** Joins neighbouring buckets, so that few enough bins are left to draw. */
    private static List<DelaySummary.Bin> bins(Histogram buckets) {
        List<Long> edges = new ArrayList<>();
        for (long at = buckets.getMinValue();
                at >= 0 && at <= buckets.getMaxValue();
                at = buckets.nextNonEquivalentValue(at)) {
            edges.add(at);
        }
        int width = (edges.size() + MAX_BINS - 1) / MAX_BINS;
        List<DelaySummary.Bin> bins = new ArrayList<>();
        for (int i = 0; i < edges.size(); i += width) {
            long last = edges.get(Math.min(i + width, edges.size()) - 1);
            bins.add(new DelaySummary.Bin(
                    edges.get(i),
                    buckets.nextNonEquivalentValue(last),
                    buckets.getCountBetweenValues(edges.get(i), last)));
        }
        return List.copyOf(bins);
    }
}
