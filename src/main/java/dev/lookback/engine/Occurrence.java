package dev.lookback.engine;

import dev.lookback.event.Message;
import org.jspecify.annotations.Nullable;

/** A trigger whose verdict waits for later messages. */
final class Occurrence {
    final Message trigger;
    final long position;
    private final Monitor monitor;
    private final @Nullable Outcome[] leaves;
    private final @Nullable Waiter[] waiters;

    Occurrence(Monitor monitor, Message trigger, long position, @Nullable Outcome[] leaves) {
        this.monitor = monitor;
        this.trigger = trigger;
        this.position = position;
        this.leaves = leaves;
        this.waiters = new Waiter[leaves.length];
    }

    Waiter waiterFor(int leaf) {
        Waiter waiter = new Waiter(this, leaf);
        waiters[leaf] = waiter;
        return waiter;
    }

    /** Takes the outcome of one forward step, and gives the verdict as soon as it is certain. */
    void decide(Waiter waiter, Outcome outcome) {
        waiter.stopWaiting();
        leaves[waiter.leaf] = outcome;
        Outcome whole = monitor.fold(leaves);
        if (whole != null) {
            for (Waiter other : waiters) {
                if (other != null) {
                    other.stopWaiting();
                }
            }
            monitor.tally().count(trigger, position, whole);
        }
    }
}
