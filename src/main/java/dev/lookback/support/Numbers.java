package dev.lookback.support;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses and prints the numbers of traces and rule files. */
public final class Numbers {
    /** A longer run of digits is text. No protocol needs such a number, and parsing it takes quadratic time. */
    private static final int MAX_DIGITS = 80;

    private static final Pattern DECIMAL = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?(e[-+]\\d{1,3})?");

    private static final Pattern LEADING = Pattern.compile("\\+?(0[xX]\\p{XDigit}+|-?\\d+(\\.\\d+)?)");

    private Numbers() {}

    /** The integer that undeclared text stands for: {@code 0x…}, or a decimal without leading zeros. */
    public static @Nullable BigDecimal undeclared(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        if (text.startsWith("0", start) && text.length() > 1) {
            return hexadecimal(text);
        }
        return text.indexOf('.') < 0 ? decimal(text) : null;
    }

    /** A decimal without leading zeros. It may have a fraction, or an exponent as in {@code 1e-05}. */
    public static @Nullable BigDecimal undeclaredDecimal(String text) {
        boolean mayBeNumber = !text.isEmpty() && text.charAt(0) <= '9' && text.length() <= MAX_DIGITS;
        return mayBeNumber && DECIMAL.matcher(text).matches() ? new BigDecimal(text) : null;
    }

    /** The decimal or {@code 0x} number that text starts with, such as 1800 in {@code 1800;refresher=uac}. */
    public static @Nullable BigDecimal leading(String text) {
        Matcher number = LEADING.matcher(text);
        return number.lookingAt() ? declared(number.group(1)) : null;
    }

    /** The value of a field that is declared a number: hexadecimal, decimal or a boolean. */
    public static @Nullable BigDecimal declared(String text) {
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return text.length() == 4 ? BigDecimal.ONE : BigDecimal.ZERO;
        }
        BigDecimal hexadecimal = hexadecimal(text);
        return hexadecimal != null ? hexadecimal : decimal(text);
    }

    /** Digits with an optional sign and fraction. */
    public static @Nullable BigDecimal decimal(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int point = text.indexOf('.');
        boolean valid = point < 0
                ? areDigits(text, start, text.length(), 10)
                : areDigits(text, start, point, 10) && areDigits(text, point + 1, text.length(), 10);
        return valid ? new BigDecimal(text) : null;
    }

    private static @Nullable BigDecimal hexadecimal(String text) {
        boolean valid = (text.startsWith("0x") || text.startsWith("0X")) && areDigits(text, 2, text.length(), 16);
        return valid ? new BigDecimal(new BigInteger(text.substring(2), 16)) : null;
    }

    public static boolean areDigits(String text, int from, int to, int radix) {
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9' || radix < 10) && (c > 'z' || Character.digit(c, radix) < 0)) {
                return false;
            }
        }
        return to > from && to - from <= MAX_DIGITS;
    }

    /** The value of a short run of decimal digits, or -1. */
    public static int natural(String text) {
        return text.length() <= 9 && areDigits(text, 0, text.length(), 10) ? Integer.parseInt(text) : -1;
    }

    /** The value of up to 18 decimal digits, or -1. */
    public static long natural(byte[] bytes, int from, int to) {
        long value = 0;
        for (int i = from; i < to; i++) {
            int digit = bytes[i] - '0';
            if (digit < 0 || digit > 9 || value >= 100_000_000_000_000_000L) {
                return -1;
            }
            value = value * 10 + digit;
        }
        return to > from ? value : -1;
    }

    /** Whether the number is an integer of at most 62 bits with its sign. */
    public static boolean isSmallInteger(BigDecimal number) {
        return (number.scale() == 0 || number.stripTrailingZeros().scale() <= 0)
                && number.toBigInteger().bitLength() < 62;
    }

    /** The canonical text of a number: decimal, with no exponent and no zeros at the end of a fraction. */
    public static String text(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
