package dev.lookback.engine.operator;

import dev.lookback.engine.index.CandidateFinder;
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
import dev.lookback.verdict.DelayHistogram;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A {@code preceded-by} or {@code not-preceded-by}: one look-up for the {@code since}, and one for the candidates. With
 * {@code after}, the index itself holds back the messages that are too near.
 */
public final class BackwardStep implements ImmediateClause {
    private final Clause.Step step;
    private final EngineState state;
    private final DelayHistogram delays;
    private final IndexLookup lookup;
    private final BackwardWindow window;
    private final @Nullable Condition require;
    private final CandidateFinder candidates;

    public BackwardStep(
            Clause.Step step,
            EngineState state,
            IndexLookup lookup,
            BackwardWindow window,
            @Nullable Condition require) {
        this.step = step;
        this.state = state;
        this.delays = state.delaysOf(step);
        this.lookup = lookup;
        this.candidates = new CandidateFinder(lookup);
        this.window = window;
        this.require = require;
    }

    @Override
    public ClauseOutcome evaluate(Message parent) {
        // Why the parent may have keys besides those that it shows.
        Reason doubt = null;
        if (!lookup.parentKey().hasOneKey(parent)) {
            MessageKeys keys = lookup.parentKey().keys(parent);
            if (keys.count() == 0) {
                return ClauseOutcome.inconclusive(keys.reasonIfIncomplete(), step);
            }
            doubt = keys.isIncomplete() ? keys.reasonIfIncomplete() : null;
        }
        MessageRef bound = window.bound(parent);
        candidates.search(parent, step.count(), window.farEnd(parent), bound == null ? 0 : bound.position());
        if (candidates.count() == step.count()) {
            return enough(parent, doubt != null, bound);
        }
        return doubt != null ? ClauseOutcome.inconclusive(doubt, step) : tooFew(parent, bound);
    }

    @Override
    public boolean passes(Message parent) {
        return (step.negated() || lookup.finds(parent, window.farEnd(parent), 0))
                && evaluate(parent).verdict() == Verdict.PASS;
    }

    private ClauseOutcome enough(Message parent, boolean keyIncomplete, @Nullable MessageRef bound) {
        if (candidates.inconclusive() != null) {
            return ClauseOutcome.of(Verdict.INCONCLUSIVE, Reason.CHAIN, step, candidates.inconclusive(), bound, 0);
        }
        delays.add(parent.clock() - lookup.clock());
        long farthest = candidates.farthestClock();
        BlindSpot spot = step.negated() && !step.within().isUnbounded() ? state.clockStepSince(farthest) : null;
        // A lost "since" would put these candidates outside the window, and a lost candidate could be the nearest.
        ClauseOutcome unsure =
                spot != null ? null : window.ifBoundMayBeHidden(parent, farthest, candidates.farthestPosition());
        if (unsure != null) {
            return unsure;
        }
        if (spot == null && require != null) {
            spot = lookup.blindSpot(parent, lookup.clock(), lookup.position());
        }
        if (spot != null) {
            return ClauseOutcome.hidden(step, spot);
        }
        if (require == null) {
            return step.negated() ? ClauseOutcome.forbidden(step, lookup.mark(), bound) : ClauseOutcome.PASS;
        }
        Truth truth = keyIncomplete ? Truth.UNKNOWN : require.test(lookup.message(parent), parent);
        return truth == Truth.TRUE ? ClauseOutcome.PASS : ClauseOutcome.of(truth, step, lookup.mark());
    }

    private ClauseOutcome tooFew(Message parent, @Nullable MessageRef bound) {
        long from = bound == null ? window.farEnd(parent) : bound.clock();
        boolean empty = from > parent.clock() - step.after().nanos();
        BlindSpot spot = empty ? null : lookup.blindSpot(parent, from, bound == null ? -1 : bound.position() - 1);
        if (spot == null && !step.after().isZero()) {
            spot = state.clockStepSince(from);
        }
        if (spot != null) {
            return ClauseOutcome.hidden(step, spot);
        }
        if (bound == null && !window.startsInCapture(parent)) {
            return ClauseOutcome.inconclusive(Reason.TRACE_START, step);
        }
        MessageRef nearest = candidates.count() == 0 || step.negated() ? null : lookup.mark();
        return ClauseOutcome.absent(step, nearest, bound, candidates.count());
    }
}
