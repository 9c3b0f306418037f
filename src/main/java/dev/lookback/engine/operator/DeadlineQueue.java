package dev.lookback.engine.operator;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Waiters and parked triggers by the time that they are next due, in a binary heap. A waiter that is done stays in the
 * heap until it comes up or the heap has doubled, which spares each waiter from knowing its place.
 */
final class DeadlineQueue {
    private static final int MIN_SWEEP = 64;

    /** Takes what was due: a waiter, or else the address of a parked trigger. */
    interface Receiver {
        void take(long time, @Nullable StepWaiter waiter, long address);
    }

    /** Chooses among waiters and parked triggers. */
    interface Filter {
        boolean keeps(@Nullable StepWaiter waiter, long address);
    }

    private long[] times = new long[16];
    private long[] addresses = new long[16];
    private @Nullable StepWaiter[] waiters = new StepWaiter[16];
    private int size;
    private int sweepAt = MIN_SWEEP;

    void add(long time, @Nullable StepWaiter waiter, long address) {
        if (size >= sweepAt) {
            sweep();
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            addresses = Arrays.copyOf(addresses, 2 * size);
            waiters = Arrays.copyOf(waiters, 2 * size);
        }
        int at = size++;
        for (; at > 0 && times[(at - 1) / 2] > time; at = (at - 1) / 2) {
            move((at - 1) / 2, at);
        }
        set(at, time, waiter, address);
    }

    /** {@link Long#MAX_VALUE} if it is empty. */
    long firstTime() {
        return size == 0 ? Long.MAX_VALUE : times[0];
    }

    /** The receiver may add to the queue. */
    void removeFirst(Receiver receiver) {
        long time = times[0];
        long address = addresses[0];
        StepWaiter waiter = waiters[0];
        move(--size, 0);
        siftDown(0);
        waiters[size] = null;
        receiver.take(time, waiter, address);
    }

    /** Empties it, in no particular order. */
    void drain(Receiver receiver) {
        for (int i = 0; i < size; i++) {
            receiver.take(times[i], waiters[i], addresses[i]);
            waiters[i] = null;
        }
        size = 0;
    }

    private void sweep() {
        retain((waiter, address) -> waiter == null || waiter.isWaiting());
    }

    /** The filter must not add to the queue. */
    void retain(Filter filter) {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (filter.keeps(waiters[i], addresses[i])) {
                move(i, kept++);
            }
        }
        boolean removed = kept < size;
        Arrays.fill(waiters, kept, size, null);
        size = kept;
        sweepAt = Math.max(MIN_SWEEP, 2 * size);
        for (int i = size / 2 - 1; removed && i >= 0; i--) {
            siftDown(i);
        }
    }

    private void siftDown(int from) {
        long time = times[from];
        long address = addresses[from];
        StepWaiter waiter = waiters[from];
        int at = from;
        for (int child; (child = 2 * at + 1) < size; at = child) {
            child += child + 1 < size && times[child + 1] < times[child] ? 1 : 0;
            if (times[child] >= time) {
                break;
            }
            move(child, at);
        }
        set(at, time, waiter, address);
    }

    private void move(int from, int to) {
        set(to, times[from], waiters[from], addresses[from]);
    }

    private void set(int at, long time, @Nullable StepWaiter waiter, long address) {
        times[at] = time;
        waiters[at] = waiter;
        addresses[at] = address;
    }
}
