package dev.lookback.procedure.key;

import dev.lookback.rule.match.MapKey;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** The keys that were seen in the last stretch of time, each with the position at which it was last seen. */
public final class RecentKeys {
    private record Sighting(long clock, long position) {}

    /** The oldest comes first. */
    private final Map<MapKey, Sighting> sightings = new LinkedHashMap<>();

    private long window;

    public RecentKeys(long window) {
        this.window = window;
    }

    public void keepFor(long nanos) {
        window = Math.max(window, nanos);
    }

    public void put(MapKey key, long clock, long position) {
        sightings.remove(key);
        sightings.put(key, new Sighting(clock, position));
        Iterator<Sighting> oldestFirst = sightings.values().iterator();
        while (oldestFirst.next().clock() < clock - window) {
            oldestFirst.remove();
        }
    }

    boolean isEmpty() {
        return sightings.isEmpty();
    }

    public boolean has(MapKey key, long clock) {
        return hasSince(key, clock - window);
    }

    public boolean hasSince(MapKey key, long clock) {
        Sighting last = sightings.get(key);
        return last != null && last.clock() >= clock;
    }

    public boolean hasAfter(MapKey key, long position) {
        Sighting last = sightings.get(key);
        return last != null && last.position() > position;
    }
}
