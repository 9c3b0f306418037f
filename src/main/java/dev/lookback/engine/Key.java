package dev.lookback.engine;

import dev.lookback.event.Bytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One key as an object, for a map. A probe points into a {@link Keys}; only a copy may be stored. */
final class Key implements Comparable<Key> {
    private byte[] bytes = {};
    private int from;
    private int to;
    private int hash;

    Key probe(Keys keys, int index) {
        bytes = keys.bytes();
        from = keys.from(index);
        to = keys.to(index);
        hash = keys.hash(index);
        return this;
    }

    Key copy() {
        Key copy = new Key();
        copy.bytes = Arrays.copyOfRange(bytes, from, to);
        copy.to = to - from;
        copy.hash = hash;
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key key && Bytes.equal(bytes, from, to, key.bytes, key.from, key.to);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public int compareTo(Key other) {
        return Arrays.compare(bytes, from, to, other.bytes, other.from, other.to);
    }
}
