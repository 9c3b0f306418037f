package dev.lookback.rule.match;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.verdict.Reason;
import org.jspecify.annotations.Nullable;

/**
 * Something that keeps a step from knowing whether a message was there: a hole, or a message too damaged to match.
 *
 * @param position that of the damaged message; {@link #ANYWHERE} for a hole, which is placed only by time
 * @param evidence the damaged message, or the hole's shadow
 */
public record BlindSpot(Reason reason, long position, long until, Message evidence, Hole.@Nullable Cause cause) {
    static final long ANYWHERE = Long.MAX_VALUE;

    public static BlindSpot of(Hole hole) {
        return new BlindSpot(Reason.HOLE, ANYWHERE, hole.until(), hole.shadow(), hole.cause());
    }

    /** Whether it reaches into the time from {@code clock} on, after the message at {@code afterPosition}. */
    boolean reaches(long clock, long afterPosition) {
        return until >= clock && position > afterPosition;
    }
}
