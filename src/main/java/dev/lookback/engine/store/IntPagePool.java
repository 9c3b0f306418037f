package dev.lookback.engine.store;

import java.util.ArrayDeque;
import java.util.Deque;

/** Arrays of ints that are used again once dropped, so that a steady window makes no garbage. */
final class IntPagePool {
    static final int PAGE_BITS = 12;
    static final int PAGE_SIZE = 1 << PAGE_BITS;

    private final Deque<int[]> free = new ArrayDeque<>();
    private long made;

    /** Where in its page an address is. */
    static int offset(int address) {
        return address & (PAGE_SIZE - 1);
    }

    int[] take() {
        if (!free.isEmpty()) {
            return free.pop();
        }
        made++;
        return new int[PAGE_SIZE];
    }

    /** How many pages it has had to make. */
    long made() {
        return made;
    }

    void giveBack(int[] page) {
        free.push(page);
    }

    /** Leaves the free pages to the collector. */
    void release() {
        free.clear();
    }
}
