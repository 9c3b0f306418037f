package dev.lookback.protocol.binary.layout;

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

    static LayoutFormula constant(long value) {
        return new LayoutFormula(LayoutVariables.NONE, value, null, Operator.NONE, null, NumberRanges.ANY);
    }

    static LayoutFormula variable(int place) {
        return new LayoutFormula(place, 0, null, Operator.NONE, null, NumberRanges.ANY);
    }

    LayoutFormula with(Operator how, LayoutFormula other) {
        return new LayoutFormula(LayoutVariables.NONE, 0, this, how, other, NumberRanges.ANY);
    }

    LayoutFormula within(NumberRanges some) {
        return new LayoutFormula(LayoutVariables.NONE, 0, this, Operator.WITHIN, null, some);
    }

    public long of(long[] variables) {
        return place != LayoutVariables.NONE
                ? variables[place]
                : left == null ? constant : compute(left.of(variables), variables);
    }

    private long compute(long a, long[] variables) {
        long b = right == null ? 0 : right.of(variables);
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
