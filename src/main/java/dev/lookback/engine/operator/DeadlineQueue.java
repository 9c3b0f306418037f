package dev.lookback.engine.operator;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Waiters or parked occurrences by the time that they are next due, in a binary heap. A waiter that is done stays in the
 * heap until it comes up or the heap has doubled, which spares each waiter from knowing its place.
 */
final class DeadlineQueue<T extends DeadlineQueue.Item> {
    private static final int MIN_SWEEP = 64;

    /** A waiter or a parked occurrence. */
    interface Item {
        boolean isWaiting();
    }

    private long[] times = new long[16];
    private @Nullable Item[] items = new Item[16];
    private int size;
    private int sweepAt = MIN_SWEEP;

    void add(long time, T item) {
        if (size >= sweepAt) {
            retain(Item::isWaiting);
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            items = Arrays.copyOf(items, 2 * size);
        }
        int at = size++;
        for (; at > 0 && times[(at - 1) / 2] > time; at = (at - 1) / 2) {
            move((at - 1) / 2, at);
        }
        set(at, time, item);
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** {@link Long#MAX_VALUE} if it is empty. */
    long firstTime() {
        return size == 0 ? Long.MAX_VALUE : times[0];
    }

    T removeFirst() {
        T first = item(0);
        move(--size, 0);
        siftDown(0);
        items[size] = null;
        return first;
    }

    /** The filter must not add to the queue. It gets the items in no particular order. */
    void retain(Predicate<T> filter) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (filter.test(item(i))) {
                move(i, kept++);
            }
        }
        boolean removed = kept < size;
        Arrays.fill(items, kept, size, null);
        size = kept;
        sweepAt = Math.max(MIN_SWEEP, 2 * size);
        for (int i = size / 2 - 1; removed && i >= 0; i--) {
            siftDown(i);
        }
    }

    private void siftDown(int from) {
        long time = times[from];
        Item item = items[from];
        int at = from;
        for (int child; (child = 2 * at + 1) < size; at = child) {
            child += child + 1 < size && times[child + 1] < times[child] ? 1 : 0;
            if (times[child] >= time) {
                break;
            }
            move(child, at);
        }
        set(at, time, item);
    }

    @SuppressWarnings("unchecked") // Only add() fills the array.
    private T item(int at) {
        return (T) requireNonNull(items[at]);
    }

    private void move(int from, int to) {
        set(to, times[from], items[from]);
    }

    private void set(int at, long time, @Nullable Item item) {
        times[at] = time;
        items[at] = item;
    }
}
