package dev.lookback.engine.index;

import dev.lookback.event.Message;
import dev.lookback.rule.match.MessageKeys;

/** The nearest entries of an index under any of a message's keys, inside a window. It is reused for every search. */
public final class CandidateFinder {
    private long[] cursors = new long[1];
    private int count;
    private long nearest;
    private long farthest;
    private long inconclusive;

    /** Finds up to {@code wanted} messages at or after both a clock and a position, nearest first. */
    public void search(IndexLookup search, Message parent, int wanted, long fromClock, long fromPosition) {
        nearest = search.nearest(parent, fromClock, fromPosition);
        farthest = nearest;
        count = nearest == EntryLog.NONE ? 0 : 1;
        inconclusive = count > 0 && search.patternIndex().isInconclusive(nearest) ? nearest : EntryLog.NONE;
        if (count > 0 && wanted > 1) {
            findMore(search.patternIndex(), search.parentKey().keys(parent), wanted, fromClock, fromPosition);
        }
    }

    private void findMore(PatternIndex patternIndex, MessageKeys keys, int wanted, long fromClock, long fromPosition) {
        KeyIndex index = patternIndex.index();
        EntryLog log = index.log();
        if (keys.count() > cursors.length) {
            cursors = new long[keys.count()];
        }
        for (int k = 0; k < keys.count(); k++) {
            cursors[k] = index.latest(keys, k);
        }
        for (long taken = log.position(nearest); count < wanted; count++) {
            long next = EntryLog.NONE;
            for (int k = 0; k < keys.count(); k++) {
                // A message that shares several keys is in several chains, and counts once.
                if (cursors[k] != EntryLog.NONE && log.position(cursors[k]) == taken) {
                    cursors[k] = index.previous(cursors[k]);
                }
                next = Math.max(next, cursors[k]);
            }
            if (next == EntryLog.NONE || log.clock(next) < fromClock || log.position(next) < fromPosition) {
                return;
            }
            taken = log.position(next);

            farthest = next;
            inconclusive = inconclusive == EntryLog.NONE && patternIndex.isInconclusive(next) ? next : inconclusive;
        }
    }

    public int count() {
        return count;
    }

    public long nearest() {
        return nearest;
    }

    public long farthest() {
        return farthest;
    }

    /** The nearest whose nested steps were inconclusive, or {@link EntryLog#NONE}. */
    public long inconclusive() {
        return inconclusive;
    }
}
