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
 * Reassembly state in a Caffeine cache that is bounded in bytes and expires by trace time. Each evicted entry is
 * closed, so it can report a hole for its data. The cache is built on first use, as most traces need only one table.
 */
public final class BoundedTable<K, V extends BoundedTable.Entry> {
    /** A value in the table. */
    public interface Entry {
        /** Roughly the memory that it holds. */
        int weightInBytes();

        /** How long the entry is kept without being accessed. */
        long idleNanos();

        /** Stops waiting for missing data. {@code atLimit} is true if the table ran out of memory. */
        void close(boolean atLimit);
    }

    /** Repeated look-ups within this time bypass Caffeine, so an entry can expire this much too early. */
    private static final long RECENT_NANOS = 100 * Times.MILLISECOND;

    private record Recent<K, V>(K key, V value, long since) {}

    private record Evicted(Entry entry, boolean atLimit) {}

    private final long limitInBytes;
    private final Queue<Evicted> evicted = new ArrayDeque<>();
    private final List<@Nullable Recent<K, V>> recent = new ArrayList<>(Collections.nCopies(64, null));
    private @Nullable Cache<K, V> cache;
    private long now;

    public BoundedTable(long limitInBytes) {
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

    /** Queues the entry to be closed later. Closing delivers messages, which is not safe inside the cache. */
    private void noteEviction(@Nullable K key, @Nullable V value, RemovalCause cause) {
        if (key != null && value != null) {
            recent.set(recentIndex(key), null);
            evicted.add(new Evicted(value, cause == RemovalCause.SIZE));
        }
    }

    public @Nullable V get(K key, long clock) {
        tick(clock);
        closeEvicted();
        int index = recentIndex(key);
        Recent<K, V> known = recent.get(index);
        if (known != null && now - known.since() < RECENT_NANOS && known.key().equals(key)) {
            return known.value();
        }
        V value = cache().getIfPresent(key);
        recent.set(index, value == null || evicted.peek() != null ? null : new Recent<>(key, value, now));
        return value;
    }

    private int recentIndex(K key) {
        return (key.hashCode() * 0x9E3779B1) >>> 26;
    }

    /** Advances the table's clock. Call it before a {@link #put} that does not follow a {@link #get}. */
    public void tick(long clock) {
        now = Math.max(now, clock);
    }

    /** Adds an entry, or tells the table that its weight or idle time has changed. */
    public void put(K key, V value) {
        recent.set(recentIndex(key), null);
        cache().put(key, value);
    }

    public void remove(K key) {
        recent.set(recentIndex(key), null);
        cache().invalidate(key);
    }

    private void closeEvicted() {
        for (Evicted gone; (gone = evicted.poll()) != null; ) {
            gone.entry().close(gone.atLimit());
        }
    }

    public void closeAll() {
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
