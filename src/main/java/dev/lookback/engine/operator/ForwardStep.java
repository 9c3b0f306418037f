package dev.lookback.engine.operator;

import static java.util.Objects.requireNonNull;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.engine.state.EngineState;
import dev.lookback.engine.state.MessageRef;
import dev.lookback.engine.state.Waits;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.CompiledExpr;
import dev.lookback.filter.eval.Condition;
import dev.lookback.rule.Clause;
import dev.lookback.rule.WindowLimit;
import dev.lookback.rule.match.BlindSpot;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.verdict.DelayHistogram;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code followed-by} or {@code not-followed-by}. A trigger waits by key for its message, and in a queue for its
 * deadline. With {@code after}, it first waits in that queue for its window to open, so a message that is too near costs
 * nothing.
 */
public final class ForwardStep implements Waits {
    private final Clause.Step step;
    private final EngineState state;
    private final DelayHistogram delays;
    private final WaiterIndex candidates;
    private final @Nullable WaiterIndex until;
    private final @Nullable CompiledExpr after;
    private final @Nullable CompiledExpr within;
    private final @Nullable Condition require;
    private final @Nullable ClauseList then;
    private final List<WaiterIndex> indexes;
    private final DeadlineQueue<StepWaiter> queue = new DeadlineQueue<>();

    /** How many waiters are looking for its messages. */
    int waiting;

    public ForwardStep(Clause.Step step, EngineState state, PatternCompiler patterns, @Nullable ClauseList then) {
        this.step = step;
        this.state = state;
        this.delays = state.delaysOf(step);
        this.candidates = new WaiterIndex(this, patterns.pattern(step.pattern()));
        this.until = step.bound() == null ? null : new WaiterIndex(this, patterns.pattern(step.bound()));
        this.after = step.after().count() == null
                ? null
                : patterns.expression(step.after().count());
        this.within = step.within().count() == null
                ? null
                : patterns.expression(step.within().count());
        this.require = step.require() == null
                ? null
                : patterns.condition(step.require().filter());
        this.then = then;
        this.indexes = until == null ? List.of(candidates) : List.of(candidates, until);
    }

    public List<WaiterIndex> waiterIndexes() {
        return indexes;
    }

    /** The outcome if there is nothing to wait for, because the trigger lacks the key or an end of the window. */
    @Nullable
    ClauseOutcome withoutWaiting(Message trigger) {
        MessageKeys keys = candidates.keysFor(trigger);
        if (keys.count() == 0) {
            return ClauseOutcome.inconclusive(keys.reasonIfIncomplete(), step);
        }
        if (within != null && ParentNumbers.first(within, trigger) == null) {
            return ParentNumbers.lacking(within, trigger, step);
        }
        return after != null && ParentNumbers.first(after, trigger) == null
                ? ParentNumbers.lacking(after, trigger, step)
                : null;
    }

    StepWaiter await(Message trigger, long position, OutcomeListener listener, int leaf) {
        StepWaiter waiter = waiter(trigger, position, listener, leaf);
        enter(waiter, trigger.clock());
        return waiter;
    }

    long deadlineOf(Message trigger) {
        return clockOf(step.within(), within, trigger);
    }

    /** A waiter that is in no index or queue yet. */
    StepWaiter waiter(Message trigger, long position, OutcomeListener listener, int leaf) {
        long opens = step.after().isZero()
                ? trigger.clock()
                : Math.max(trigger.clock(), clockOf(step.after(), after, trigger));
        StepWaiter waiter = new StepWaiter(this, trigger, position, opens, deadlineOf(trigger), listener, leaf);
        waiter.keyIncomplete = candidates.keysFor(trigger).isIncomplete();
        waiter.boundKeyIncomplete = until != null && until.keysFor(trigger).isIncomplete();
        return waiter;
    }

    /** Puts a waiter into the indexes and the queue. */
    void enter(StepWaiter waiter, long now) {
        if (until != null) {
            until.add(waiter);
        }
        if (waiter.opens <= now) {
            open(waiter);
        } else {
            schedule(Math.min(waiter.opens - 1, waiter.deadline), waiter);
        }
    }

    Clause.Step step() {
        return step;
    }

    private static long clockOf(WindowLimit limit, @Nullable CompiledExpr units, Message trigger) {
        BigDecimal computed = ParentNumbers.first(units, trigger);
        return limit.isUnbounded()
                ? Long.MAX_VALUE
                : trigger.clock() + (computed == null ? limit.nanos() : limit.times(computed));
    }

    private void open(StepWaiter waiter) {
        waiter.isOpen = true;
        if (waiter.opens <= waiter.deadline) {
            candidates.add(waiter);
        }
        schedule(waiter.deadline, waiter);
    }

    /** The waiter is looked at again as soon as the clock has passed {@code due}. */
    private void schedule(long due, StepWaiter waiter) {
        queue.add(due, waiter);
        state.nextDeadline = Math.min(state.nextDeadline, due);
    }

    /** Takes the message that a waiter was in one of the indexes for. */
    void arrived(WaiterIndex index, StepWaiter waiter, Message message) {
        if (index == candidates) {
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
            delays.add(message.clock() - waiter.trigger.clock());
            if (require != null || then != null) {
                judgeNearest(waiter, message);
            }
        }
        if (waiter.count == step.count()) {
            enough(waiter);
        }
    }

    private void judgeNearest(StepWaiter waiter, Message nearest) {
        // A lost candidate could have been the nearest.
        BlindSpot spot = candidateBlindSpot(waiter);
        Truth truth = waiter.keyIncomplete
                ? Truth.UNKNOWN
                : require == null ? Truth.TRUE : require.test(nearest, waiter.trigger);
        waiter.ofNearest =
                spot != null ? ClauseOutcome.hidden(step, spot) : ClauseOutcome.of(truth, step, waiter.nearest);
        if (then != null && waiter.ofNearest.verdict() == Verdict.PASS) {
            waiter.startThen(then, nearest, state.position);
        }
    }

    /** After a jump back in time, a message that looks too near may not be. */
    private @Nullable BlindSpot candidateBlindSpot(StepWaiter waiter) {
        BlindSpot spot = candidates.blindSpotFor(waiter, waiter.opens);
        return spot != null || step.after().isZero() ? spot : state.clockStepSince(waiter.trigger.clock());
    }

    private void enough(StepWaiter waiter) {
        // A lost "until" would put these candidates outside the window.
        BlindSpot spot = until == null ? null : until.blindSpotFor(waiter, waiter.trigger.clock());
        if (spot == null && step.negated() && !step.within().isUnbounded()) {
            spot = state.clockStepSince(waiter.trigger.clock());
        }
        if (waiter.boundKeyIncomplete) {
            waiter.finish(ClauseOutcome.inconclusive(Reason.TRUNCATED, step));
        } else if (spot != null) {
            waiter.finish(ClauseOutcome.hidden(step, spot));
        } else if (step.negated()) {
            waiter.finish(ClauseOutcome.forbidden(step, requireNonNull(waiter.nearest), null));
        } else {
            waiter.finishWithNearest();
        }
    }

    private void close(StepWaiter waiter, @Nullable MessageRef bound, boolean observed) {
        boolean empty = waiter.opens > (bound == null ? waiter.deadline : bound.clock());
        BlindSpot spot = empty ? state.clockStepSince(waiter.trigger.clock()) : candidateBlindSpot(waiter);
        if (spot != null) {
            waiter.finish(ClauseOutcome.hidden(step, spot));
        } else if (waiter.keyIncomplete || !observed) {
            waiter.finish(ClauseOutcome.inconclusive(waiter.keyIncomplete ? Reason.TRUNCATED : Reason.TRACE_END, step));
        } else {
            waiter.finish(ClauseOutcome.absent(step, waiter.nearest, bound, waiter.count));
        }
    }

    @Override
    public long expire(long clock) {
        while (queue.firstTime() < clock) {
            StepWaiter waiter = queue.removeFirst();
            if (waiter.isWaiting() && waiter.isOpen) {
                close(waiter, null, true);
            } else if (waiter.isWaiting()) {
                open(waiter);
            }
        }
        return queue.firstTime();
    }

    /** Takes a waiter that was parked until this clock. */
    void closeOrEnter(StepWaiter waiter, long clock) {
        if (waiter.deadline < clock) {
            close(waiter, null, true);
        } else {
            enter(waiter, clock);
        }
    }

    @Override
    public void forget(Hole hole) {
        queue.retain(waiter -> {
            if (waiter.isWaiting() && waiter.trigger.clock() <= hole.until()) {
                giveUp(waiter, hole);
            }
            return waiter.isWaiting();
        });
    }

    void giveUp(StepWaiter waiter, Hole hole) {
        waiter.finish(ClauseOutcome.hidden(step, BlindSpot.of(hole)));
    }

    @Override
    public void end(long clock) {
        queue.retain(waiter -> {
            if (waiter.isWaiting()) {
                closeAtEnd(waiter, clock);
            }
            return false;
        });
    }

    void closeAtEnd(StepWaiter waiter, long clock) {
        close(waiter, null, state.options.toEnd() || waiter.deadline <= clock);
    }
}
