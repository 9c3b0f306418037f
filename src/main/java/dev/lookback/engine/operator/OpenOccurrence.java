package dev.lookback.engine.operator;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.event.Message;
import org.jspecify.annotations.Nullable;

/** A trigger whose verdict waits for later messages. */
final class OpenOccurrence {
    final Message trigger;
    final long position;
    private final InvariantMonitor monitor;
    private final @Nullable ClauseOutcome[] leaves;
    private final @Nullable StepWaiter[] waiters;

    OpenOccurrence(InvariantMonitor monitor, Message trigger, long position, @Nullable ClauseOutcome[] leaves) {
        this.monitor = monitor;
        this.trigger = trigger;
        this.position = position;
        this.leaves = leaves;
        this.waiters = new StepWaiter[leaves.length];
    }

    StepWaiter waiterFor(int leaf) {
        StepWaiter waiter = new StepWaiter(this, leaf);
        waiters[leaf] = waiter;
        return waiter;
    }

    /** Takes the outcome of one forward step, and gives the verdict as soon as it is certain. */
    void decide(StepWaiter waiter, ClauseOutcome outcome) {
        waiter.stopWaiting();
        leaves[waiter.leaf] = outcome;
        ClauseOutcome whole = monitor.fold(leaves);
        if (whole != null) {
            for (StepWaiter other : waiters) {
                if (other != null) {
                    other.stopWaiting();
                }
            }
            monitor.collector().count(trigger, position, whole);
        }
    }
}
