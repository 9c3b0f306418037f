package dev.lookback.engine.store;

import static dev.lookback.engine.store.IntPage.NOT_IN_FILE;
import static dev.lookback.engine.store.IntPage.PAGE_SIZE;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Gives out the arrays of pages, and uses them again once they are dropped, so that a steady window makes no garbage. Beyond
 * its share of the heap, it moves the oldest full pages to a {@link PageFile}. Look-ups mostly concern recent messages.
 */
final class IntPagePool {
    /** How many pages that were read back stay in the heap. */
    private static final int MAX_READ_BACK = 64;

    private final long maxInHeap;
    private final PageFile file;
    private final Deque<int[]> free = new ArrayDeque<>();
    /** Those that are not in the file, the oldest first. */
    private final Set<IntPage> full = new LinkedHashSet<>();

    private final Deque<IntPage> readBack = new ArrayDeque<>();
    private long made;

    IntPagePool(long bytesInHeap, Path folder) {
        this.file = new PageFile(folder);
        this.maxInHeap = bytesInHeap / (Integer.BYTES * PAGE_SIZE);
    }

    /** The array for a page that follows another, which is then full. */
    int[] takeAfter(IntPage previous) {
        if (ints(previous).length > 0) {
            full.add(previous);
        }
        if (free.isEmpty() && full.size() > maxInHeap) {
            moveToFile(full.iterator().next());
        }
        if (!free.isEmpty()) {
            return free.pop();
        }
        made++;
        return new int[PAGE_SIZE];
    }

    private void moveToFile(IntPage page) {
        page.placeInFile = file.write(ints(page));
        if (page.placeInFile != NOT_IN_FILE) {
            full.remove(page);
            free.push(ints(page));
            page.content = null;
        }
    }

    /** The array of a page. It holds that page until the next one is taken. */
    int[] ints(IntPage page) {
        int[] content = page.content;
        return content != null ? content : readBack(page);
    }

    private int[] readBack(IntPage page) {
        if (readBack.size() == MAX_READ_BACK) {
            readBack.removeFirst().content = null;
        }
        readBack.add(page);
        page.content = file.read(page.placeInFile);
        return page.content;
    }

    /** How many arrays it has had to make for new pages. */
    long made() {
        return made;
    }

    void giveBack(IntPage page) {
        if (page.placeInFile != NOT_IN_FILE) {
            file.free(page.placeInFile);
        } else {
            full.remove(page);
            free.push(ints(page));
        }
    }

    /** Leaves the free arrays to the collector. */
    void release() {
        free.clear();
    }

    /** Deletes the file. No page may be read after that. */
    void close() {
        file.close();
    }
}
