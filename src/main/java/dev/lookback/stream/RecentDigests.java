package dev.lookback.stream;

/**
 * The digests of recent messages, each kept until a time of its own, which tell a retransmission. Keeping the messages
 * themselves for a minute would take ten times the memory. Every message is looked up here, so this is a hash table in
 * one plain array, with linear probing.
 */
final class RecentDigests {
    private static final int SMALLEST = 256;

    /** Pairs of a digest and its expiry. A digest of 0 marks a free pair. */
    private long[] table = new long[2 * SMALLEST];

    private int used;

    @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the reads.
    private long touched;

    /** Keeps a digest until {@code expiry}, and returns whether it was there already and had not expired. */
    boolean put(long digest, long expiry, long now) {
        int at = find(table, digest | 1);
        boolean known = table[at] != 0 && table[at + 1] >= now;
        table[at + 1] = expiry;
        if (table[at] == 0) {
            table[at] = digest | 1;
            if (++used * 5L > table.length * 2L) {
                sweep(now);
            }
        }
        return known;
    }

    /** Reads the place of a digest into the processor's cache. */
    void prefetch(long digest) {
        touched += table[home(table, digest)];
    }

    /** Scales the digest to the table, which can so have any size. */
    private static int home(long[] pairs, long digest) {
        return (int) (((digest >>> 32) * pairs.length) >>> 32) & ~1;
    }

    private static int find(long[] pairs, long digest) {
        int at = home(pairs, digest);
        while (pairs[at] != 0 && pairs[at] != digest) {
            at = at + 2 == pairs.length ? 0 : at + 2;
        }
        return at;
    }

    /** Frees the expired pairs of a table that is four fifths full. That is in place, if about half of it stays in use. */
    private void sweep(long now) {
        long[] old = table;
        used = 0;
        for (int at = 0; at < old.length; at += 2) {
            used += old[at] != 0 && old[at + 1] >= now ? 1 : 0;
        }
        int size = 2 * Math.max(SMALLEST, 2 * used);
        table = size > old.length * 5L / 4 || size < old.length / 2 ? new long[size] : old;
        // Starting at a free pair makes this safe in place: a pair can only move to a place that was already swept.
        int free = 0;
        while (old[free] != 0) {
            free += 2;
        }
        for (int i = 2; i < old.length; i += 2) {
            int from = free + i < old.length ? free + i : free + i - old.length;
            long digest = old[from];
            old[from] = 0;
            if (digest != 0 && old[from + 1] >= now) {
                int to = find(table, digest);
                table[to] = digest;
                table[to + 1] = old[from + 1];
            }
        }
    }
}
