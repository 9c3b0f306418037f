package dev.lookback.engine.operator;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.event.Message;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A trigger with several clauses, some of which wait for later messages. It gives the verdict as soon as that is certain. */
final class OpenOccurrence implements OutcomeListener, PendingOutcome {
    private final ClauseTree tree;
    private final @Nullable ClauseOutcome[] outcomes;
    private final OutcomeListener listener;
    private final List<PendingOutcome> waiters = new ArrayList<>(2);

    OpenOccurrence(ClauseTree tree, @Nullable ClauseOutcome[] outcomes, OutcomeListener listener) {
        this.tree = tree;
        this.outcomes = outcomes;
        this.listener = listener;
    }

    void add(PendingOutcome waiter) {
        waiters.add(waiter);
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

    @Override
    public void cancel() {
        waiters.forEach(PendingOutcome::cancel);
    }
}
