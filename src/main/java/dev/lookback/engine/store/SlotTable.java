package dev.lookback.engine.store;

import java.util.function.LongPredicate;
import java.util.function.LongToIntFunction;

/** The upkeep of a hash table with linear probing whose slots are longs, with 0 for an empty one. Its size is a power of two. */
public final class SlotTable {
    public static final int MIN_SIZE = 64;

    private SlotTable() {}

    public static int count(long[] table, LongPredicate isLive) {
        int live = 0;
        for (long slot : table) {
            live += isLive.test(slot) ? 1 : 0;
        }
        return live;
    }

    /** Returns a table of the live slots alone. That is the same array, unless it is too small or too large for {@code room}. */
    public static long[] swept(long[] old, int room, LongPredicate isLive, LongToIntFunction hash) {
        int size = Math.max(MIN_SIZE, Integer.highestOneBit(room) * 2);
        long[] table = size > old.length || size < old.length / 2 ? new long[size] : old;
        // From an empty slot on, each entry can only move back, to where the sweep has been.
        int empty = 0;
        while (old[empty] != 0) {
            empty++;
        }
        for (int i = 1; i < old.length; i++) {
            int from = (empty + i) & (old.length - 1);
            long slot = old[from];
            old[from] = 0;
            if (isLive.test(slot)) {
                int at = hash.applyAsInt(slot) & (table.length - 1);
                while (table[at] != 0) {
                    at = (at + 1) & (table.length - 1);
                }
                table[at] = slot;
            }
        }
        return table;
    }
}
