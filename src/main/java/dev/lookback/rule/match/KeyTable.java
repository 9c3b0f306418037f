package dev.lookback.rule.match;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hash table of entries by key, in which a key may have many. The entries hold their own links, so one can leave without
 * a look-up, and costs no further object.
 */
public final class KeyTable<E extends KeyTable.Entry<E>> {
    /** Something that can be in one table. */
    public abstract static class Entry<E extends Entry<E>> {
        /** Null while it is in no table. */
        long @Nullable [] key;

        int hash;
        /** Its neighbours in its bucket. */
        @Nullable
        E older;

        @Nullable
        E newer;
    }

    private List<@Nullable E> buckets = emptyBuckets(16);
    private int size;

    private static <E> List<@Nullable E> emptyBuckets(int count) {
        return new ArrayList<>(Collections.nCopies(count, null));
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Files an entry under one of the keys of a message. */
    public void add(E entry, MessageKeys keys, int index) {
        if (++size > buckets.size() / 2) {
            grow();
        }
        entry.key = Arrays.copyOfRange(keys.words(), keys.from(index), keys.to(index));
        entry.hash = keys.hash(index);
        link(entry);
    }

    private int bucket(int hash) {
        return hash & (buckets.size() - 1);
    }

    private void link(E entry) {
        entry.newer = null;
        entry.older = buckets.set(bucket(entry.hash), entry);
        if (entry.older != null) {
            entry.older.newer = entry;
        }
    }

    private void grow() {
        List<@Nullable E> old = buckets;
        buckets = emptyBuckets(4 * old.size());
        for (E newest : old) {
            E entry = newest;
            while (entry != null && entry.older != null) {
                entry = entry.older;
            }
            while (entry != null) {
                E next = entry.newer;
                link(entry);
                entry = next;
            }
        }
    }

    /** Does nothing if the entry is in no table. */
    public void remove(E entry) {
        if (entry.key == null) {
            return;
        }
        if (entry.older != null) {
            entry.older.newer = entry.newer;
        }
        if (entry.newer != null) {
            entry.newer.older = entry.older;
        } else {
            buckets.set(bucket(entry.hash), entry.older);
        }
        entry.key = null;
        entry.older = null;
        entry.newer = null;
        size--;
    }

    /** The newest entry under one of the keys of a message. */
    public @Nullable E newest(MessageKeys keys, int index) {
        return firstFrom(buckets.get(bucket(keys.hash(index))), keys, index);
    }

    /** The next older entry under the same key. */
    public @Nullable E before(E entry, MessageKeys keys, int index) {
        return firstFrom(entry.older, keys, index);
    }

    private @Nullable E firstFrom(@Nullable E start, MessageKeys keys, int index) {
        E entry = start;
        while (entry != null
                && !(entry.hash == keys.hash(index)
                        && MessageKeys.equal(requireNonNull(entry.key), 0, keys.words(), keys.from(index)))) {
            entry = entry.older;
        }
        return entry;
    }
}
