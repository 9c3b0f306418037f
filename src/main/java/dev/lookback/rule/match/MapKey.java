package dev.lookback.rule.match;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One key as an object, for a map. A probe points into a {@link MessageKeys}; only a copy may be stored. */
public final class MapKey implements Comparable<MapKey> {
    private long[] words = {};
    private int from;
    private int to;
    private int hash;

    public MapKey probe(MessageKeys keys, int index) {
        words = keys.words();
        from = keys.from(index);
        to = keys.to(index);
        hash = keys.hash(index);
        return this;
    }

    public MapKey copy() {
        MapKey copy = new MapKey();
        copy.words = Arrays.copyOfRange(words, from, to);
        copy.to = to - from;
        copy.hash = hash;
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MapKey key && MessageKeys.equal(words, from, key.words, key.from);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public int compareTo(MapKey other) {
        return Arrays.compare(words, from, to, other.words, other.from, other.to);
    }
}
