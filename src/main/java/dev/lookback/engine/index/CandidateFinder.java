package dev.lookback.engine.index;

import dev.lookback.engine.state.MessageRef;
import dev.lookback.engine.store.MessageStore;
import dev.lookback.event.Message;
import dev.lookback.rule.match.MessageKeys;
import org.jspecify.annotations.Nullable;

/** The nearest messages of an index under any of a parent's keys, inside a window. It is reused for every search. */
public final class CandidateFinder {
    private final IndexLookup lookup;
    private long[] cursors = new long[1];
    private int count;
    private long farthestClock;
    private long farthestPosition;
    private @Nullable MessageRef inconclusive;

    public CandidateFinder(IndexLookup lookup) {
        this.lookup = lookup;
    }

    /** Finds up to {@code wanted} messages at or after both a clock and a position. The look-up then has the nearest. */
    public void search(Message parent, int wanted, long fromClock, long fromPosition) {
        count = lookup.finds(parent, fromClock, fromPosition) ? 1 : 0;
        if (count > 0) {
            farthestClock = lookup.clock();
            farthestPosition = lookup.position();
            inconclusive = lookup.isInconclusive() ? lookup.mark() : null;
            if (wanted > 1) {
                findMore(parent, wanted, fromClock, fromPosition);
            }
        }
    }

    /** Merges the records of the store with the entries of the pattern's own index, from the newest on. */
    private void findMore(Message parent, int wanted, long fromClock, long fromPosition) {
        MessageKeys keys = lookup.parentKey().keys(parent);
        KeyIndex index = lookup.patternIndex().index();
        EntryLog log = index.log();
        if (keys.count() > cursors.length) {
            cursors = new long[keys.count()];
        }
        for (int k = 0; k < keys.count(); k++) {
            cursors[k] = index.latest(keys, k);
        }
        long record = lookup.recordBetween(parent, -1, farthestPosition);
        for (; count < wanted; count++) {
            if (record != MessageStore.NONE && lookup.store().position(record) == farthestPosition) {
                record = lookup.recordBetween(parent, -1, farthestPosition);
            }
            long entry = nextEntry(index, keys.count());
            long ofEntry = entry == EntryLog.NONE ? -1 : log.position(entry);
            long ofRecord = record == MessageStore.NONE ? -1 : lookup.store().position(record);
            if (Math.max(ofEntry, ofRecord) < fromPosition) {
                return;
            }
            long clock = ofEntry > ofRecord ? log.clock(entry) : lookup.store().clock(record);
            if (clock < fromClock) {
                return;
            }
            farthestClock = clock;
            farthestPosition = Math.max(ofEntry, ofRecord);
            if (inconclusive == null
                    && ofEntry > ofRecord
                    && lookup.patternIndex().isInconclusive(entry)) {
                inconclusive = log.mark(entry);
            }
        }
    }

    /** The newest entry before the farthest message so far. One that shares several keys is in several chains. */
    private long nextEntry(KeyIndex index, int keys) {
        long next = EntryLog.NONE;
        for (int k = 0; k < keys; k++) {
            if (cursors[k] != EntryLog.NONE && index.log().position(cursors[k]) == farthestPosition) {
                cursors[k] = index.previous(cursors[k]);
            }
            next = Math.max(next, cursors[k]);
        }
        return next;
    }

    public int count() {
        return count;
    }

    public long farthestClock() {
        return farthestClock;
    }

    public long farthestPosition() {
        return farthestPosition;
    }

    /** The nearest whose nested steps were inconclusive, if any was found. */
    public @Nullable MessageRef inconclusive() {
        return inconclusive;
    }
}
