package dev.lookback.engine.index;

import dev.lookback.engine.state.EngineState;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.rule.match.BlindSpot;
import dev.lookback.rule.match.KeyExtractor;
import dev.lookback.rule.match.MessageKeys;
import org.jspecify.annotations.Nullable;

/** Where steps look, and by which of their parent's values. It finds the nearest entry once, however many steps ask. */
public final class IndexLookup {
    private final PatternIndex memory;
    private final KeyExtractor parentKey;
    private final EngineState progress;

    /** The position of the message that the rest is about. */
    private long position = -1;

    private long nearest;
    private long nearestClock;
    private long nearestPosition;
    private @Nullable Message recalled;

    IndexLookup(PatternIndex memory, KeyExtractor parentKey, EngineState progress) {
        this.memory = memory;
        this.parentKey = parentKey;
        this.progress = progress;
    }

    public PatternIndex memory() {
        return memory;
    }

    public KeyExtractor parentKey() {
        return parentKey;
    }

    public boolean wasMadeAt(long somePosition) {
        return position == somePosition;
    }

    /** The latest entry under any key of the current message, if it is at or after a clock and a position; else none. */
    public long nearest(Message current, long fromClock, long fromPosition) {
        if (position != progress.position) {
            position = progress.position;
            recalled = null;
            lookUp(parentKey.keys(current));
        }
        return nearestClock >= fromClock && nearestPosition >= fromPosition ? nearest : EntryLog.NONE;
    }

    /** Enough of the message that {@link #nearest} has just found for a {@code require} to read. */
    public Message recallNearest(Message current) {
        if (recalled == null) {
            recalled = memory.recall(nearest, current);
        }
        return recalled;
    }

    private void lookUp(MessageKeys keys) {
        KeyIndex index = memory.index();
        nearest = EntryLog.NONE;
        for (int k = 0; k < keys.count(); k++) {
            nearest = Math.max(nearest, index.latest(keys, k));
        }
        if (nearest != EntryLog.NONE) {
            nearestClock = index.log().clock(nearest);
            nearestPosition = index.log().position(nearest);
        }
    }

    public @Nullable BlindSpot blind(Message parent, long clock, long afterPosition) {
        return memory.blinds().find(parent, parentKey, clock, Hole.FOREVER, afterPosition);
    }
}
