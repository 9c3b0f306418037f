package dev.lookback.engine.operator;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.AtomicCondition;
import dev.lookback.filter.eval.Condition;
import dev.lookback.rule.Clause;
import dev.lookback.verdict.Verdict;
import java.util.function.Function;

/** A clause that can be decided as soon as its parent is seen. */
public interface ImmediateClause {
    /** Decides it for the current message, against the messages before. */
    ClauseOutcome evaluate(Message parent);

    /** Whether it passes. That is all that a guard has to tell, and often less work than why it does not. */
    default boolean passes(Message parent) {
        return evaluate(parent).verdict() == Verdict.PASS;
    }

    /** A simpler clause with the same outcome, for parents that give these answers to the tests in the filters. */
    default ImmediateClause given(Function<AtomicCondition, Truth> answers) {
        return this;
    }

    /** A {@code require}. */
    record Requirement(Clause.Require clause, Condition condition) implements ImmediateClause {
        @Override
        public ClauseOutcome evaluate(Message parent) {
            return ClauseOutcome.of(condition.test(parent, parent), clause, null);
        }

        @Override
        public ImmediateClause given(Function<AtomicCondition, Truth> answers) {
            return new Decided(ClauseOutcome.of(condition.given(answers), clause, null));
        }
    }

    /** A clause whose outcome is known ahead. */
    record Decided(ClauseOutcome outcome) implements ImmediateClause {
        @Override
        public ClauseOutcome evaluate(Message parent) {
            return outcome;
        }
    }

    /** Evaluates a clause. Testing for the usual classes lets the JIT compiler avoid a virtual call. */
    static ClauseOutcome run(ImmediateClause check, Message parent) {
        return check instanceof BackwardStep step
                ? step.evaluate(parent)
                : check instanceof ClauseGroup group ? group.evaluate(parent) : check.evaluate(parent);
    }
}
