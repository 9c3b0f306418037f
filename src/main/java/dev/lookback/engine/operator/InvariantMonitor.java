package dev.lookback.engine.operator;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.AtomicCondition;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the occurrences of one invariant, and follows each to its verdict. */
public final class InvariantMonitor {
    private static final ImmediateClause MAY_BE_TRIGGER =
            new ImmediateClause.Decided(ClauseOutcome.inconclusive(Reason.TRUNCATED, null));

    private final CompiledPattern when;
    private final @Nullable ImmediateClause guards;
    private final ClauseList clauses;

    /** What stands in for the clauses if none of them has to wait. */
    private final @Nullable ImmediateClause immediate;

    private final VerdictCollector collector;

    public InvariantMonitor(
            CompiledPattern when, @Nullable ImmediateClause guards, ClauseList clauses, VerdictCollector collector) {
        this(when, guards, clauses, clauses.immediate(), collector);
    }

    private InvariantMonitor(
            CompiledPattern when,
            @Nullable ImmediateClause guards,
            ClauseList clauses,
            @Nullable ImmediateClause immediate,
            VerdictCollector collector) {
        this.when = when;
        this.guards = guards;
        this.clauses = clauses;
        this.immediate = immediate;
        this.collector = collector;
    }

    public CompiledPattern when() {
        return when;
    }

    public VerdictCollector collector() {
        return collector;
    }

    /** A simpler monitor for messages that give these answers to the tests in the filters; null if they do not trigger it. */
    public @Nullable InvariantMonitor given(Function<AtomicCondition, Truth> answers) {
        Truth match = when.given(answers);
        if (match != Truth.TRUE) {
            return match == Truth.FALSE ? null : new InvariantMonitor(when, guards, clauses, MAY_BE_TRIGGER, collector);
        }
        // What stands behind a guard is seldom reached, and not worth telling messages apart for.
        return guards != null || immediate == null
                ? this
                : new InvariantMonitor(when, null, clauses, immediate.given(answers), collector);
    }

    public boolean alwaysPasses() {
        return guards == null
                && immediate instanceof ImmediateClause.Decided known
                && known.outcome().verdict() == Verdict.PASS;
    }

    /** Takes a message that it selects. */
    public void trigger(Message message, long position) {
        if (guards != null && !guards.passes(message)) {
            return;
        }
        if (immediate != null) {
            collector.decided(0, message, position, ImmediateClause.run(immediate, message));
        } else {
            var unused = clauses.start(message, position, collector);
        }
    }
}
