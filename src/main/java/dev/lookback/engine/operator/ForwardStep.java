package dev.lookback.engine.operator;

import static java.util.Objects.requireNonNull;

import dev.lookback.engine.index.ParkedTriggers;
import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.engine.state.EngineState;
import dev.lookback.engine.state.MessageRef;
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
import dev.lookback.support.Times;
import dev.lookback.verdict.DelayHistogram;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A {@code followed-by} or {@code not-followed-by}. A trigger waits by key for its message, and in a queue for its
 * deadline. With {@code after}, it first waits in that queue for its window to open, so a message that is too near costs
 * nothing.
 */
public final class ForwardStep {
    private static final long NOT_PARKED = -1;

    private final Clause.Step step;
    private final EngineState state;
    private final DelayHistogram delays;
    private final WaiterIndex candidates;
    private final @Nullable WaiterIndex until;
    private final @Nullable CompiledExpr after;
    private final @Nullable CompiledExpr within;
    private final @Nullable Condition require;
    private final @Nullable ClauseList then;
    private final DeadlineQueue queue = new DeadlineQueue();
    private final ParkedTriggers parked;
    private final WindowLengths lengths = new WindowLengths();

    /** Where the outcomes of parked triggers go, if the step is its invariant's only clause. */
    private @Nullable VerdictCollector collector;

    /** Otherwise each has its own listener. These are by address. */
    private final Map<Long, ParkedClause> parkedClauses = new HashMap<>();

    /** A parked trigger's part in a group or a {@code then}, which may stop needing it. */
    private final class ParkedClause implements PendingOutcome {
        private final long address;
        private final OutcomeListener listener;
        private final int leaf;

        /** Null while the trigger is parked. */
        private @Nullable StepWaiter waiter;

        ParkedClause(long address, OutcomeListener listener, int leaf) {
            this.address = address;
            this.listener = listener;
            this.leaf = leaf;
        }

        @Override
        public void cancel() {
            if (waiter != null) {
                waiter.cancel();
            } else if (parkedClauses.remove(address) != null) {
                parked.take(address, (trigger, position, same) -> {});
            }
        }
    }

    /** How many waiters are looking for its messages. */
    int waiting;

    public ForwardStep(
            Clause.Step step,
            EngineState state,
            PatternCompiler patterns,
            @Nullable ClauseList then,
            ParkedTriggers parked) {
        this.parked = parked;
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
    }

    public List<WaiterIndex> waiterIndexes() {
        return until == null ? List.of(candidates) : List.of(candidates, until);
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

    PendingOutcome await(Message trigger, long position, OutcomeListener listener, int leaf) {
        long deadline = clockOf(step.within(), within, trigger);
        boolean usual = within == null || lengths.addAndIsUsual(deadline - trigger.clock());
        long address = usual && waiting >= state.options.parkAbove() ? park(trigger, position, deadline) : NOT_PARKED;
        if (address == NOT_PARKED) {
            return enter(waiter(trigger, position, deadline, listener, leaf), trigger.clock());
        }
        // The sole clause of an invariant is never cancelled, so nothing has to find it again.
        if (listener instanceof VerdictCollector sole) {
            collector = sole;
            return () -> {};
        }
        ParkedClause clause = new ParkedClause(address, listener, leaf);
        parkedClauses.put(address, clause);
        return clause;
    }

    private long park(Message trigger, long position, long deadline) {
        MessageKeys keys = candidates.keysFor(trigger);
        MessageKeys untilKeys = until == null ? null : until.keysFor(trigger);
        if (!parked.accepts(trigger, keys, untilKeys)) {
            return NOT_PARKED;
        }
        long window = step.within().isUnbounded() ? Times.UNBOUNDED : deadline - trigger.clock();
        long address = parked.park(trigger, position, window, keys, untilKeys);
        schedule(deadline, null, address);
        return address;
    }

    boolean hasParked() {
        return !parked.isEmpty();
    }

    /** Makes waiters of the parked triggers that have one of the current message's keys in an index. */
    void unpark(WaiterIndex index, MessageKeys keys, long now) {
        parked.takeAll(keys, index != candidates, (trigger, position, address) -> {
            var unused = enter(revive(trigger, position, address), now);
        });
    }

    /** The waiter of a trigger that was parked at an address. */
    private StepWaiter revive(Message trigger, long position, long address) {
        long deadline = clockOf(step.within(), within, trigger);
        if (collector != null) {
            return waiter(trigger, position, deadline, collector, 0);
        }
        ParkedClause clause = requireNonNull(parkedClauses.remove(address));
        clause.waiter = waiter(trigger, position, deadline, clause.listener, clause.leaf);
        return clause.waiter;
    }

    private StepWaiter waiter(Message trigger, long position, long deadline, OutcomeListener listener, int leaf) {
        long opens = step.after().isZero()
                ? trigger.clock()
                : Math.max(trigger.clock(), clockOf(step.after(), after, trigger));
        return new StepWaiter(this, trigger, position, opens, deadline, listener, leaf);
    }

    /** Puts a waiter into the indexes and the queue. */
    private StepWaiter enter(StepWaiter waiter, long now) {
        waiter.keyIncomplete = candidates.keysFor(waiter.trigger).isIncomplete();
        if (until != null) {
            until.add(waiter);
            waiter.boundKeyIncomplete = until.keysFor(waiter.trigger).isIncomplete();
        }
        if (waiter.opens <= now) {
            open(waiter);
        } else {
            schedule(Math.min(waiter.opens - 1, waiter.deadline), waiter, 0);
        }
        return waiter;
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
        schedule(waiter.deadline, waiter, 0);
    }

    /** The waiter, or else the parked trigger, is looked at again as soon as the clock has passed {@code due}. */
    private void schedule(long due, @Nullable StepWaiter waiter, long address) {
        queue.add(due, waiter, address);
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

    /** Opens and closes the windows that are due before {@code clock}, and returns when the next one is due. */
    public long expire(long clock) {
        while (queue.firstTime() < clock) {
            queue.removeFirst((due, waiter, address) -> {
                if (waiter != null && waiter.isWaiting() && !waiter.isOpen) {
                    open(waiter);
                } else {
                    closeIfWaiting(due, waiter, address, clock);
                }
            });
        }
        return queue.firstTime();
    }

    /** Gives up on the triggers up to the end of a hole, for lack of memory. */
    public void forget(Hole hole) {
        ClauseOutcome unknown = ClauseOutcome.hidden(step, BlindSpot.of(hole));
        queue.retain((waiter, address) -> {
            if (waiter == null ? parked.isAfter(address, hole.until()) : waiter.trigger.clock() > hole.until()) {
                return true;
            }
            if (waiter == null) {
                parked.take(
                        address,
                        (trigger, position, same) ->
                                revive(trigger, position, address).finish(unknown));
            } else if (waiter.isWaiting()) {
                waiter.finish(unknown);
            }
            return false;
        });
        parked.forgetUntil(hole.until());
    }

    /** Closes every window, at a trace whose last packet is at {@code clock}. */
    public void end(long clock) {
        long observedUntil = state.options.toEnd() ? Long.MAX_VALUE : clock;
        queue.drain((due, waiter, address) -> closeIfWaiting(due, waiter, address, observedUntil));
    }

    private void closeIfWaiting(long due, @Nullable StepWaiter waiter, long address, long observedUntil) {
        if (waiter == null) {
            parked.take(
                    address,
                    (trigger, position, same) -> close(revive(trigger, position, address), null, due <= observedUntil));
        } else if (waiter.isWaiting()) {
            close(waiter, null, waiter.deadline <= observedUntil);
        }
    }
}
