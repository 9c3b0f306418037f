package dev.lookback.verdict;

import java.util.List;

/**
 * Statistics of some delays, in nanoseconds. A percentile is within about 3%, or a microsecond; the rest is exact.
 *
 * @param bins adjacent ranges from the minimum to the maximum, on a logarithmic scale
 */
public record DelaySummary(
        long count, long min, long mean, long p50, long p90, long p95, long p99, long max, List<Bin> bins) {
    /** How many delays were at least {@code from} and less than {@code until}. */
    public record Bin(long from, long until, long count) {}
}
