package dev.lookback.engine.operator;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Parked occurrences by the hashes of the keys that they wait for, in chains that run through arrays. No key is kept, as it
 * does no harm to wake one whose key only has the same hash. One that has left stays until the arrays are full.
 */
final class ParkedByKey {
    private static final int SPARE = 512;
    private static final int END = 0;

    /** The newest entry of each bucket. Entries count from 1. */
    private int[] newest = {END};

    private int[] older = {END};
    private int[] hashes = {0};
    private @Nullable ParkedOccurrence[] occurrences = {null};
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    /** All the hashes of one occurrence must be added in a row. */
    void add(int hash, ParkedOccurrence occurrence) {
        for (int at = newest[bucket(hash)]; at != END && occurrences[at] == occurrence; at = older[at]) {
            if (hashes[at] == hash) {
                return;
            }
        }
        if (size + 1 == occurrences.length) {
            compact();
        }
        link(hash, occurrence);
    }

    private int bucket(int hash) {
        return hash & (newest.length - 1);
    }

    private void link(int hash, ParkedOccurrence occurrence) {
        size++;
        occurrences[size] = occurrence;
        hashes[size] = hash;
        older[size] = newest[bucket(hash)];
        newest[bucket(hash)] = size;
    }

    /** Adds those that wait under a hash to a list, and takes those that have left out of its chain. */
    void find(int hash, List<ParkedOccurrence> found) {
        int newer = END;
        for (int at = newest[bucket(hash)]; at != END; at = older[at]) {
            if (hashes[at] != hash) {
                newer = at;
            } else if (requireNonNull(occurrences[at]).isWaiting()) {
                found.add(requireNonNull(occurrences[at]));
                newer = at;
            } else if (newer == END) {
                newest[bucket(hash)] = older[at];
            } else {
                older[newer] = older[at];
            }
        }
    }

    /** Drops those that have left, and makes room for a third as many again as remain. */
    void compact() {
        int kept = 0;
        for (int at = 1; at <= size; at++) {
            if (requireNonNull(occurrences[at]).isWaiting()) {
                occurrences[++kept] = occurrences[at];
                hashes[kept] = hashes[at];
            }
        }
        Arrays.fill(occurrences, kept + 1, size + 1, null);
        int capacity = kept + kept / 3 + SPARE;
        occurrences = Arrays.copyOf(occurrences, capacity);
        hashes = Arrays.copyOf(hashes, capacity);
        older = new int[capacity];
        newest = new int[Integer.highestOneBit(capacity)];
        size = 0;
        while (size < kept) {
            link(hashes[size + 1], requireNonNull(occurrences[size + 1]));
        }
    }
}
