package dev.lookback.filter.eval;

import dev.lookback.event.value.ValueList;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/** Arithmetic on every pair of values. It is exact; what has no result, such as a division by zero, yields none. */
final class Arithmetic {
    /** Beyond this many pairs the result is unknown, which keeps a message with long lists from stalling the run. */
    private static final int MAX_PAIRS = 1 << 16;

    private Arithmetic() {}

    static ValueList apply(char operator, ValueList left, ValueList right, ValueList result) {
        result.clear();
        boolean tooMany = (long) left.count() * right.count() > MAX_PAIRS;
        result.doubtful(left.doubtful() || right.doubtful() || tooMany);
        for (int i = 0; !tooMany && i < left.count(); i++) {
            for (int j = 0; j < right.count(); j++) {
                if (left.isInteger(i) && right.isInteger(j) && "+-&".indexOf(operator) >= 0) {
                    long a = left.integer(i);
                    long b = right.integer(j);
                    result.add(operator == '+' ? a + b : operator == '-' ? a - b : a & b);
                } else {
                    addExactly(operator, left.decimal(i), right.decimal(j), result);
                }
            }
        }
        return result;
    }

    private static void addExactly(char operator, @Nullable BigDecimal a, @Nullable BigDecimal b, ValueList result) {
        if (a == null || b == null || ((operator == '/' || operator == '%') && b.signum() == 0)) {
            return;
        }
        boolean whole = a.scale() <= 0 && b.scale() <= 0;
        result.add(
                switch (operator) {
                    case '+' -> a.add(b);
                    case '-' -> a.subtract(b);
                    case '*' -> a.multiply(b);
                    case '/' -> whole ? a.divideToIntegralValue(b) : a.divide(b, MathContext.DECIMAL128);
                    case '%' -> a.remainder(b);
                    default -> new BigDecimal(a.toBigInteger().and(b.toBigInteger()));
                });
    }
}
