package dev.lookback.engine.index;

import dev.lookback.engine.state.MessageRef;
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

    /** If more than one message is ever wanted, the index must keep them all itself. */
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
                findMore(lookup.parentKey().keys(parent), wanted, fromClock, fromPosition);
            }
        }
    }

    private void findMore(MessageKeys keys, int wanted, long fromClock, long fromPosition) {
        KeyIndex index = lookup.patternIndex().index();
        EntryLog log = index.log();
        if (keys.count() > cursors.length) {
            cursors = new long[keys.count()];
        }
        for (int k = 0; k < keys.count(); k++) {
            cursors[k] = index.latest(keys, k);
        }
        for (; count < wanted; count++) {
            long next = EntryLog.NONE;
            for (int k = 0; k < keys.count(); k++) {
                // A message that shares several keys is in several chains, and counts once.
                if (cursors[k] != EntryLog.NONE && log.position(cursors[k]) == farthestPosition) {
                    cursors[k] = index.previous(cursors[k]);
                }
                next = Math.max(next, cursors[k]);
            }
            if (next == EntryLog.NONE || log.clock(next) < fromClock || log.position(next) < fromPosition) {
                return;
            }
            farthestClock = log.clock(next);
            farthestPosition = log.position(next);
            if (inconclusive == null && lookup.patternIndex().isInconclusive(next)) {
                inconclusive = log.mark(next);
            }
        }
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
