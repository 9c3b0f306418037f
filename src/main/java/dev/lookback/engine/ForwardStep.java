package dev.lookback.engine;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.event.Times;
import dev.lookback.filter.Condition;
import dev.lookback.filter.Truth;
import dev.lookback.invariant.Clause;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code followed-by} or {@code not-followed-by}. Occurrences wait by key for their message, and in order for their deadline. */
final class ForwardStep {
    private final Clause.Step step;
    private final Progress progress;
    private final Histogram delays;
    private final Watchlist candidates;
    private final @Nullable Watchlist until;
    private final @Nullable Condition require;
    private final Chain byDeadline = new Chain(null);

    ForwardStep(
            Clause.Step step,
            Progress progress,
            Watchlist.Awaited candidates,
            Watchlist.@Nullable Awaited until,
            @Nullable Condition require) {
        this.step = step;
        this.progress = progress;
        this.delays = progress.delaysOf(step);
        this.candidates = new Watchlist(this, candidates, step.within());
        this.until = until == null ? null : new Watchlist(this, until, step.within());
        this.require = require;
    }

    List<Watchlist> watchlists() {
        return until == null ? List.of(candidates) : List.of(candidates, until);
    }

    /** The outcome if there is nothing to wait for, because the trigger has no key. */
    @Nullable
    Outcome withoutWaiting(Message trigger) {
        Keys keys = candidates.keysFor(trigger);
        return keys.count() == 0 ? Outcome.of(Verdict.INCONCLUSIVE, keys.shortcoming(), step) : null;
    }

    void await(Waiter waiter) {
        Message trigger = waiter.occurrence.trigger;
        Keys keys = candidates.keysFor(trigger);
        candidates.add(waiter, keys);
        waiter.keyIncomplete = keys.isIncomplete();
        if (until != null) {
            Keys untilKeys = until.keysFor(trigger);
            until.add(waiter, untilKeys);
            waiter.boundKeyIncomplete = untilKeys.isIncomplete();
        }
        byDeadline.add(waiter);
        progress.nextDeadline = Math.min(progress.nextDeadline, deadline(waiter));
    }

    private long deadline(Waiter waiter) {
        return step.within() == Times.UNBOUNDED ? Long.MAX_VALUE : waiter.occurrence.trigger.clock() + step.within();
    }

    /** Takes the message that a waiter was on one of its watchlists for. */
    void arrived(Watchlist watchlist, Waiter waiter, Message message) {
        if (watchlist == candidates) {
            candidate(waiter, message);
        } else {
            close(waiter, Mark.of(message, progress.position), true);
        }
    }

    private void candidate(Waiter waiter, Message message) {
        if (waiter.lastPosition == progress.position) {
            return;
        }
        waiter.lastPosition = progress.position;
        if (waiter.count++ == 0) {
            waiter.nearest = Mark.of(message, progress.position);
            delays.add(message.clock() - waiter.occurrence.trigger.clock());
            if (require != null) {
                // A lost candidate could have been the nearest.
                Blind blind = candidates.blindFor(waiter);
                Truth truth = waiter.keyIncomplete ? Truth.UNKNOWN : require.test(message, waiter.occurrence.trigger);
                waiter.ofNearest =
                        blind != null ? Outcome.hidden(step, blind) : Outcome.of(truth, step, waiter.nearest);
            }
        }
        if (waiter.count == step.count()) {
            waiter.occurrence.decide(waiter, enough(waiter));
        }
    }

    private Outcome enough(Waiter waiter) {
        if (waiter.boundKeyIncomplete) {
            return Outcome.of(Verdict.INCONCLUSIVE, Reason.TRUNCATED, step);
        }
        // A lost "until" would put these candidates outside the window.
        Blind blind = until == null ? null : until.blindFor(waiter);
        blind = blind != null ? blind : progress.clockStepSince(waiter.occurrence.trigger.clock(), step);
        if (blind != null) {
            return Outcome.hidden(step, blind);
        }
        return step.negated() ? Outcome.forbidden(step, requireNonNull(waiter.nearest), null) : waiter.ofNearest;
    }

    private void close(Waiter waiter, @Nullable Mark bound, boolean observed) {
        Blind blind = candidates.blindFor(waiter);
        Outcome outcome;
        if (blind != null) {
            outcome = Outcome.hidden(step, blind);
        } else if (waiter.keyIncomplete || !observed) {
            outcome =
                    Outcome.of(Verdict.INCONCLUSIVE, waiter.keyIncomplete ? Reason.TRUNCATED : Reason.TRACE_END, step);
        } else {
            outcome = Outcome.absent(step, waiter.nearest, bound, waiter.count);
        }
        waiter.occurrence.decide(waiter, outcome);
    }

    /** Closes the windows that end before {@code clock}, and returns when the next one ends. */
    long expire(long clock) {
        Waiter first;
        while ((first = byDeadline.first()) != null && deadline(first) < clock) {
            close(first, null, true);
        }
        return first == null ? Long.MAX_VALUE : deadline(first);
    }

    /** Closes every window, at a trace whose last packet is at {@code clock}. */
    void end(long clock) {
        for (Waiter first; (first = byDeadline.first()) != null; ) {
            close(first, null, deadline(first) <= clock || progress.options.toEnd());
        }
    }
}
