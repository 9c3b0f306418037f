package dev.lookback.engine;

import dev.lookback.event.Message;
import dev.lookback.filter.Condition;
import dev.lookback.invariant.Clause;

/** A clause that can be decided as soon as its parent is seen. */
interface Check {
    /** Decides it for the current message, against the messages before. */
    Outcome evaluate(Message parent);

    /** A {@code require}. */
    record Requirement(Clause.Require clause, Condition condition) implements Check {
        @Override
        public Outcome evaluate(Message parent) {
            return Outcome.of(condition.test(parent, parent), clause, null);
        }
    }

    /** Evaluates a check. Naming the classes spares a look-up in a table, some thirty times a message. */
    static Outcome run(Check check, Message parent) {
        return check instanceof Requirement requirement
                ? requirement.evaluate(parent)
                : check instanceof BackwardStep step ? step.evaluate(parent) : check.evaluate(parent);
    }
}
