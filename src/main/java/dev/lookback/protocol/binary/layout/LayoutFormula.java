package dev.lookback.protocol.binary.layout;

import java.util.BitSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Integer arithmetic on the values that a layout has read so far. A test is true unless it is 0. */
public record LayoutFormula(
        int place,
        long constant,
        @Nullable LayoutFormula left,
        Operator operator,
        @Nullable LayoutFormula right,
        NumberRanges ranges) {
    /** The operation on the operands. */
    enum Operator {
        /** No operands: the formula is a variable or a constant. */
        NONE,
        /** Whether the left operand is in some ranges. */
        WITHIN,
        AND,
        OR,
        EQUAL,
        UNEQUAL,
        LESS,
        AT_MOST,
        PLUS,
        MINUS,
        TIMES,
        QUOTIENT,
        REMAINDER,
        BITS
    }

    public static final LayoutFormula FALSE = constant(0);
    public static final LayoutFormula TRUE = constant(1);

    public static LayoutFormula constant(long value) {
        return new LayoutFormula(LayoutVariables.NONE, value, null, Operator.NONE, null, NumberRanges.ANY);
    }

    public static LayoutFormula variable(int place) {
        return new LayoutFormula(place, 0, null, Operator.NONE, null, NumberRanges.ANY);
    }

    LayoutFormula with(Operator how, LayoutFormula other) {
        return new LayoutFormula(LayoutVariables.NONE, 0, this, how, other, NumberRanges.ANY);
    }

    public LayoutFormula within(NumberRanges some) {
        return new LayoutFormula(LayoutVariables.NONE, 0, this, Operator.WITHIN, null, some);
    }

    public LayoutFormula negated() {
        return with(Operator.EQUAL, FALSE);
    }

    public boolean isConstant() {
        return place == LayoutVariables.NONE && left == null;
    }

    /** The number of its operands and operations. */
    public int size() {
        return 1 + (left == null ? 0 : left.size()) + (right == null ? 0 : right.size());
    }

    /** The places of the variables that it reads. */
    public BitSet places() {
        BitSet places = left == null ? new BitSet() : left.places();
        if (right != null) {
            places.or(right.places());
        }
        if (place != LayoutVariables.NONE) {
            places.set(place);
        }
        return places;
    }

    /** The same with other formulas for its variables. What then depends on no variable is worked out. */
    public LayoutFormula substituting(IntFunction<LayoutFormula> byPlace) {
        if (left == null) {
            return isConstant() ? this : byPlace.apply(place);
        }
        LayoutFormula a = left.substituting(byPlace);
        if (a.isConstant() && isDecidedBy(a.constant)) {
            return operator == Operator.OR ? TRUE : FALSE;
        }
        LayoutFormula b = right == null ? null : right.substituting(byPlace);
        if (b != null && b.isConstant() && isDecidedBy(b.constant)) {
            return operator == Operator.OR ? TRUE : FALSE;
        }
        LayoutFormula whole = new LayoutFormula(place, 0, a, operator, b, ranges);
        return a.isConstant() && (b == null || b.isConstant()) ? constant(whole.of(new long[0])) : whole;
    }

    /** Whether one operand with this value makes the other needless. */
    private boolean isDecidedBy(long operand) {
        return operator == (operand == 0 ? Operator.AND : Operator.OR);
    }

    public long of(long[] variables) {
        return place != LayoutVariables.NONE
                ? variables[place]
                : left == null ? constant : compute(left.of(variables), variables);
    }

    private long compute(long a, long[] variables) {
        long b = right == null || isDecidedBy(a) ? 0 : right.of(variables);
        return switch (operator) {
            case NONE -> a;
            case WITHIN -> ranges.contains(a) ? 1 : 0;
            case AND -> a != 0 && b != 0 ? 1 : 0;
            case OR -> a != 0 || b != 0 ? 1 : 0;
            case EQUAL -> a == b ? 1 : 0;
            case UNEQUAL -> a != b ? 1 : 0;
            case LESS -> a < b ? 1 : 0;
            case AT_MOST -> a <= b ? 1 : 0;
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case QUOTIENT -> b == 0 ? 0 : a / b;
            case REMAINDER -> b == 0 ? 0 : a % b;
            case BITS -> a & b;
        };
    }
}
