package dev.lookback.engine.operator;

import dev.lookback.engine.index.KeyWindow;
import dev.lookback.engine.index.MeasureIndex;
import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.engine.state.EngineState;
import dev.lookback.engine.state.MessageRef;
import dev.lookback.event.Message;
import dev.lookback.filter.eval.CompiledExpr;
import dev.lookback.rule.Clause;
import dev.lookback.rule.match.BlindSpot;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A {@code measure}: it compares the running aggregate of the parent's key with the limits. */
public final class MeasureClause implements ImmediateClause {
    /** How many of the messages that count a finding can name. */
    private static final int MAX_EVIDENCE = 50;

    private final Clause.Measure measure;
    private final EngineState state;
    private final MeasureIndex index;
    private final BackwardWindow window;
    private final @Nullable CompiledExpr atLeast;
    private final @Nullable CompiledExpr atMost;

    public MeasureClause(
            Clause.Measure measure,
            EngineState state,
            MeasureIndex index,
            BackwardWindow window,
            PatternCompiler patterns) {
        this.measure = measure;
        this.state = state;
        this.index = index;
        this.window = window;
        this.atLeast = measure.atLeast() == null ? null : patterns.expression(measure.atLeast());
        this.atMost = measure.atMost() == null ? null : patterns.expression(measure.atMost());
    }

    @Override
    public ClauseOutcome evaluate(Message parent) {
        MessageKeys keys = index.pattern().parentKey().keys(parent);
        if (keys.count() == 0) {
            return ClauseOutcome.inconclusive(keys.reasonIfIncomplete(), measure);
        }
        BigDecimal low = ParentNumbers.first(atLeast, parent);
        BigDecimal high = ParentNumbers.first(atMost, parent);
        if (atLeast != null && low == null) {
            return ParentNumbers.lacking(atLeast, parent, measure);
        }
        if (atMost != null && high == null) {
            return ParentNumbers.lacking(atMost, parent, measure);
        }
        MessageRef bound = window.bound(parent);
        KeyWindow counted = index.windowFor(parent, bound == null ? 0 : bound.position());
        BigDecimal value = counted.value();
        boolean below = value != null && low != null && value.compareTo(low) < 0;
        boolean above = value != null && high != null && value.compareTo(high) > 0;
        ClauseOutcome outcome = ifTooManyMayCount(parent, bound, counted);
        if (outcome == null && !isFinal(value, below, above)) {
            outcome = ifTooFewMayCount(parent, bound);
        }
        if (outcome == null && !below && !above) {
            return ClauseOutcome.PASS;
        }
        return (outcome != null ? outcome : ClauseOutcome.of(Verdict.FAIL, Reason.MEASURE, measure, null, null, 0))
                .with(bound, counted.size(), new ClauseOutcome.Measured(value, counted.evidence(MAX_EVIDENCE)));
    }

    /** An inconclusive outcome if an unseen {@code since}, {@code ended-by} or stretch of time could take messages out. */
    private @Nullable ClauseOutcome ifTooManyMayCount(Message parent, @Nullable MessageRef bound, KeyWindow counted) {
        BlindSpot spot = counted.size() == 0 ? null : index.blindSpotOfEndings(counted.oldestClock());
        if (spot == null && counted.size() > 0) {
            spot = state.clockStepSince(counted.oldestClock());
        }
        if (spot != null) {
            return ClauseOutcome.hidden(measure, spot);
        }
        return bound == null
                ? window.ifBoundMayBeHidden(parent, window.farEnd(parent), -1)
                : window.ifBoundMayBeHidden(parent, bound.clock(), bound.position());
    }

    /** An inconclusive outcome if part of the window was not observed. */
    private @Nullable ClauseOutcome ifTooFewMayCount(Message parent, @Nullable MessageRef bound) {
        BlindSpot spot = bound == null
                ? index.blindSpot(parent, window.farEnd(parent), -1)
                : index.blindSpot(parent, bound.clock(), bound.position() - 1);
        if (spot != null) {
            return ClauseOutcome.hidden(measure, spot);
        }
        return bound != null || window.startsInCapture(parent)
                ? null
                : ClauseOutcome.inconclusive(Reason.TRACE_START, measure);
    }

    /** Whether more messages could not change the verdict. They can only raise a count or a maximum, and lower a minimum. */
    private boolean isFinal(@Nullable BigDecimal value, boolean below, boolean above) {
        return value != null
                && switch (measure.of()) {
                    case COUNT, DISTINCT, MAX -> above || (!below && atMost == null);
                    case MIN -> below || (!above && atLeast == null);
                    case SUM, MEAN -> false;
                };
    }
}
