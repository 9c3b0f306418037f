package dev.lookback.engine.operator;

import static java.util.Objects.requireNonNull;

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
    /** A clause at the top of an invariant: one that is decided at once, or a forward step. */
    public record Leaf(
            @Nullable ImmediateClause check, @Nullable ForwardStep step) {}

    private static final Leaf[] CUT_SHORT = {
        new Leaf(new ImmediateClause.Decided(ClauseOutcome.of(Verdict.INCONCLUSIVE, Reason.TRUNCATED, null)), null)
    };

    private final CompiledPattern when;
    private final @Nullable ImmediateClause guards;
    private final ClauseTree formula;
    private final Leaf[] leaves;
    private final @Nullable ImmediateClause only;
    private final VerdictCollector collector;

    public InvariantMonitor(
            CompiledPattern when,
            @Nullable ImmediateClause guards,
            ClauseTree formula,
            Leaf[] leaves,
            VerdictCollector collector) {
        this.when = when;
        this.guards = guards;
        this.formula = formula;
        this.leaves = leaves;
        this.only = leaves.length == 1 ? leaves[0].check() : null;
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
            return match == Truth.FALSE ? null : new InvariantMonitor(when, guards, formula, CUT_SHORT, collector);
        }
        // What stands behind a guard is seldom reached, and not worth telling messages apart for.
        return guards != null || only == null
                ? this
                : new InvariantMonitor(
                        when, null, formula, new Leaf[] {new Leaf(only.given(answers), null)}, collector);
    }

    public boolean alwaysPasses() {
        return guards == null
                && only instanceof ImmediateClause.Decided known
                && known.outcome().verdict() == Verdict.PASS;
    }

    /** Takes a message that it selects. */
    public void trigger(Message message, long position) {
        if (guards != null && ImmediateClause.run(guards, message).verdict() != Verdict.PASS) {
            return;
        }
        if (only != null) {
            collector.count(message, position, ImmediateClause.run(only, message));
        } else {
            start(message, position);
        }
    }

    private void start(Message trigger, long position) {
        @Nullable ClauseOutcome[] outcomes = new ClauseOutcome[leaves.length];
        for (int i = 0; i < leaves.length; i++) {
            ImmediateClause check = leaves[i].check();
            outcomes[i] = check != null
                    ? ImmediateClause.run(check, trigger)
                    : requireNonNull(leaves[i].step()).withoutWaiting(trigger);
        }
        ClauseOutcome whole = fold(outcomes);
        if (whole != null) {
            collector.count(trigger, position, whole);
            return;
        }
        OpenOccurrence occurrence = new OpenOccurrence(this, trigger, position, outcomes);
        for (int i = 0; i < leaves.length; i++) {
            if (outcomes[i] == null) {
                requireNonNull(leaves[i].step()).await(occurrence.waiterFor(i));
            }
        }
    }

    /** The outcome so far: null while it depends on a leaf that has none. */
    @Nullable
    ClauseOutcome fold(@Nullable ClauseOutcome[] outcomes) {
        return outcomes.length == 1 ? outcomes[0] : formula.fold(outcomes);
    }
}
