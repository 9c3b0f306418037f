package dev.lookback.engine.operator;

import dev.lookback.rule.match.MessageKeys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parked triggers of one {@link WaiterIndex}, by the hash of their key. A waiting trigger takes about twelve objects and
 * its whole message, which in an outage fills the heap. So once a step has thousands, it parks further ones.
 *
 * <p>No key is kept, as it does no harm to unpack a trigger whose key only has the same hash. One that has stopped waiting
 * stays until the table is rebuilt.
 */
final class ParkedTriggers {
    private static final int SPARE = 512;

    /** Which of a trigger's two links it uses. */
    private final boolean ofUntil;

    /** An open-addressed table, with the newest trigger of each hash. */
    private @Nullable ParkedTrigger[] newest = {};

    private int[] hashes = {};
    private int size;
    private int rebuildAt;

    ParkedTriggers(boolean ofUntil) {
        this.ofUntil = ofUntil;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(int hash, ParkedTrigger trigger) {
        if (size >= rebuildAt) {
            rebuild();
        }
        push(hash, trigger);
    }

    private void push(int hash, ParkedTrigger trigger) {
        int slot = slot(hash);
        setOlder(trigger, newest[slot]);
        newest[slot] = trigger;
        hashes[slot] = hash;
        size++;
    }

    private int slot(int hash) {
        int at = hash & (newest.length - 1);
        while (newest[at] != null && hashes[at] != hash) {
            at = (at + 1) & (newest.length - 1);
        }
        return at;
    }

    /** Those that still wait under the hash of one of these keys, oldest first. The caller must unpack them all. */
    List<ParkedTrigger> take(MessageKeys keys) {
        List<ParkedTrigger> taken = new ArrayList<>();
        for (int k = 0; k < keys.count(); k++) {
            ParkedTrigger first = newest[slot(keys.hash(k))];
            addWaiting(first, taken);
            // The newest stays, so that its slot leads on to others.
            if (first != null) {
                setOlder(first, null);
            }
        }
        taken.sort(Comparator.comparingLong(trigger -> trigger.position));
        return taken;
    }

    private void addWaiting(@Nullable ParkedTrigger first, List<ParkedTrigger> into) {
        for (ParkedTrigger trigger = first;
                trigger != null;
                trigger = ofUntil ? trigger.olderByUntilKey : trigger.olderByKey) {
            if (trigger.isWaiting()) {
                into.add(trigger);
            }
        }
    }

    private void setOlder(ParkedTrigger trigger, @Nullable ParkedTrigger older) {
        if (ofUntil) {
            trigger.olderByUntilKey = older;
        } else {
            trigger.olderByKey = older;
        }
    }

    /** Drops those that have stopped waiting, and makes room for half as many again as are left. */
    void rebuild() {
        List<ParkedTrigger> waiting = new ArrayList<>();
        int[] theirHashes = new int[size];
        for (int slot = 0; slot < newest.length; slot++) {
            int from = waiting.size();
            addWaiting(newest[slot], waiting);
            Arrays.fill(theirHashes, from, waiting.size(), hashes[slot]);
        }
        rebuildAt = waiting.size() * 3 / 2 + SPARE;
        newest = new ParkedTrigger[2 * Integer.highestOneBit(rebuildAt * 4 / 3)];
        hashes = new int[newest.length];
        size = 0;
        for (int i = 0; i < waiting.size(); i++) {
            push(theirHashes[i], waiting.get(i));
        }
    }
}
