package dev.lookback.verdict;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How the attempts at one procedure ended in one trace.
 *
 * @param name as the protocol's definition calls it, such as "Create Session"
 * @param delays from each request to its final answer
 * @param troubles the rejected and unanswered attempts in groups, the largest group first
 * @param waiting of the open attempts, the one that had waited longest at the end; null if none had waited long
 */
public record ProcedureResult(
        String protocol,
        String name,
        long succeeded,
        long rejected,
        long unanswered,
        long normal,
        long open,
        DelaySummary delays,
        List<Trouble> troubles,
        @Nullable Waiting waiting) {

    /**
     * A request that had no answer when the trace ended, too early to call it unanswered.
     *
     * @param duration for how many nanoseconds it had waited
     */
    public record Waiting(MessageSummary request, long duration, int transmissions, List<String> details) {}

    /** How an attempt ended. */
    public enum Outcome {
        SUCCEEDED,
        REJECTED,
        /** Its timer or its retransmissions ran out, and the capture would have shown an answer. */
        UNANSWERED,
        /** Neither success nor trouble: a challenge, a redirection or a cancellation. */
        NORMAL,
        /** The capture ends too early, or may have lost the answer. */
        OPEN;

        /** The name in definitions and in machine-readable reports. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public long attempts() {
        return succeeded + rejected + unanswered + normal + open;
    }

    /** How many attempts were rejected or unanswered. */
    public long troubleCount() {
        return rejected + unanswered;
    }

    /** What its rejections are called. */
    public String rejection() {
        return troubles.isEmpty() ? Trouble.REJECTION : troubles.get(0).rejection();
    }

    public ProcedureResult withTroubles(List<Trouble> others) {
        return new ProcedureResult(
                protocol, name, succeeded, rejected, unanswered, normal, open, delays, others, waiting);
    }
}
