package dev.lookback.event;

/**
 * Digests of recent packets or messages, each kept until a time of its own. It is asked once for every message, so
 * it is two plain arrays. Two different messages share a 64-bit digest too rarely to matter.
 */
public final class RecentDigests {
    /** What {@link #put} returns for a digest that is not there. */
    public static final long ABSENT = Long.MIN_VALUE;

    private static final int SMALLEST = 256;

    /** Pairs of a digest and its expiry. A digest of 0 marks a free pair. */
    private long[] table = new long[2 * SMALLEST];

    private int used;

    /** Keeps a digest until {@code expiry}, and returns the expiry it had, unless that was before {@code now}. */
    public long put(long digest, long expiry, long now) {
        int at = find(table, digest | 1);
        long before = table[at] == 0 || table[at + 1] < now ? ABSENT : table[at + 1];
        table[at + 1] = expiry;
        if (table[at] == 0) {
            table[at] = digest | 1;
            if (++used * 8L > table.length * 3L) {
                rebuild(now);
            }
        }
        return before;
    }

    private static int find(long[] pairs, long digest) {
        int mask = pairs.length - 2;
        int at = (int) (digest >>> 32) & mask;
        while (pairs[at] != 0 && pairs[at] != digest) {
            at = (at + 2) & mask;
        }
        return at;
    }

    private void rebuild(long now) {
        used = 0;
        for (int at = 0; at < table.length; at += 2) {
            used += table[at] != 0 && table[at + 1] >= now ? 1 : 0;
        }
        long[] fresh = new long[2 * Math.max(SMALLEST, Integer.highestOneBit(used * 2) * 2)];
        for (int at = 0; at < table.length; at += 2) {
            if (table[at] != 0 && table[at + 1] >= now) {
                System.arraycopy(table, at, fresh, find(fresh, table[at]), 2);
            }
        }
        table = fresh;
    }
}
