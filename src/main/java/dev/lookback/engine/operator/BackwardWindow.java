package dev.lookback.engine.operator;

import dev.lookback.engine.index.IndexLookup;
import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.engine.state.EngineState;
import dev.lookback.engine.state.MessageRef;
import dev.lookback.event.Message;
import dev.lookback.rule.Clause;
import dev.lookback.rule.match.BlindSpot;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.support.Times;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The far end of the window of a backward step or a measure, and whether the capture reaches back to it. */
public final class BackwardWindow {
    private final Clause.Search clause;
    private final long within;
    private final EngineState state;
    private final @Nullable IndexLookup since;
    private final List<IndexLookup> origins;

    public BackwardWindow(
            Clause.Search clause, EngineState state, @Nullable IndexLookup since, List<IndexLookup> origins) {
        this.clause = clause;
        this.within = clause.within().nanos();
        this.state = state;
        this.since = since;
        this.origins = origins;
    }

    /** The earliest clock that {@code within} allows. */
    long farEnd(Message parent) {
        return farEnd(parent, within);
    }

    private static long farEnd(Message parent, long window) {
        return window == Times.UNBOUNDED ? Long.MIN_VALUE : parent.clock() - window;
    }

    /** The nearest {@code since}, if there is one in the window. */
    @Nullable
    MessageRef bound(Message parent) {
        return since != null && since.finds(parent, farEnd(parent), 0) ? since.mark() : null;
    }

    /** An inconclusive outcome if a {@code since} may have gone unseen after this clock and position; else null. */
    @Nullable
    ClauseOutcome ifBoundMayBeHidden(Message parent, long clock, long position) {
        if (since == null) {
            return null;
        }
        MessageKeys keys =
                since.parentKey().hasOneKey(parent) ? null : since.parentKey().keys(parent);
        if (keys != null && keys.isIncomplete()) {
            return ClauseOutcome.inconclusive(keys.reasonIfIncomplete(), clause);
        }
        BlindSpot spot = since.blindSpot(parent, clock, position);
        return spot == null ? null : ClauseOutcome.hidden(clause, spot);
    }

    /** Whether a window that no {@code since} ends starts inside the capture, or its session does. */
    boolean startsInCapture(Message parent) {
        boolean starts = state.first <= farEnd(parent) || state.options.fromStart();
        for (int i = 0; i < origins.size() && !starts; i++) {
            starts = origins.get(i)
                    .finds(parent, farEnd(parent, clause.origins().get(i).within()), 0);
        }
        return starts;
    }
}
