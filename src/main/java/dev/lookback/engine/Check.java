package dev.lookback.engine;

import dev.lookback.event.Message;
import dev.lookback.filter.Atom;
import dev.lookback.filter.Condition;
import dev.lookback.filter.Truth;
import dev.lookback.invariant.Clause;
import java.util.function.Function;

/** A clause that can be decided as soon as its parent is seen. */
interface Check {
    /** Decides it for the current message, against the messages before. */
    Outcome evaluate(Message parent);

    /** What is left of it to do, for parents for which the atoms of filters have these answers. */
    default Check given(Function<Atom, Truth> answers) {
        return this;
    }

    /** A {@code require}. */
    record Requirement(Clause.Require clause, Condition condition) implements Check {
        @Override
        public Outcome evaluate(Message parent) {
            return Outcome.of(condition.test(parent, parent), clause, null);
        }

        @Override
        public Check given(Function<Atom, Truth> answers) {
            return new Decided(Outcome.of(condition.given(answers), clause, null));
        }
    }

    /** A clause whose outcome is known ahead. */
    record Decided(Outcome outcome) implements Check {
        @Override
        public Outcome evaluate(Message parent) {
            return outcome;
        }
    }

    /** Evaluates a check. Naming the usual classes spares a look-up in a table. */
    static Outcome run(Check check, Message parent) {
        return check instanceof BackwardStep step
                ? step.evaluate(parent)
                : check instanceof GroupCheck group ? group.evaluate(parent) : check.evaluate(parent);
    }
}
