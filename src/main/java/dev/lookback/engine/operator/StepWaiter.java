package dev.lookback.engine.operator;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.engine.state.MessageRef;
import dev.lookback.event.Message;
import dev.lookback.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** One trigger's wait on one forward step, and then on the step's {@code then}. */
final class StepWaiter implements OutcomeListener, PendingOutcome, DeadlineQueue.Item {
    final Message trigger;
    final long position;

    /** The two ends of its window on the trace's clock. */
    final long opens;

    final long deadline;

    private final ForwardStep step;
    private final OutcomeListener listener;
    private final int leaf;

    /** Its places in the step's indexes. */
    WaiterIndex.@Nullable Link links;

    /** Whether it is in the index of candidates yet. */
    boolean isOpen;

    /** Whether the trigger may have keys that truncation removed, for the step and for its {@code until}. */
    boolean keyIncomplete;

    boolean boundKeyIncomplete;

    int count;

    /** The position of the last candidate, which must not count again under another of its keys. */
    long lastPosition;

    @Nullable
    MessageRef nearest;

    /** What the step's {@code require} and {@code then} make of the nearest candidate; null while the {@code then} waits. */
    @Nullable
    ClauseOutcome ofNearest = ClauseOutcome.PASS;

    private @Nullable PendingOutcome then;
    private boolean waiting = true;

    StepWaiter(
            ForwardStep step,
            Message trigger,
            long position,
            long opens,
            long deadline,
            OutcomeListener listener,
            int leaf) {
        this.step = step;
        this.trigger = trigger;
        this.position = position;
        this.lastPosition = position;
        this.opens = opens;
        this.deadline = deadline;
        this.listener = listener;
        this.leaf = leaf;
        step.waiting++;
    }

    /** Whether it still looks for the step's own messages. */
    @Override
    public boolean isWaiting() {
        return waiting;
    }

    void startThen(ClauseList clauses, Message found, long foundPosition) {
        ofNearest = null;
        then = clauses.start(found, foundPosition, this);
    }

    /** Takes the outcome of the {@code then}, which may come before the step has found enough messages, or after. */
    @Override
    public void decided(int unused, Message found, long foundPosition, ClauseOutcome outcome) {
        then = null;
        ofNearest = outcome.verdict() == Verdict.PASS
                ? outcome
                : ClauseOutcome.of(outcome.verdict(), outcome.reason(), step.step(), nearest, null, count)
                        .with(null, count, new ClauseOutcome.Then(found, outcome));
        if (!waiting) {
            finish(ofNearest);
        }
    }

    /** Ends the step with enough messages found, so that its outcome is that of the nearest. */
    void finishWithNearest() {
        if (ofNearest != null) {
            finish(ofNearest);
        } else {
            stopWaiting();
        }
    }

    void finish(ClauseOutcome outcome) {
        cancel();
        listener.decided(leaf, trigger, position, outcome);
    }

    @Override
    public void cancel() {
        stopWaiting();
        if (then != null) {
            then.cancel();
            then = null;
        }
    }

    private void stopWaiting() {
        step.waiting -= waiting ? 1 : 0;
        waiting = false;
        for (; links != null; links = links.sibling) {
            links.leave();
        }
    }
}
