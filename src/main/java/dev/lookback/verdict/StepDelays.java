package dev.lookback.verdict;

import java.util.Arrays;

/**
 * The delays between the messages that a step found and their parent messages.
 *
 * @param step the step in words, such as "followed by an ACK"
 * @param within the step's window in nanoseconds; -1 if it has no limit
 */
public record StepDelays(String step, long within, DelaySummary summary) {
    /** Whether two steps have the same words and the same figures. Unlike {@code equals}, it costs nothing at start-up. */
    public boolean tellsTheSameAs(StepDelays other) {
        return step.equals(other.step) && within == other.within && Arrays.equals(figures(), other.figures());
    }

    private long[] figures() {
        return new long[] {
            summary.count(), summary.min(), summary.mean(), summary.p50(), summary.p90(), summary.p99(), summary.max()
        };
    }
}
