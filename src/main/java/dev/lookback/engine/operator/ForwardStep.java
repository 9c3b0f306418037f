package dev.lookback.engine.operator;

import static java.util.Objects.requireNonNull;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.engine.state.EngineState;
import dev.lookback.engine.state.MessageRef;
import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.Condition;
import dev.lookback.rule.Clause;
import dev.lookback.rule.match.BlindSpot;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.support.Times;
import dev.lookback.verdict.DelayHistogram;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code followed-by} or {@code not-followed-by}. Occurrences wait by key for their message, and in order for their deadline. */
public final class ForwardStep {
    private final Clause.Step step;
    private final EngineState state;
    private final DelayHistogram delays;
    private final WaiterIndex candidates;
    private final @Nullable WaiterIndex until;
    private final @Nullable Condition require;
    private final WaiterList byDeadline = new WaiterList(null);

    public ForwardStep(
            Clause.Step step,
            EngineState state,
            CompiledPattern candidates,
            @Nullable CompiledPattern until,
            @Nullable Condition require) {
        this.step = step;
        this.state = state;
        this.delays = state.delaysOf(step);
        this.candidates = new WaiterIndex(this, candidates);
        this.until = until == null ? null : new WaiterIndex(this, until);
        this.require = require;
    }

    public List<WaiterIndex> waiterIndexes() {
        return until == null ? List.of(candidates) : List.of(candidates, until);
    }

    /** The outcome if there is nothing to wait for, because the trigger has no key. */
    @Nullable
    ClauseOutcome withoutWaiting(Message trigger) {
        MessageKeys keys = candidates.keysFor(trigger);
        return keys.count() == 0 ? ClauseOutcome.of(Verdict.INCONCLUSIVE, keys.reasonIfIncomplete(), step) : null;
    }

    void await(StepWaiter waiter) {
        Message trigger = waiter.occurrence.trigger;
        MessageKeys keys = candidates.keysFor(trigger);
        candidates.add(waiter, keys);
        waiter.keyIncomplete = keys.isIncomplete();
        if (until != null) {
            MessageKeys untilKeys = until.keysFor(trigger);
            until.add(waiter, untilKeys);
            waiter.boundKeyIncomplete = untilKeys.isIncomplete();
        }
        byDeadline.add(waiter);
        state.nextDeadline = Math.min(state.nextDeadline, deadline(waiter));
    }

    private long deadline(StepWaiter waiter) {
        return step.within() == Times.UNBOUNDED ? Long.MAX_VALUE : waiter.occurrence.trigger.clock() + step.within();
    }

    /** Takes the message that a waiter was on one of its indexes for. */
    void arrived(WaiterIndex waiterIndex, StepWaiter waiter, Message message) {
        if (waiterIndex == candidates) {
            candidate(waiter, message);
        } else {
            close(waiter, MessageRef.of(message, state.position), true);
        }
    }

    private void candidate(StepWaiter waiter, Message message) {
        if (waiter.lastPosition == state.position) {
            return;
        }
        waiter.lastPosition = state.position;
        if (waiter.count++ == 0) {
            waiter.nearest = MessageRef.of(message, state.position);
            delays.add(Math.max(0, message.clock() - waiter.occurrence.trigger.clock()));
            if (require != null) {
                // A lost candidate could have been the nearest.
                BlindSpot blindSpot = candidates.blindSpotFor(waiter);
                Truth truth = waiter.keyIncomplete ? Truth.UNKNOWN : require.test(message, waiter.occurrence.trigger);
                waiter.ofNearest = blindSpot != null
                        ? ClauseOutcome.hidden(step, blindSpot)
                        : ClauseOutcome.of(truth, step, waiter.nearest);
            }
        }
        if (waiter.count == step.count()) {
            waiter.occurrence.decide(waiter, enough(waiter));
        }
    }

    private ClauseOutcome enough(StepWaiter waiter) {
        if (waiter.boundKeyIncomplete) {
            return ClauseOutcome.of(Verdict.INCONCLUSIVE, Reason.TRUNCATED, step);
        }
        // A lost "until" would put these candidates outside the window.
        BlindSpot blindSpot = until == null ? null : until.blindSpotFor(waiter);
        blindSpot = blindSpot != null ? blindSpot : state.clockStepSince(waiter.occurrence.trigger.clock(), step);
        if (blindSpot != null) {
            return ClauseOutcome.hidden(step, blindSpot);
        }
        return step.negated() ? ClauseOutcome.forbidden(step, requireNonNull(waiter.nearest), null) : waiter.ofNearest;
    }

    private void close(StepWaiter waiter, @Nullable MessageRef bound, boolean observed) {
        BlindSpot blindSpot = candidates.blindSpotFor(waiter);
        ClauseOutcome outcome;
        if (blindSpot != null) {
            outcome = ClauseOutcome.hidden(step, blindSpot);
        } else if (waiter.keyIncomplete || !observed) {
            outcome = ClauseOutcome.of(
                    Verdict.INCONCLUSIVE, waiter.keyIncomplete ? Reason.TRUNCATED : Reason.TRACE_END, step);
        } else {
            outcome = ClauseOutcome.absent(step, waiter.nearest, bound, waiter.count);
        }
        waiter.occurrence.decide(waiter, outcome);
    }

    /** Closes the windows that end before {@code clock}, and returns when the next one ends. */
    public long expire(long clock) {
        StepWaiter first;
        while ((first = byDeadline.first()) != null && deadline(first) < clock) {
            close(first, null, true);
        }
        return first == null ? Long.MAX_VALUE : deadline(first);
    }

    /** Closes every window, at a trace whose last packet is at {@code clock}. */
    public void end(long clock) {
        for (StepWaiter first; (first = byDeadline.first()) != null; ) {
            close(first, null, deadline(first) <= clock || state.options.toEnd());
        }
    }
}
