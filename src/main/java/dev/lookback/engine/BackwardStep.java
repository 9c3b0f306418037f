package dev.lookback.engine;

import dev.lookback.event.Message;
import dev.lookback.event.Times;
import dev.lookback.filter.Condition;
import dev.lookback.filter.Truth;
import dev.lookback.invariant.Clause;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code preceded-by} or {@code not-preceded-by}: one look-up for the {@code since}, and one for the candidates. */
final class BackwardStep implements Check {

    private final Clause.Step step;
    private final Progress progress;
    private final Histogram delays;
    private final Search search;
    private final @Nullable Search since;
    private final List<Search> origins;
    private final @Nullable Condition require;
    private final Candidates candidates = new Candidates();

    BackwardStep(
            Clause.Step step,
            Progress progress,
            Search search,
            @Nullable Search since,
            List<Search> origins,
            @Nullable Condition require) {
        this.step = step;
        this.progress = progress;
        this.delays = progress.delaysOf(step);
        this.search = search;
        this.since = since;
        this.origins = origins;
        this.require = require;
    }

    @Override
    public Outcome evaluate(Message parent) {
        Keys keys = search.parentKey().keys(parent);
        if (keys.count() == 0) {
            return Outcome.of(Verdict.INCONCLUSIVE, keys.shortcoming(), step);
        }
        long farEnd = farEnd(parent, step.within());
        long last = since == null ? EntryLog.NONE : since.nearest(parent, farEnd, 0);
        Mark bound = since == null || last == EntryLog.NONE
                ? null
                : since.memory().index().log().mark(last);
        candidates.search(search, parent, step.count(), farEnd, bound == null ? 0 : bound.position());
        return candidates.count() == step.count() ? enough(parent, keys, bound) : tooFew(parent, keys, farEnd, bound);
    }

    private Outcome enough(Message parent, Keys keys, @Nullable Mark bound) {
        EntryLog log = search.memory().index().log();
        if (candidates.unsure() != EntryLog.NONE) {
            return new Outcome(
                    Verdict.INCONCLUSIVE, Reason.CHAIN, step, log.mark(candidates.unsure()), bound, 0, null, null);
        }
        long farthest = candidates.farthest();
        long nearest = candidates.nearest();
        delays.add(parent.clock() - log.clock(nearest));
        Blind blind = progress.clockStepSince(log.clock(farthest), step);
        // A lost "since" would put these candidates outside the window, and a lost candidate could be the nearest.
        if (blind == null && since != null) {
            if (since.parentKey().keys(parent).isIncomplete()) {
                return Outcome.of(
                        Verdict.INCONCLUSIVE, since.parentKey().keys(parent).shortcoming(), step);
            }
            blind = since.blind(parent, log.clock(farthest), log.position(farthest));
        }
        if (blind == null && require != null) {
            blind = search.blind(parent, log.clock(nearest), log.position(nearest));
        }
        if (blind != null) {
            return Outcome.hidden(step, blind);
        }
        if (require == null) {
            return step.negated() ? Outcome.forbidden(step, log.mark(nearest), bound) : Outcome.PASS;
        }
        Truth truth = keys.isIncomplete() ? Truth.UNKNOWN : require.test(search.recallNearest(parent), parent);
        return truth == Truth.TRUE ? Outcome.PASS : Outcome.of(truth, step, log.mark(nearest));
    }

    private Outcome tooFew(Message parent, Keys keys, long farEnd, @Nullable Mark bound) {
        if (keys.isIncomplete()) {
            return Outcome.of(Verdict.INCONCLUSIVE, keys.shortcoming(), step);
        }
        Blind blind =
                search.blind(parent, bound == null ? farEnd : bound.clock(), bound == null ? -1 : bound.position() - 1);
        if (blind != null) {
            return Outcome.hidden(step, blind);
        }
        if (bound == null && progress.first > farEnd && !progress.options.fromStart() && !startedInCapture(parent)) {
            return Outcome.of(Verdict.INCONCLUSIVE, Reason.TRACE_START, step);
        }
        Mark nearest = candidates.count() == 0 || step.negated()
                ? null
                : search.memory().index().log().mark(candidates.nearest());
        return Outcome.absent(step, nearest, bound, candidates.count());
    }

    private boolean startedInCapture(Message parent) {
        for (int i = 0; i < origins.size(); i++) {
            if (origins.get(i)
                            .nearest(
                                    parent, farEnd(parent, step.origins().get(i).within()), 0)
                    != EntryLog.NONE) {
                return true;
            }
        }
        return false;
    }

    private static long farEnd(Message parent, long window) {
        return window == Times.UNBOUNDED ? Long.MIN_VALUE : parent.clock() - window;
    }
}
