package dev.lookback.engine.operator;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Waiters by the time that they are next due, in a binary heap. A waiter that is done stays in the heap until it comes
 * up or the heap has doubled, which spares each waiter from knowing its place.
 */
final class DeadlineQueue {
    private static final int MIN_SWEEP = 64;

    private long[] times = new long[16];
    private @Nullable StepWaiter[] waiters = new StepWaiter[16];
    private int size;
    private int sweepAt = MIN_SWEEP;

    void add(long time, StepWaiter waiter) {
        if (size >= sweepAt) {
            sweep();
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            waiters = Arrays.copyOf(waiters, 2 * size);
        }
        int at = size++;
        for (int parent; at > 0 && times[parent = (at - 1) / 2] > time; at = parent) {
            set(at, times[parent], waiters[parent]);
        }
        set(at, time, waiter);
    }

    /** {@link Long#MAX_VALUE} if it is empty. */
    long firstTime() {
        return size == 0 ? Long.MAX_VALUE : times[0];
    }

    StepWaiter removeFirst() {
        StepWaiter first = requireNonNull(waiters[0]);
        size--;
        siftDown(0, times[size], waiters[size]);
        waiters[size] = null;
        return first;
    }

    /** Empties it, in no particular order. */
    void drain(Consumer<StepWaiter> action) {
        for (int i = 0; i < size; i++) {
            action.accept(requireNonNull(waiters[i]));
            waiters[i] = null;
        }
        size = 0;
    }

    private void sweep() {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (requireNonNull(waiters[i]).isWaiting()) {
                set(kept++, times[i], waiters[i]);
            }
        }
        Arrays.fill(waiters, kept, size, null);
        size = kept;
        sweepAt = Math.max(MIN_SWEEP, 2 * size);
        for (int i = size / 2 - 1; i >= 0; i--) {
            siftDown(i, times[i], waiters[i]);
        }
    }

    private void siftDown(int from, long time, @Nullable StepWaiter waiter) {
        int at = from;
        for (int child; (child = 2 * at + 1) < size; at = child) {
            child += child + 1 < size && times[child + 1] < times[child] ? 1 : 0;
            if (times[child] >= time) {
                break;
            }
            set(at, times[child], waiters[child]);
        }
        set(at, time, waiter);
    }

    private void set(int at, long time, @Nullable StepWaiter waiter) {
        times[at] = time;
        waiters[at] = waiter;
    }
}
