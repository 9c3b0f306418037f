package dev.lookback.protocol.binary;

import org.jspecify.annotations.Nullable;

/** Integer arithmetic on the values that a layout has read so far. A test is true unless it is 0. */
public final class Formula {
    /** What is done with the operands. */
    enum Operator {
        /** There are none: it is a variable or a constant. */
        NONE,
        /** Whether the only one is in some ranges. */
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

    static final Formula FALSE = constant(0);
    static final Formula TRUE = constant(1);

    private final int place;
    private final long constant;
    private final @Nullable Formula left;
    private final Operator operator;
    private final @Nullable Formula right;

    private final Ranges ranges;

    private Formula(
            int place,
            long constant,
            @Nullable Formula left,
            Operator operator,
            @Nullable Formula right,
            Ranges ranges) {
        this.place = place;
        this.constant = constant;
        this.left = left;
        this.operator = operator;
        this.right = right;
        this.ranges = ranges;
    }

    static Formula constant(long value) {
        return new Formula(Variables.NONE, value, null, Operator.NONE, null, Ranges.ANY);
    }

    static Formula variable(int place) {
        return new Formula(place, 0, null, Operator.NONE, null, Ranges.ANY);
    }

    Formula with(Operator how, Formula other) {
        return new Formula(Variables.NONE, 0, this, how, other, Ranges.ANY);
    }

    Formula within(Ranges some) {
        return new Formula(Variables.NONE, 0, this, Operator.WITHIN, null, some);
    }

    public long of(long[] variables) {
        return place != Variables.NONE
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
