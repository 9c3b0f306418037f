package dev.lookback.rule.match;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.verdict.Reason;
import org.jspecify.annotations.Nullable;

/**
 * A time in which a pattern's message may have gone unseen: a hole, or a message too damaged to match.
 *
 * @param position that of the damaged message; {@link #ANYWHERE} for a hole, which is placed only by time
 * @param evidence the damaged message, or the hole's shadow
 */
public record BlindSpot(
        Reason reason, long position, long from, long until, Message evidence, Hole.@Nullable Cause cause) {
    static final long ANYWHERE = Long.MAX_VALUE;

    public static BlindSpot of(Hole hole) {
        return new BlindSpot(Reason.HOLE, ANYWHERE, hole.clock(), hole.until(), hole.shadow(), hole.cause());
    }
}
