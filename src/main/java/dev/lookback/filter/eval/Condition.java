package dev.lookback.filter.eval;

import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import java.util.List;
import java.util.function.Function;

/**
 * A compiled filter, for one thread: an {@link AtomicCondition}, or several joined by three-valued (Kleene) logic.
 * Where there is no parent, pass the message twice.
 *
 * <p>{@link #test} tells the common subclasses apart with {@code instanceof}. The JVM can inline those calls, but not a
 * virtual call that sees many classes.
 */
public abstract sealed class Condition permits AtomicCondition, Condition.Junction, Condition.Xor, Condition.Not {
    public final Truth test(Message own, Message parent) {
        if (this instanceof AtomicCondition.InRanges ranges) {
            return ranges.evaluate(own, parent);
        } else if (this instanceof AtomicCondition.InSet among) {
            return among.evaluate(own, parent);
        } else if (this instanceof AtomicCondition.Present present) {
            return present.evaluate(own, parent);
        } else if (this instanceof AtomicCondition.Comparison pairs) {
            return pairs.evaluate(own, parent);
        } else if (this instanceof Not not) {
            return not.evaluate(own, parent);
        } else if (this instanceof Junction junction) {
            return junction.evaluate(own, parent);
        }
        return evaluate(own, parent);
    }

    abstract Truth evaluate(Message own, Message parent);

    /** The result if {@code answers} gives that of each atomic condition. They are asked from left to right, and only as needed. */
    public abstract Truth given(Function<AtomicCondition, Truth> answers);

    /** An {@code and} or an {@code or}. It stops at the first term with the deciding result: false for and, true for or. */
    static final class Junction extends Condition {
        private final Condition[] terms;
        private final Truth deciding;

        Junction(List<Condition> terms, Truth deciding) {
            this.terms = terms.toArray(new Condition[0]);
            this.deciding = deciding;
        }

        @Override
        Truth evaluate(Message own, Message parent) {
            Truth result = deciding.not();
            for (int i = 0; i < terms.length && result != deciding; i++) {
                result = join(result, terms[i].test(own, parent));
            }
            return result;
        }

        @Override
        public Truth given(Function<AtomicCondition, Truth> answers) {
            Truth result = deciding.not();
            for (int i = 0; i < terms.length && result != deciding; i++) {
                result = join(result, terms[i].given(answers));
            }
            return result;
        }

        private Truth join(Truth soFar, Truth next) {
            return next == deciding || next == Truth.UNKNOWN ? next : soFar;
        }
    }

    static final class Xor extends Condition {
        private final Condition left;
        private final Condition right;

        Xor(Condition left, Condition right) {
            this.left = left;
            this.right = right;
        }

        @Override
        Truth evaluate(Message own, Message parent) {
            return join(left.test(own, parent), right.test(own, parent));
        }

        @Override
        public Truth given(Function<AtomicCondition, Truth> answers) {
            return join(left.given(answers), right.given(answers));
        }

        private static Truth join(Truth a, Truth b) {
            return a == Truth.UNKNOWN || b == Truth.UNKNOWN ? Truth.UNKNOWN : Truth.of(a != b);
        }
    }

    static final class Not extends Condition {
        private final Condition term;

        Not(Condition term) {
            this.term = term;
        }

        @Override
        Truth evaluate(Message own, Message parent) {
            return term.test(own, parent).not();
        }

        @Override
        public Truth given(Function<AtomicCondition, Truth> answers) {
            return term.given(answers).not();
        }
    }
}
