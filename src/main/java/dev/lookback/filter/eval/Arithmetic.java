package dev.lookback.filter.eval;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.ValueList;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Exact arithmetic on every pair of values. A pair with no result, as in a division by zero, adds no value. */
final class Arithmetic {
    /** Beyond this many pairs the result is unknown, which keeps a message with long lists from stalling the run. */
    private static final int MAX_PAIRS = 1 << 16;

    private Arithmetic() {}

    /** Adds the results to {@code result}. A division drops its remainder unless {@code fractional} is set. */
    static void apply(char operator, ValueList left, ValueList right, boolean fractional, ValueList result) {
        if ((long) left.count() * right.count() > MAX_PAIRS) {
            result.doubtful(true);
            return;
        }
        for (int i = 0; i < left.count(); i++) {
            for (int j = 0; j < right.count(); j++) {
                if (result.type() == Field.Type.BYTES) {
                    result.addBinary(and(ValueComparisons.content(left, i), ValueComparisons.content(right, j)));
                } else if (left.isInteger(i)
                        && right.isInteger(j)
                        && fitsLong(operator, left.integer(i), right.integer(j), fractional)) {
                    result.add(onLongs(operator, left.integer(i), right.integer(j)));
                } else {
                    addExactly(operator, number(left, i, operator), right.decimal(j), fractional, result);
                }
            }
        }
    }

    /** Whether the result is an integer that a long holds. The operands have at most 61 bits. */
    private static boolean fitsLong(char operator, long a, long b, boolean fractional) {
        return switch (operator) {
            case '*' -> a == (int) a && b == (int) b;
            case '/', '%' -> b != 0 && !fractional;
            default -> true;
        };
    }

    private static long onLongs(char operator, long a, long b) {
        return switch (operator) {
            case '+' -> a + b;
            case '-' -> a - b;
            case '*' -> a * b;
            case '/' -> a / b;
            case '%' -> a % b;
            default -> a & b;
        };
    }

    /** A mask also applies to a field with no declared type that turns out to hold bytes. */
    private static @Nullable BigDecimal number(ValueList values, int index, char operator) {
        byte[] bytes = operator == '&' ? values.byteString(index) : null;
        return bytes != null ? new BigDecimal(new BigInteger(1, bytes)) : values.decimal(index);
    }

    private static byte[] and(byte[] bytes, byte[] mask) {
        byte[] masked = Arrays.copyOf(bytes, Math.min(bytes.length, mask.length));
        for (int i = 0; i < masked.length; i++) {
            masked[i] &= mask[i];
        }
        return masked;
    }

    private static void addExactly(
            char operator, @Nullable BigDecimal a, @Nullable BigDecimal b, boolean fractional, ValueList result) {
        if (a == null || b == null || ((operator == '/' || operator == '%') && b.signum() == 0)) {
            return;
        }
        boolean whole = !fractional && a.scale() <= 0 && b.scale() <= 0;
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
