package dev.lookback.rule;

import dev.lookback.filter.Expr;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.support.Times;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * How far one end of a window is from the parent: a fixed time, or a number of units that the parent gives.
 *
 * @param nanos the fixed time, or else the unit
 * @param count the number of units, written as an expression on the parent itself; null for a fixed time
 */
public record WindowLimit(long nanos, @Nullable Expr count) {
    public static final WindowLimit ZERO = new WindowLimit(0, null);
    public static final WindowLimit UNBOUNDED = new WindowLimit(Times.UNBOUNDED, null);

    /** The longest computed time, about 36 years. It leaves room to add a clock. */
    private static final BigDecimal MAX = BigDecimal.valueOf(Long.MAX_VALUE / 8);

    public boolean isZero() {
        return nanos == 0;
    }

    public boolean isUnbounded() {
        return nanos == Times.UNBOUNDED;
    }

    /** This many of its units, in nanoseconds. */
    public long times(BigDecimal units) {
        return units.multiply(BigDecimal.valueOf(nanos))
                .min(MAX)
                .max(MAX.negate())
                .longValue();
    }

    private String unit() {
        String one = Times.describe(nanos);
        return one.startsWith("1 ") ? one.substring(1) : " × " + one;
    }

    /** "32 s", or "(sip.Expires + 5) s". */
    public String describe() {
        return count == null ? Times.describe(nanos) : "(" + FilterPrinter.of(count) + ")" + unit();
    }
}
