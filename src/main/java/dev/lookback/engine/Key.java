package dev.lookback.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One key as an object, for a map. A probe points into a {@link Keys}; only a copy may be stored. */
final class Key implements Comparable<Key> {
    private long[] words = {};
    private int from;
    private int to;
    private int hash;

    Key probe(Keys keys, int index) {
        words = keys.words();
        from = keys.from(index);
        to = keys.to(index);
        hash = keys.hash(index);
        return this;
    }

    Key copy() {
        Key copy = new Key();
        copy.words = Arrays.copyOfRange(words, from, to);
        copy.to = to - from;
        copy.hash = hash;
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key key && Keys.equal(words, from, key.words, key.from);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public int compareTo(Key other) {
        return Arrays.compare(words, from, to, other.words, other.from, other.to);
    }
}
