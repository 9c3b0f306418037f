package dev.lookback.filter.eval;

import dev.lookback.event.Message;
import dev.lookback.event.value.FieldShape;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.ValueCell;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Filter;
import dev.lookback.filter.Truth;
import java.util.function.Function;
import java.util.function.Predicate;

/** A condition with no others inside, such as a comparison. Most kinds have a fast path for an operand with at most one value. */
public abstract sealed class AtomicCondition extends Condition {
    /** Wraps a test that cannot be written as a filter. */
    public static AtomicCondition of(Predicate<Message> test) {
        return new Custom(test);
    }

    /** Whether its result can differ between two messages that have this shape and are truncated at the same depth. */
    public abstract boolean varies(FieldShape shape);

    /** The slot of the one field whose values decide it in an untruncated message; else {@link FieldSlots#NONE}. */
    public int soleSlot() {
        return FieldSlots.NONE;
    }

    @Override
    public final Truth given(Function<AtomicCondition, Truth> answers) {
        return answers.apply(this);
    }

    /** The result when every value was tried and none decided it. */
    private static Truth undecided(ValueList values, boolean all) {
        return values.doubtful() ? Truth.UNKNOWN : Truth.of(all && values.count() > 0);
    }

    private static final class Custom extends AtomicCondition {
        private final Predicate<Message> test;

        Custom(Predicate<Message> test) {
            this.test = test;
        }

        @Override
        Truth evaluate(Message own, Message parent) {
            return Truth.of(test.test(own));
        }

        @Override
        public boolean varies(FieldShape shape) {
            return true;
        }
    }

    static final class Present extends AtomicCondition {
        private final CompiledExpr operand;

        Present(CompiledExpr operand) {
            this.operand = operand;
        }

        @Override
        Truth evaluate(Message own, Message parent) {
            long cell = operand.singleCell(own, parent);
            if (cell != ValueCell.SEVERAL) {
                return Truth.of(cell != ValueCell.NONE);
            }
            return operand.read(own, parent).count() > 0 ? Truth.TRUE : Truth.UNKNOWN;
        }

        @Override
        public boolean varies(FieldShape shape) {
            return !operand.isField() && operand.varies(shape);
        }
    }

    /** A test of one operand against constants. */
    abstract static sealed class Unary extends AtomicCondition {
        final CompiledExpr operand;

        Unary(CompiledExpr operand) {
            this.operand = operand;
        }

        @Override
        public final int soleSlot() {
            return operand.soleSlot();
        }

        @Override
        public final boolean varies(FieldShape shape) {
            return operand.varies(shape);
        }
    }

    /** Whether some value, or with {@code all} every one, passes a test. */
    static final class ValueMatches extends Unary {
        private final ValueTest test;
        private final boolean all;

        ValueMatches(CompiledExpr operand, ValueTest test, boolean all) {
            super(operand);
            this.test = test;
            this.all = all;
        }

        @Override
        Truth evaluate(Message own, Message parent) {
            ValueList values = operand.read(own, parent);
            for (int i = 0; i < values.count(); i++) {
                if (test.passes(values, i) != all) {
                    return Truth.of(!all);
                }
            }
            return undecided(values, all);
        }
    }

    /** Tests whether some value, or with {@code all} every value, is in a set. If {@code wanted} is false, it must be outside it. */
    static final class InSet extends Unary {
        private final ConstantSet constants;
        private final boolean wanted;
        private final ValueMatches general;

        InSet(CompiledExpr operand, ConstantSet constants, boolean wanted, boolean all) {
            super(operand);
            this.constants = constants;
            this.wanted = wanted;
            this.general = new ValueMatches(
                    operand, (values, i) -> constants.contain(values.cell(i), values.words()) == wanted, all);
        }

        @Override
        Truth evaluate(Message own, Message parent) {
            long cell = operand.singleCell(own, parent);
            return cell == ValueCell.SEVERAL
                    ? general.evaluate(own, parent)
                    : Truth.of(cell != ValueCell.NONE && constants.contain(cell, operand.words(own, parent)) == wanted);
        }
    }

    /** The fast path for a single integer, which is looked up in some ranges. Other values go to the general condition. */
    static final class InRanges extends Unary {
        private final long[] ends;
        private final AtomicCondition general;

        /** {@code ends} holds the lowest and the highest number of each range. */
        InRanges(CompiledExpr operand, long[] ends, AtomicCondition general) {
            super(operand);
            this.ends = ends;
            this.general = general;
        }

        @Override
        Truth evaluate(Message own, Message parent) {
            long cell = operand.singleCell(own, parent);
            if (!ValueCell.isInteger(cell)) {
                return cell == ValueCell.NONE ? Truth.FALSE : general.evaluate(own, parent);
            }
            long number = ValueCell.integer(cell);
            for (int i = 0; i < ends.length; i += 2) {
                if (number >= ends[i] && number <= ends[i + 1]) {
                    return Truth.TRUE;
                }
            }
            return Truth.FALSE;
        }
    }

    /** Whether some pair of values, or with {@code all} every pair, is in a relation. */
    static final class Comparison extends AtomicCondition {
        private final CompiledExpr left;
        private final Filter.Relation relation;
        private final CompiledExpr right;
        private final boolean all;

        /** Whether equal values always have equal cells. They may not where bytes or undeclared decimals occur. */
        private final boolean byCells;

        Comparison(CompiledExpr left, Filter.Relation relation, CompiledExpr right, boolean all) {
            this.left = left;
            this.relation = relation;
            this.right = right;
            this.byCells = relation.isEquality() && !left.mayHoldBytes() && !right.mayHoldBytes();
            this.all = all;
        }

        @Override
        Truth evaluate(Message own, Message parent) {
            if (byCells) {
                long a = left.singleCell(own, parent);
                long b = right.singleCell(own, parent);
                if (a != ValueCell.SEVERAL && b != ValueCell.SEVERAL) {
                    return Truth.of(a != ValueCell.NONE
                            && b != ValueCell.NONE
                            && ValueCell.equal(a, left.words(own, parent), b, right.words(own, parent))
                                    == (relation == Filter.Relation.EQUAL));
                }
            }
            return compare(left.read(own, parent), right.read(own, parent));
        }

        private Truth compare(ValueList a, ValueList b) {
            for (int i = 0; i < a.count(); i++) {
                for (int j = 0; j < b.count(); j++) {
                    if (ValueComparisons.holds(relation, a, i, b, j) != all) {
                        return Truth.of(!all);
                    }
                }
            }
            return b.doubtful() ? Truth.UNKNOWN : undecided(a, all && b.count() > 0);
        }

        @Override
        public boolean varies(FieldShape shape) {
            return left.varies(shape) || right.varies(shape);
        }
    }
}
