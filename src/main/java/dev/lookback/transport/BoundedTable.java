package dev.lookback.transport;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import com.github.benmanes.caffeine.cache.RemovalCause;
import dev.lookback.support.Times;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Reassembly state in a Caffeine cache that is bounded in bytes and ticks on trace time. Whatever leaves it is closed,
 * so that data is never dropped without a hole. The cache is built on first use, as most traces need only one table.
 */
final class BoundedTable<K, V extends BoundedTable.Entry> {
    /** What a table holds. */
    interface Entry {
        /** Roughly the memory that it holds. */
        int weightInBytes();

        /** How long it stays when nothing touches it. */
        long idleNanos();

        /** Gives up on whatever it waits for. */
        void close(boolean atLimit);
    }

    /** For this long, what was found is found again without asking the cache, which then counts it idle a little early. */
    private static final long FRESH = 100 * Times.MILLISECOND;

    private record Recent<K, V>(K key, V value, long since) {}

    private record Evicted(Entry entry, boolean atLimit) {}

    private final long limitInBytes;
    private final Queue<Evicted> evicted = new ArrayDeque<>();
    private final List<@Nullable Recent<K, V>> recent = new ArrayList<>(Collections.nCopies(64, null));
    private @Nullable Cache<K, V> cache;
    private long now;

    BoundedTable(long limitInBytes) {
        this.limitInBytes = limitInBytes;
    }

    private Cache<K, V> cache() {
        if (cache == null) {
            cache = Caffeine.newBuilder()
                    .executor(Runnable::run)
                    .ticker(() -> now)
                    .maximumWeight(limitInBytes)
                    .weigher((K key, V value) -> value.weightInBytes())
                    .expireAfter(Expiry.accessing((K key, V value) -> Duration.ofNanos(value.idleNanos())))
                    .evictionListener(this::noteEviction)
                    .build();
        }
        return cache;
    }

    /** Closing delivers messages, which must not happen inside the cache or in the middle of another packet's. */
    private void noteEviction(@Nullable K key, @Nullable V value, RemovalCause cause) {
        if (key != null && value != null) {
            recent.set(placeOf(key), null);
            evicted.add(new Evicted(value, cause == RemovalCause.SIZE));
        }
    }

    @Nullable
    V get(K key, long clock) {
        tick(clock);
        closeEvicted();
        int place = placeOf(key);
        Recent<K, V> known = recent.get(place);
        if (known != null && now - known.since() < FRESH && known.key().equals(key)) {
            return known.value();
        }
        V value = cache().getIfPresent(key);
        recent.set(place, value == null || evicted.peek() != null ? null : new Recent<>(key, value, now));
        return value;
    }

    private int placeOf(K key) {
        return (key.hashCode() * 0x9E3779B1) >>> 26;
    }

    /** Moves the time on. A {@link #put} with no {@link #get} before it needs this. */
    void tick(long clock) {
        now = Math.max(now, clock);
    }

    /** Adds an entry, or tells the table that its weight or idle time has changed. */
    void put(K key, V value) {
        recent.set(placeOf(key), null);
        cache().put(key, value);
    }

    void remove(K key) {
        recent.set(placeOf(key), null);
        cache().invalidate(key);
    }

    private void closeEvicted() {
        for (Evicted gone; (gone = evicted.poll()) != null; ) {
            gone.entry().close(gone.atLimit());
        }
    }

    void closeAll() {
        if (cache != null) {
            List<V> all = List.copyOf(cache.asMap().values());
            // This also evicts those that have expired unnoticed, which the view above leaves out.
            cache.invalidateAll();
            Collections.fill(recent, null);
            closeEvicted();
            all.forEach(entry -> entry.close(false));
        }
    }
}
