package dev.lookback.engine.state;

import dev.lookback.verdict.StepDelays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Counts one step's delays in fixed memory: sixteen buckets for each doubling, from a microsecond up. */
public final class DelayHistogram {
    private static final int STEP_BITS = 4;
    private static final int UNIT_BITS = 10;
    private static final int MAX_BINS = 24;

    private long[] buckets = {};
    private long count;
    private long least = Long.MAX_VALUE;
    private long most;

    public void add(long delay) {
        if (count++ == 0) {
            buckets = new long[bucket(Long.MAX_VALUE) + 1];
        }
        long nanos = Math.max(0, delay);
        buckets[bucket(nanos)]++;
        least = Math.min(least, nanos);
        most = Math.max(most, nanos);
    }

    private static int bucket(long nanos) {
        long units = nanos >> UNIT_BITS;
        int shift = Math.max(0, 63 - STEP_BITS - Long.numberOfLeadingZeros(units));
        return (shift << STEP_BITS) + (int) (units >> shift);
    }

    private static long start(int bucket) {
        int shift = Math.max(0, (bucket >> STEP_BITS) - 1);
        return (long) (bucket - (shift << STEP_BITS)) << (shift + UNIT_BITS);
    }

    public boolean isEmpty() {
        return count == 0;
    }

    /** Something must have been counted. */
    public StepDelays summary(String step, long within) {
        return new StepDelays(step, within, count, least, percentile(50), percentile(90), percentile(99), most, bins());
    }

    /** By nearest rank. */
    private long percentile(int percent) {
        long rank = (count * percent + 99) / 100;
        if (rank == count || rank == 1) {
            return rank == 1 ? least : most;
        }
        int bucket = 0;
        for (long seen = buckets[0]; seen < rank; seen += buckets[bucket]) {
            bucket++;
        }
        long middle = start(bucket) + (start(bucket + 1) - start(bucket)) / 2;
        return Math.max(least, Math.min(most, middle));
    }

    private List<StepDelays.Bin> bins() {
        int first = bucket(least);
        int end = bucket(most) + 1;
        int width = (end - first + MAX_BINS - 1) / MAX_BINS;
        List<StepDelays.Bin> bins = new ArrayList<>();
        for (int from = first; from < end; from += width) {
            int until = Math.min(from + width, end);
            bins.add(new StepDelays.Bin(
                    start(from),
                    start(until),
                    Arrays.stream(buckets, from, until).sum()));
        }
        return List.copyOf(bins);
    }
}
