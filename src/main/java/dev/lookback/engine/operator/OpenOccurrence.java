package dev.lookback.engine.operator;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.event.Message;
import dev.lookback.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** A trigger with several clauses, some of which wait for later messages. It gives the verdict as soon as that is certain. */
final class OpenOccurrence implements OutcomeListener, PendingOutcome {
    /** For each leaf of the tree. */
    final @Nullable ClauseOutcome[] outcomes;

    final @Nullable StepWaiter[] waiters;
    private final ClauseTree tree;
    private final OutcomeListener listener;

    OpenOccurrence(ClauseTree tree, @Nullable ClauseOutcome[] outcomes, OutcomeListener listener) {
        this.tree = tree;
        this.outcomes = outcomes;
        this.waiters = new StepWaiter[outcomes.length];
        this.listener = listener;
    }

    @Override
    public void decided(int leaf, Message trigger, long position, ClauseOutcome outcome) {
        outcomes[leaf] = outcome;
        ClauseOutcome whole = tree.fold(outcomes);
        if (whole != null) {
            cancel();
            listener.decided(0, trigger, position, whole);
        }
    }

    boolean isOpen() {
        return tree.fold(outcomes) == null;
    }

    /** Whether a step has counted the message at this position and waits on, and no step knows more than a count. */
    boolean hasOnlyCounted(long position) {
        boolean counted = false;
        for (int leaf = 0; leaf < waiters.length; leaf++) {
            StepWaiter waiter = waiters[leaf];
            if (waiter != null && outcomes[leaf] == null) {
                if (!waiter.isWaiting() || waiter.ofNearest == null || waiter.ofNearest.verdict() != Verdict.PASS) {
                    return false;
                }
                counted |= waiter.count > 0 && waiter.lastPosition == position;
            }
        }
        return counted;
    }

    @Override
    public void cancel() {
        for (StepWaiter waiter : waiters) {
            if (waiter != null) {
                waiter.cancel();
            }
        }
    }
}
