package dev.lookback.engine.operator;

import dev.lookback.engine.index.CandidateFinder;
import dev.lookback.engine.index.EntryLog;
import dev.lookback.engine.index.IndexLookup;
import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.engine.state.EngineState;
import dev.lookback.engine.state.MessageRef;
import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.Condition;
import dev.lookback.rule.Clause;
import dev.lookback.rule.match.BlindSpot;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.support.Times;
import dev.lookback.verdict.DelayHistogram;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code preceded-by} or {@code not-preceded-by}: one look-up for the {@code since}, and one for the candidates. */
public final class BackwardStep implements ImmediateClause {

    private final Clause.Step step;
    private final EngineState state;
    private final DelayHistogram delays;
    private final IndexLookup search;
    private final @Nullable IndexLookup since;
    private final List<IndexLookup> origins;
    private final @Nullable Condition require;
    private final CandidateFinder candidates = new CandidateFinder();

    public BackwardStep(
            Clause.Step step,
            EngineState state,
            IndexLookup search,
            @Nullable IndexLookup since,
            List<IndexLookup> origins,
            @Nullable Condition require) {
        this.step = step;
        this.state = state;
        this.delays = state.delaysOf(step);
        this.search = search;
        this.since = since;
        this.origins = origins;
        this.require = require;
    }

    @Override
    public ClauseOutcome evaluate(Message parent) {
        MessageKeys keys = search.parentKey().keys(parent);
        if (keys.count() == 0) {
            return ClauseOutcome.of(Verdict.INCONCLUSIVE, keys.reasonIfIncomplete(), step);
        }
        long farEnd = farEnd(parent, step.within());
        long last = since == null ? EntryLog.NONE : since.nearest(parent, farEnd, 0);
        MessageRef bound = since == null || last == EntryLog.NONE
                ? null
                : since.patternIndex().index().log().mark(last);
        candidates.search(search, parent, step.count(), farEnd, bound == null ? 0 : bound.position());
        return candidates.count() == step.count() ? enough(parent, keys, bound) : tooFew(parent, keys, farEnd, bound);
    }

    private ClauseOutcome enough(Message parent, MessageKeys keys, @Nullable MessageRef bound) {
        EntryLog log = search.patternIndex().index().log();
        if (candidates.inconclusive() != EntryLog.NONE) {
            return new ClauseOutcome(
                    Verdict.INCONCLUSIVE,
                    Reason.CHAIN,
                    step,
                    log.mark(candidates.inconclusive()),
                    bound,
                    0,
                    null,
                    null);
        }
        long farthest = candidates.farthest();
        long nearest = candidates.nearest();
        delays.add(Math.max(0, parent.clock() - log.clock(nearest)));
        BlindSpot blindSpot = state.clockStepSince(log.clock(farthest), step);
        // A lost "since" would put these candidates outside the window, and a lost candidate could be the nearest.
        if (blindSpot == null && since != null) {
            if (since.parentKey().keys(parent).isIncomplete()) {
                return ClauseOutcome.of(
                        Verdict.INCONCLUSIVE, since.parentKey().keys(parent).reasonIfIncomplete(), step);
            }
            blindSpot = since.blindSpot(parent, log.clock(farthest), log.position(farthest));
        }
        if (blindSpot == null && require != null) {
            blindSpot = search.blindSpot(parent, log.clock(nearest), log.position(nearest));
        }
        if (blindSpot != null) {
            return ClauseOutcome.hidden(step, blindSpot);
        }
        if (require == null) {
            return step.negated() ? ClauseOutcome.forbidden(step, log.mark(nearest), bound) : ClauseOutcome.PASS;
        }
        Truth truth = keys.isIncomplete() ? Truth.UNKNOWN : require.test(search.rebuildNearest(parent), parent);
        return truth == Truth.TRUE ? ClauseOutcome.PASS : ClauseOutcome.of(truth, step, log.mark(nearest));
    }

    private ClauseOutcome tooFew(Message parent, MessageKeys keys, long farEnd, @Nullable MessageRef bound) {
        if (keys.isIncomplete()) {
            return ClauseOutcome.of(Verdict.INCONCLUSIVE, keys.reasonIfIncomplete(), step);
        }
        BlindSpot blindSpot = search.blindSpot(
                parent, bound == null ? farEnd : bound.clock(), bound == null ? -1 : bound.position() - 1);
        if (blindSpot != null) {
            return ClauseOutcome.hidden(step, blindSpot);
        }
        if (bound == null && state.first > farEnd && !state.options.fromStart() && !startedInCapture(parent)) {
            return ClauseOutcome.of(Verdict.INCONCLUSIVE, Reason.TRACE_START, step);
        }
        MessageRef nearest = candidates.count() == 0 || step.negated()
                ? null
                : search.patternIndex().index().log().mark(candidates.nearest());
        return ClauseOutcome.absent(step, nearest, bound, candidates.count());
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
