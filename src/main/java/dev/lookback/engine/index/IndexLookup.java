package dev.lookback.engine.index;

import dev.lookback.engine.state.EngineState;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.rule.match.BlindSpot;
import dev.lookback.rule.match.KeyExtractor;
import dev.lookback.rule.match.MessageKeys;
import org.jspecify.annotations.Nullable;

/** Looks up the current message's key in one {@link PatternIndex}. The result is cached for all steps that ask. */
public final class IndexLookup {
    private final PatternIndex patternIndex;
    private final KeyExtractor parentKey;
    private final EngineState state;

    /** The position of the message that the cached result is for. */
    private long position = -1;

    private long nearest;
    private long nearestClock;
    private long nearestPosition;
    private @Nullable Message rebuilt;

    IndexLookup(PatternIndex patternIndex, KeyExtractor parentKey, EngineState state) {
        this.patternIndex = patternIndex;
        this.parentKey = parentKey;
        this.state = state;
    }

    public PatternIndex patternIndex() {
        return patternIndex;
    }

    public KeyExtractor parentKey() {
        return parentKey;
    }

    public boolean wasMadeAt(long somePosition) {
        return position == somePosition;
    }

    /** The latest entry under any key of the current message, if it is at or after a clock and a position; else none. */
    public long nearest(Message current, long fromClock, long fromPosition) {
        if (position != state.position) {
            position = state.position;
            rebuilt = null;
            lookUp(parentKey.keys(current));
        }
        return nearestClock >= fromClock && nearestPosition >= fromPosition ? nearest : EntryLog.NONE;
    }

    /** The message that {@link #nearest} has just found, with only the values that a {@code require} reads. */
    public Message rebuildNearest(Message current) {
        if (rebuilt == null) {
            rebuilt = patternIndex.rebuild(nearest, current);
        }
        return rebuilt;
    }

    private void lookUp(MessageKeys keys) {
        KeyIndex index = patternIndex.index();
        nearest = EntryLog.NONE;
        for (int k = 0; k < keys.count(); k++) {
            nearest = Math.max(nearest, index.latest(keys, k));
        }
        if (nearest != EntryLog.NONE) {
            nearestClock = index.log().clock(nearest);
            nearestPosition = index.log().position(nearest);
        }
    }

    public @Nullable BlindSpot blindSpot(Message parent, long clock, long afterPosition) {
        return patternIndex.blindSpots().find(parent, parentKey, clock, Hole.FOREVER, afterPosition);
    }
}
