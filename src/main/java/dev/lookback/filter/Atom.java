package dev.lookback.filter;

import dev.lookback.event.Cell;
import dev.lookback.event.Message;
import dev.lookback.event.Shape;
import dev.lookback.event.Values;
import java.util.function.Function;
import java.util.function.Predicate;

/** A condition with no others inside, such as a comparison. Most kinds try the short way first, for an operand that has one value or none. */
public abstract sealed class Atom extends Condition {
    /** A test of a message itself that no filter can spell. */
    public static Atom of(Predicate<Message> test) {
        return new Custom(test);
    }

    /** Whether it can differ between two messages that have this shape, and are intact to the same depth. */
    public abstract boolean varies(Shape shape);

    /** The place of the one value that decides it for a whole message of this shape, or {@link Operand#NO_PLACE}. */
    public int placeIn(Shape shape) {
        return Operand.NO_PLACE;
    }

    @Override
    public final Truth given(Function<Atom, Truth> answers) {
        return answers.apply(this);
    }

    /** The answer when no value has settled it. */
    private static Truth unsettled(Values values, boolean all) {
        return values.doubtful() ? Truth.UNKNOWN : Truth.of(all && values.count() > 0);
    }

    private static final class Custom extends Atom {
        private final Predicate<Message> test;

        Custom(Predicate<Message> test) {
            this.test = test;
        }

        @Override
        Truth evaluate(Message own, Message parent) {
            return Truth.of(test.test(own));
        }

        @Override
        public boolean varies(Shape shape) {
            return true;
        }
    }

    static final class Present extends Atom {
        private final Operand operand;

        Present(Operand operand) {
            this.operand = operand;
        }

        @Override
        Truth evaluate(Message own, Message parent) {
            long cell = operand.only(own, parent);
            if (cell != Cell.SEVERAL) {
                return Truth.of(cell != Cell.NONE);
            }
            return operand.read(own, parent).count() > 0 ? Truth.TRUE : Truth.UNKNOWN;
        }

        @Override
        public boolean varies(Shape shape) {
            return !operand.isField() && operand.varies(shape);
        }
    }

    /** One operand against constants. */
    abstract static sealed class Unary extends Atom {
        final Operand operand;

        Unary(Operand operand) {
            this.operand = operand;
        }

        @Override
        public final int placeIn(Shape shape) {
            return operand.placeIn(shape);
        }

        @Override
        public final boolean varies(Shape shape) {
            return operand.varies(shape);
        }
    }

    /** Whether some value, or with {@code all} every one, passes a test. */
    static final class Passes extends Unary {
        private final Relations.ValueTest test;
        private final boolean all;

        Passes(Operand operand, Relations.ValueTest test, boolean all) {
            super(operand);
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

    /** Whether some value, or with {@code all} every one, is among some constants or, if not {@code wanted}, outside them. */
    static final class Among extends Unary {
        private final Constants constants;
        private final boolean wanted;
        private final Passes general;

        Among(Operand operand, Constants constants, boolean wanted, boolean all) {
            super(operand);
            this.constants = constants;
            this.wanted = wanted;
            this.general = new Passes(
                    operand, (values, i) -> constants.contain(values.cell(i), values.words()) == wanted, all);
        }

        @Override
        Truth evaluate(Message own, Message parent) {
            long cell = operand.only(own, parent);
            return cell == Cell.SEVERAL
                    ? general.evaluate(own, parent)
                    : Truth.of(cell != Cell.NONE && constants.contain(cell, operand.words(own, parent)) == wanted);
        }
    }

    /** Another atom, which for a single integer comes to whether that is in some ranges. */
    static final class Ranges extends Unary {
        private final long[] ends;
        private final Atom general;

        /** {@code ends} holds the lowest and the highest number of each range. */
        Ranges(Operand operand, long[] ends, Atom general) {
            super(operand);
            this.ends = ends;
            this.general = general;
        }

        @Override
        Truth evaluate(Message own, Message parent) {
            long cell = operand.only(own, parent);
            if (!Cell.isInteger(cell)) {
                return cell == Cell.NONE ? Truth.FALSE : general.evaluate(own, parent);
            }
            long number = Cell.integer(cell);
            for (int i = 0; i < ends.length; i += 2) {
                if (number >= ends[i] && number <= ends[i + 1]) {
                    return Truth.TRUE;
                }
            }
            return Truth.FALSE;
        }
    }

    /** Whether some pair of values, or with {@code all} every pair, is in a relation. */
    static final class Pairs extends Atom {
        private final Operand left;
        private final Filter.Relation relation;
        private final Operand right;
        private final boolean all;

        Pairs(Operand left, Filter.Relation relation, Operand right, boolean all) {
            this.left = left;
            this.relation = relation;
            this.right = right;
            this.all = all;
        }

        @Override
        Truth evaluate(Message own, Message parent) {
            if (relation == Filter.Relation.EQUAL || relation == Filter.Relation.UNEQUAL) {
                long a = left.only(own, parent);
                long b = right.only(own, parent);
                if (a != Cell.SEVERAL && b != Cell.SEVERAL) {
                    return Truth.of(a != Cell.NONE
                            && b != Cell.NONE
                            && Cell.equal(a, left.words(own, parent), b, right.words(own, parent))
                                    == (relation == Filter.Relation.EQUAL));
                }
            }
            return compare(left.read(own, parent), right.read(own, parent));
        }

        private Truth compare(Values a, Values b) {
            for (int i = 0; i < a.count(); i++) {
                for (int j = 0; j < b.count(); j++) {
                    if (Relations.holds(relation, a, i, b, j) != all) {
                        return Truth.of(!all);
                    }
                }
            }
            return b.doubtful() ? Truth.UNKNOWN : unsettled(a, all && b.count() > 0);
        }

        @Override
        public boolean varies(Shape shape) {
            return left.varies(shape) || right.varies(shape);
        }
    }
}
