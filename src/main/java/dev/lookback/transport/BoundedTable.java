package dev.lookback.transport;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Hole;
import dev.lookback.support.Times;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reassembly state that is bounded in bytes and expires by trace time. An entry that has to go is closed, so it can
 * report a hole for its data.
 *
 * <p>Each {@link Stage} has a queue in the order of last use. At the limit, the oldest entry of the heaviest queue goes.
 * So a flood of handshakes pushes out its own kind, and not the connections that carry the traffic.
 */
public final class BoundedTable<K, V extends BoundedTable.Entry<K>> {
    /** How long an unanswered handshake is kept. Its sender tries again at least once a minute. */
    public static final long OPENING_NANOS = 120 * Times.SECOND;

    private static final int OPENING_SHARE = 8;

    /** How far an entry has come in its life. */
    public enum Stage {
        /** Half of a handshake. These get only a small share of the memory, so that a flood of them dies young. */
        OPENING,
        /** It has carried little or nothing. */
        NEW,
        ESTABLISHED,
        ENDED
    }

    /** A value in the table. */
    public abstract static class Entry<K> {
        protected final K key;

        /** Null while it is not in the table. */
        private @Nullable Queue<K> queue;

        private @Nullable Entry<K> older;
        private @Nullable Entry<K> newer;
        private int countedWeight;
        private long lastUse;

        protected Entry(K key) {
            this.key = key;
        }

        /** Roughly the memory that it holds. */
        protected abstract int weightInBytes();

        protected abstract Stage stage();

        /** How long the entry is kept without being used. */
        protected abstract long idleNanos();

        /** Stops waiting for missing data. {@code atLimit} is true if the table ran out of memory. */
        protected abstract void close(boolean atLimit);
    }

    /** A list that is linked through its entries, as each packet moves one to the end. */
    private static final class Queue<K> {
        @Nullable
        Entry<K> oldest;

        @Nullable
        Entry<K> newest;

        long weight;

        void add(Entry<K> entry) {
            entry.queue = this;
            entry.older = newest;
            if (newest == null) {
                oldest = entry;
            } else {
                newest.newer = entry;
            }
            newest = entry;
            weight += entry.countedWeight;
        }

        void remove(Entry<K> entry) {
            if (entry.older == null) {
                oldest = entry.newer;
            } else {
                entry.older.newer = entry.newer;
            }
            if (entry.newer == null) {
                newest = entry.older;
            } else {
                entry.newer.older = entry.older;
            }
            entry.queue = null;
            entry.older = null;
            entry.newer = null;
            weight -= entry.countedWeight;
        }
    }

    private final long limitInBytes;
    private final Map<K, V> byKey = new HashMap<>();
    private final Queue<K> opening = new Queue<>();
    private final Queue<K> fresh = new Queue<>();
    private final Queue<K> established = new Queue<>();
    private final Queue<K> ended = new Queue<>();
    private final List<Queue<K>> queues = List.of(opening, fresh, established, ended);
    private long weight;
    private long now = Hole.ALWAYS;
    private long nextExpiry = Hole.ALWAYS;

    public BoundedTable(long limitInBytes) {
        this.limitInBytes = limitInBytes;
    }

    /** The entry with this key. First it closes those that have to go, which may deliver messages. */
    public @Nullable V get(K key, long clock) {
        advance(clock);
        V value = byKey.get(key);
        if (value == null) {
            return null;
        }
        Entry<K> entry = value;
        if (hasExpired(entry)) {
            drop(entry, false);
            return null;
        }
        entry.lastUse = now;
        if (entry.newer != null) {
            Queue<K> queue = requireNonNull(entry.queue);
            queue.remove(entry);
            queue.add(entry);
        }
        return value;
    }

    /** Closes the entries that are idle or over the limit. Call it before a {@link #put} that follows no {@link #get}. */
    public void advance(long clock) {
        now = Math.max(now, clock);
        if (now >= nextExpiry) {
            nextExpiry = now + Times.SECOND;
            expire();
        }
        while (isOverLimit()) {
            evictOne();
        }
    }

    private boolean isOverLimit() {
        return weight > limitInBytes || hasTooManyOpening();
    }

    private boolean hasTooManyOpening() {
        return opening.weight > limitInBytes / OPENING_SHARE;
    }

    private void expire() {
        for (Queue<K> queue : queues) {
            for (Entry<K> oldest; (oldest = queue.oldest) != null; ) {
                if (hasExpired(oldest)) {
                    drop(oldest, false);
                } else if (staysInItsQueue(oldest)) {
                    break;
                }
            }
        }
    }

    private boolean hasExpired(Entry<K> entry) {
        return now - entry.lastUse > entry.idleNanos();
    }

    private void evictOne() {
        Queue<K> heaviest = fresh;
        for (Queue<K> queue : queues) {
            heaviest = queue.weight > heaviest.weight ? queue : heaviest;
        }
        Entry<K> oldest = requireNonNull((hasTooManyOpening() ? opening : heaviest).oldest);
        if (staysInItsQueue(oldest) && isOverLimit()) {
            drop(oldest, true);
        }
    }

    /** Counts an entry again, as a timer or its peer may have changed it since its last packet. */
    private boolean staysInItsQueue(Entry<K> entry) {
        Queue<K> before = requireNonNull(entry.queue);
        recount(entry);
        return before.equals(entry.queue);
    }

    /** Adds an entry in the place of any other with its key, or takes note of its present weight and stage. */
    public void put(V value) {
        Entry<K> entry = value;
        if (entry.queue == null) {
            V replaced = byKey.put(entry.key, value);
            if (replaced != null) {
                unlink(replaced);
            }
            entry.lastUse = now;
            entry.countedWeight = 0;
            queueFor(entry).add(entry);
        }
        recount(entry);
    }

    private Queue<K> queueFor(Entry<K> entry) {
        return switch (entry.stage()) {
            case OPENING -> opening;
            case NEW -> fresh;
            case ESTABLISHED -> established;
            case ENDED -> ended;
        };
    }

    private void recount(Entry<K> entry) {
        Queue<K> queue = requireNonNull(entry.queue);
        int growth = entry.weightInBytes() - entry.countedWeight;
        entry.countedWeight += growth;
        queue.weight += growth;
        weight += growth;
        Queue<K> due = queueFor(entry);
        if (!due.equals(queue)) {
            queue.remove(entry);
            due.add(entry);
        }
    }

    /** Takes an entry out without closing it, if it is in the table. */
    public void remove(Entry<K> entry) {
        if (entry.queue != null) {
            byKey.remove(entry.key);
            unlink(entry);
        }
    }

    private void unlink(Entry<K> entry) {
        weight -= entry.countedWeight;
        requireNonNull(entry.queue).remove(entry);
    }

    private void drop(Entry<K> entry, boolean atLimit) {
        remove(entry);
        entry.close(atLimit);
    }

    public void closeAll() {
        while (!byKey.isEmpty()) {
            for (Queue<K> queue : queues) {
                while (queue.oldest != null) {
                    drop(queue.oldest, false);
                }
            }
        }
    }
}
