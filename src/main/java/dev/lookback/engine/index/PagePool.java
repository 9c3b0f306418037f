package dev.lookback.engine.index;

import dev.lookback.event.value.FieldShape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The pages of all logs of one engine. They are cut from large arrays, which the collector need not move, and are used
 * again once dropped, so that a steady window makes no garbage.
 */
public final class PagePool {
    static final int PAGE_BITS = 11;
    static final int PAGE_SIZE = 1 << PAGE_BITS;

    /** Just under a megabyte, so that with its header an array fills a collector's region instead of spilling over. */
    private static final int MAX_PAGES_AT_ONCE = 63;

    /** A part of an array, with its log's bookkeeping. */
    static final class Page {
        final long[] words;
        final int start;
        final int size;
        final List<FieldShape> shapes = new ArrayList<>(0);
        long lastClock;
        int entries;

        Page(long[] words, int start, int size) {
            this.words = words;
            this.start = start;
            this.size = size;
        }
    }

    private final Deque<Page> free = new ArrayDeque<>();
    private int made;

    /** An empty page of the usual size or, if that is too small, of this one. */
    Page take(int size) {
        if (size > PAGE_SIZE) {
            return new Page(new long[size], 0, size);
        }
        if (free.isEmpty()) {
            int count = Math.min(MAX_PAGES_AT_ONCE, 1 + made / 4);
            long[] words = new long[count * PAGE_SIZE];
            for (int i = 0; i < count; i++) {
                free.add(new Page(words, i * PAGE_SIZE, PAGE_SIZE));
            }
            made += count;
        }
        return free.pop();
    }

    /** Leaves the free pages to the collector. */
    public void release() {
        free.clear();
    }

    void giveBack(Page page) {
        if (page.size == PAGE_SIZE) {
            page.shapes.clear();
            page.entries = 0;
            free.push(page);
        }
    }
}
