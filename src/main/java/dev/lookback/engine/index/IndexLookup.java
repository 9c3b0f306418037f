package dev.lookback.engine.index;

import static java.util.Objects.requireNonNull;

import dev.lookback.engine.state.EngineState;
import dev.lookback.engine.state.MessageRef;
import dev.lookback.engine.store.MessageStore;
import dev.lookback.engine.store.StoredPattern;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.value.Field;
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
    private long asked = -1;

    /** Where the latest message with the key is: in the shared store, or else in the pattern's own index, or in neither. */
    private long record;

    private long entry;
    private long clock;
    private long position;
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

    /** Whether the latest message with any key of the current one is at or after a clock and a position. */
    public boolean finds(Message current, long fromClock, long fromPosition) {
        if (asked != state.position) {
            asked = state.position;
            lookUp(current);
        }
        return position >= fromPosition && clock >= fromClock;
    }

    private void lookUp(Message current) {
        rebuilt = null;
        position = -1;
        entry = EntryLog.NONE;
        KeyIndex own = patternIndex.index();
        if (!own.isEmpty()) {
            lookUp(own, parentKey.keys(current));
        }
        record = recordBetween(current, position, Long.MAX_VALUE);
        if (record != MessageStore.NONE) {
            clock = store().clock(record);
            position = store().position(record);
        }
    }

    /** The latest record of the store with any key of the current message, between two positions. */
    long recordBetween(Message current, long afterPosition, long beforePosition) {
        StoredPattern stored = patternIndex.stored();
        return stored != null
                        && stored.hasRecords()
                        && (parentKey.hasOneKey(current)
                                || parentKey.keys(current).count() > 0)
                ? stored.latest(parentKey, current, afterPosition, beforePosition)
                : MessageStore.NONE;
    }

    private void lookUp(KeyIndex own, MessageKeys keys) {
        for (int k = 0; k < keys.count(); k++) {
            entry = Math.max(entry, own.latest(keys, k));
        }
        if (entry != EntryLog.NONE) {
            clock = own.log().clock(entry);
            position = own.log().position(entry);
        }
    }

    /** This and the methods below are about the message that {@link #finds} has just found. */
    public long clock() {
        return clock;
    }

    public long position() {
        return position;
    }

    public MessageRef mark() {
        return record == MessageStore.NONE
                ? patternIndex.index().log().mark(entry)
                : new MessageRef(position, clock, store().frame(record), false);
    }

    /** Whether its nested steps were inconclusive. */
    boolean isInconclusive() {
        return record == MessageStore.NONE && patternIndex.isInconclusive(entry);
    }

    /** The message, with at least the values that a {@code require} reads. */
    public Message message(Message current) {
        if (rebuilt == null) {
            rebuilt = state.recent.at(position);
        }
        if (rebuilt == null) {
            rebuilt = record == MessageStore.NONE
                    ? patternIndex.rebuild(entry, current)
                    : PatternIndex.withValues(store().values(record), Field.Depth.BODY, current);
        }
        return rebuilt;
    }

    MessageStore store() {
        return requireNonNull(patternIndex.stored()).store();
    }

    public @Nullable BlindSpot blindSpot(Message parent, long fromClock, long afterPosition) {
        return patternIndex.blindSpots().find(parent, parentKey, fromClock, Hole.FOREVER, afterPosition);
    }
}
