package dev.lookback.verdict;

import java.util.Arrays;
import java.util.List;

/**
 * How far in time the message that a step found was from its parent, in nanoseconds. The count and the extremes are
 * exact; a percentile is within about 3%, or a microsecond.
 *
 * @param step the step in words, such as "followed by an ACK"
 * @param within the step's window; -1 if it has no far end
 * @param bins adjacent, from the least delay to the most, and each wider than the last
 */
public record StepDelays(
        String step, long within, long count, long least, long p50, long p90, long p99, long most, List<Bin> bins) {

    public boolean tellsTheSameAs(StepDelays other) {
        return step.equals(other.step) && Arrays.equals(figures(), other.figures());
    }

    private long[] figures() {
        return new long[] {within, count, least, p50, p90, p99, most};
    }

    /** How many delays were at least {@code from} and less than {@code until}. */
    public record Bin(long from, long until, long count) {}
}
