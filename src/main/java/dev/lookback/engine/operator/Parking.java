package dev.lookback.engine.operator;

import static java.util.Objects.requireNonNull;

import dev.lookback.engine.operator.ParkedOccurrence.Progress;
import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.engine.state.EngineState;
import dev.lookback.engine.state.Waits;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.MessagePacker;
import dev.lookback.rule.match.MessageKeys;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Where the occurrences of one {@link ClauseList} wait once there are thousands, as in an outage. Awake, each holds its
 * whole message and some twenty objects. Parked, it takes about 160 bytes.
 *
 * <p>An occurrence wakes when it is due, or when a message may have one of its keys. If that message only adds to a count, as
 * a retransmission does, it is parked again.
 */
public final class Parking implements Waits {
    private final ClauseTree tree;
    /** For each leaf of the tree; null for one that does not wait. */
    private final @Nullable ForwardStep[] steps;

    private final EngineState state;
    private final MessagePacker packer;
    private final ParkedByKey byKey = new ParkedByKey();
    private final DeadlineQueue<ParkedOccurrence> queue = new DeadlineQueue<>();
    private final List<ParkedOccurrence> woken = new ArrayList<>();

    /** The packer must keep the fields that the clauses and their findings read. */
    public Parking(ClauseTree tree, List<ClauseList.Leaf> leaves, EngineState state, MessagePacker packer) {
        this.tree = tree;
        this.steps = leaves.stream().map(ClauseList.Leaf::step).toArray(ForwardStep[]::new);
        this.state = state;
        this.packer = packer;
        for (ForwardStep step : steps) {
            if (step != null) {
                step.waiterIndexes().forEach(index -> index.parking = this);
            }
        }
    }

    /** Whether so many are awake that further ones are to be parked. */
    boolean isNeeded() {
        for (ForwardStep step : steps) {
            if (step != null && step.waiting >= state.options.parkAbove()) {
                return true;
            }
        }
        return false;
    }

    boolean isEmpty() {
        return byKey.isEmpty();
    }

    /** Takes a trigger, with the outcomes of those of its clauses that need not wait. */
    PendingOutcome park(Message trigger, long position, @Nullable ClauseOutcome[] outcomes, OutcomeListener listener) {
        ParkedOccurrence parked = new ParkedOccurrence(trigger, position, listener, packer);
        long due = Long.MAX_VALUE;
        for (int leaf = 0; leaf < steps.length; leaf++) {
            if (outcomes[leaf] != null) {
                note(parked, leaf, new Progress(outcomes[leaf], 0, null));
                continue;
            }
            ForwardStep step = requireNonNull(steps[leaf]);
            due = Math.min(due, step.deadlineOf(trigger));
            for (WaiterIndex index : step.waiterIndexes()) {
                MessageKeys keys = index.keysFor(trigger);
                for (int k = 0; k < keys.count(); k++) {
                    byKey.add(keys.hash(k), parked);
                }
            }
        }
        queue.add(due, parked);
        state.nextDeadline = Math.min(state.nextDeadline, due);
        return parked;
    }

    private void note(ParkedOccurrence parked, int leaf, Progress progress) {
        parked.progress = parked.progress != null ? parked.progress : new Progress[steps.length];
        parked.progress[leaf] = progress;
    }

    private static @Nullable Progress progressOf(ParkedOccurrence parked, int leaf) {
        return parked.progress == null ? null : parked.progress[leaf];
    }

    /** Wakes those that may wait for a message with these keys. Call {@link #parkAgain} once they have had it. */
    void wake(MessageKeys keys, long now) {
        for (int k = 0; k < keys.count(); k++) {
            byKey.find(keys.hash(k), woken);
        }
        woken.sort(Comparator.comparingLong(parked -> parked.position));
        for (ParkedOccurrence parked : woken) {
            if (parked.awake == null) {
                wake(parked, (step, waiter) -> step.enter(waiter, now));
            }
        }
    }

    /** Makes the waiters of an occurrence, and hands on each that is still needed when its turn comes. */
    private void wake(ParkedOccurrence parked, BiConsumer<ForwardStep, StepWaiter> action) {
        Message trigger = parked.trigger(packer);
        OpenOccurrence occurrence = new OpenOccurrence(tree, new ClauseOutcome[steps.length], parked.listener);
        parked.awake = occurrence;
        for (int leaf = 0; leaf < steps.length; leaf++) {
            Progress progress = progressOf(parked, leaf);
            if (progress != null && progress.outcome() != null) {
                occurrence.outcomes[leaf] = progress.outcome();
                continue;
            }
            StepWaiter waiter = requireNonNull(steps[leaf]).waiter(trigger, parked.position, occurrence, leaf);
            waiter.count = progress == null ? 0 : progress.count();
            waiter.nearest = progress == null ? null : progress.nearest();
            occurrence.waiters[leaf] = waiter;
        }
        for (int leaf = 0; leaf < steps.length; leaf++) {
            StepWaiter waiter = occurrence.waiters[leaf];
            if (waiter != null && waiter.isWaiting()) {
                action.accept(requireNonNull(steps[leaf]), waiter);
            }
        }
    }

    /** One that has counted nothing stays awake, so that a frequent key cannot wake it again and again. */
    void parkAgain() {
        for (ParkedOccurrence parked : woken) {
            OpenOccurrence occurrence = parked.awake;
            if (occurrence != null && parked.isWaiting() && occurrence.hasOnlyCounted(state.position)) {
                noteProgress(parked, occurrence);
                occurrence.cancel();
                parked.awake = null;
            } else if (occurrence != null) {
                parked.leave();
            }
        }
        woken.clear();
    }

    private void noteProgress(ParkedOccurrence parked, OpenOccurrence occurrence) {
        for (int leaf = 0; leaf < steps.length; leaf++) {
            StepWaiter waiter = occurrence.waiters[leaf];
            if (waiter != null && (waiter.count > 0 || !waiter.isWaiting())) {
                note(parked, leaf, new Progress(occurrence.outcomes[leaf], waiter.count, waiter.nearest));
            }
        }
    }

    private void wakeForGood(ParkedOccurrence parked, BiConsumer<ForwardStep, StepWaiter> action) {
        if (parked.isWaiting()) {
            wake(parked, action);
            parked.leave();
        }
    }

    @Override
    public long expire(long clock) {
        while (queue.firstTime() < clock) {
            wakeForGood(queue.removeFirst(), (step, waiter) -> step.closeOrEnter(waiter, clock));
        }
        if (queue.isEmpty() && !byKey.isEmpty()) {
            byKey.compact();
        }
        return queue.firstTime();
    }

    @Override
    public void forget(Hole hole) {
        queue.retain(parked -> {
            if (parked.isWaiting() && parked.trigger(packer).clock() <= hole.until()) {
                wakeForGood(parked, (step, waiter) -> step.giveUp(waiter, hole));
            }
            return parked.isWaiting();
        });
        byKey.compact();
    }

    @Override
    public void end(long clock) {
        queue.retain(parked -> {
            wakeForGood(parked, (step, waiter) -> step.closeAtEnd(waiter, clock));
            return false;
        });
    }
}
