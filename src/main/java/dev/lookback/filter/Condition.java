package dev.lookback.filter;

import dev.lookback.event.Message;
import dev.lookback.event.Values;
import dev.lookback.filter.Filter.Relation;
import dev.lookback.filter.Relations.ValueTest;
import java.util.List;

/**
 * A compiled filter, for one thread. Where there is no parent, pass the message twice.
 *
 * <p>{@link #test} picks the kind by hand. A run makes some hundred tests of each message, and with many kinds behind
 * one call site, the JVM would go through a table for each and could inline none.
 */
public abstract sealed class Condition {
    public final Truth test(Message own, Message parent) {
        if (this instanceof Among among) {
            return among.evaluate(own, parent);
        } else if (this instanceof Present present) {
            return present.evaluate(own, parent);
        } else if (this instanceof Pairs pairs) {
            return pairs.evaluate(own, parent);
        } else if (this instanceof Not not) {
            return not.evaluate(own, parent);
        } else if (this instanceof Junction junction) {
            return junction.evaluate(own, parent);
        }
        return evaluate(own, parent);
    }

    abstract Truth evaluate(Message own, Message parent);

    /** The answer when no value has settled it. */
    private static Truth unsettled(Values values, boolean all) {
        return values.doubtful() ? Truth.UNKNOWN : Truth.of(all && values.count() > 0);
    }

    /** An {@code and} or an {@code or}: the first term with the deciding value settles it. */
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
            for (Condition term : terms) {
                Truth truth = term.test(own, parent);
                if (truth == deciding) {
                    return deciding;
                }
                result = truth == Truth.UNKNOWN ? truth : result;
            }
            return result;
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
            Truth a = left.test(own, parent);
            Truth b = right.test(own, parent);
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
    }

    static final class Present extends Condition {
        private final Operand operand;

        Present(Operand operand) {
            this.operand = operand;
        }

        @Override
        Truth evaluate(Message own, Message parent) {
            Values values = operand.read(own, parent);
            return values.count() > 0 ? Truth.TRUE : unsettled(values, false);
        }
    }

    /** Whether some value, or with {@code all} every one, is among some constants or, if not {@code wanted}, outside them. */
    static final class Among extends Condition {
        private final Operand operand;
        private final Constants constants;
        private final boolean wanted;
        private final boolean all;

        Among(Operand operand, Constants constants, boolean wanted, boolean all) {
            this.operand = operand;
            this.constants = constants;
            this.wanted = wanted;
            this.all = all;
        }

        @Override
        Truth evaluate(Message own, Message parent) {
            Values values = operand.read(own, parent);
            for (int i = 0; i < values.count(); i++) {
                if ((constants.contain(values, i) == wanted) != all) {
                    return Truth.of(!all);
                }
            }
            return unsettled(values, all);
        }
    }

    /** Whether some value, or with {@code all} every one, passes any other test. */
    static final class Passes extends Condition {
        private final Operand operand;
        private final ValueTest test;
        private final boolean all;

        Passes(Operand operand, ValueTest test, boolean all) {
            this.operand = operand;
            this.test = test;
            this.all = all;
        }

        @Override
        Truth evaluate(Message own, Message parent) {
            Values values = operand.read(own, parent);
            for (int i = 0; i < values.count(); i++) {
                if (test.passes(values, i) != all) {
                    return Truth.of(!all);
                }
            }
            return unsettled(values, all);
        }
    }

    /** Whether some pair of values, or with {@code all} every pair, is in a relation. */
    static final class Pairs extends Condition {
        private final Operand left;
        private final Relation relation;
        private final Operand right;
        private final boolean all;

        Pairs(Operand left, Relation relation, Operand right, boolean all) {
            this.left = left;
            this.relation = relation;
            this.right = right;
            this.all = all;
        }

        @Override
        Truth evaluate(Message own, Message parent) {
            Values a = left.read(own, parent);
            Values b = right.read(own, parent);
            for (int i = 0; i < a.count(); i++) {
                for (int j = 0; j < b.count(); j++) {
                    if (Relations.holds(relation, a, i, b, j) != all) {
                        return Truth.of(!all);
                    }
                }
            }
            return b.doubtful() ? Truth.UNKNOWN : unsettled(a, all && b.count() > 0);
        }
    }
}
