package dev.lookback.filter.eval;

import static java.util.Objects.requireNonNullElse;

import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter.Relation;
import dev.lookback.filter.Regex;
import dev.lookback.support.Numbers;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The functions of the filter language. Each adds to a {@code result} that is doubtful if any argument is. */
final class FilterFunctions {
    private FilterFunctions() {}

    /**
     * For {@code min} and {@code max}, this is called once for each argument.
     *
     * @param position for {@code first} and {@code nth}, counted from 1
     */
    static void apply(Expr.Function function, ValueList argument, int position, ValueList result) {
        int count = argument.count();
        switch (function) {
            case FIRST, NTH -> {
                // Truncation only removes later values.
                if (count >= position) {
                    result.add(argument, position - 1);
                    result.doubtful(false);
                }
            }
            case REPEATED -> {
                for (int i = 1; i < count; i++) {
                    if (isAmong(argument, i, argument, i)) {
                        result.add(argument, i);
                    }
                }
            }
            case COUNT, LAST, MIN, MAX, REVERSE, JOIN, SUM -> {
                // One more value could change these, so there is no partial answer.
                if (!result.doubtful()) {
                    summarise(function, argument, result);
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    convert(function, argument, i, result);
                }
            }
        }
    }

    static void extract(ValueList argument, Regex expression, ValueList result) {
        for (int i = 0; i < argument.count(); i++) {
            String group = expression.firstGroup(argument.string(i));
            if (group != null) {
                result.add(group);
            }
        }
    }

    /** If truncation may have removed some of {@code others}, no value is known to be missing from them. */
    static void without(ValueList values, ValueList others, ValueList result) {
        for (int i = 0; i < values.count() && !others.doubtful(); i++) {
            if (!isAmong(values, i, others, others.count())) {
                result.add(values, i);
            }
        }
    }

    /** Whether a value equals one of the first {@code count} of another list. */
    private static boolean isAmong(ValueList values, int index, ValueList others, int count) {
        for (int i = 0; i < count; i++) {
            if (ValueComparisons.holds(Relation.EQUAL, values, index, others, i)) {
                return true;
            }
        }
        return false;
    }

    private static void summarise(Expr.Function function, ValueList argument, ValueList result) {
        int count = argument.count();
        switch (function) {
            case COUNT -> result.add(count);
            case SUM -> result.add(sum(argument));
            case JOIN -> {
                if (count > 0) {
                    result.add(join(argument));
                }
            }
            case REVERSE, LAST -> {
                for (int i = count - 1; i >= 0 && (function == Expr.Function.REVERSE || i == count - 1); i--) {
                    result.add(argument, i);
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    if (result.count() == 0
                            || (totalOrder(argument, i, result) < 0) == (function == Expr.Function.MIN)) {
                        result.clear();
                        result.add(argument, i);
                    }
                }
            }
        }
    }

    private static BigDecimal sum(ValueList values) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < values.count(); i++) {
            sum = sum.add(requireNonNullElse(values.decimal(i), BigDecimal.ZERO));
        }
        return sum;
    }

    /** A comma inside a value is escaped, so that two lists give the same text only if they are the same. */
    private static String join(ValueList values) {
        StringJoiner text = new StringJoiner(",");
        for (int i = 0; i < values.count(); i++) {
            BigDecimal number = values.isNumber(i) ? values.decimal(i) : null;
            text.add(
                    number != null
                            ? Numbers.text(number)
                            : values.string(i).replace("\\", "\\\\").replace(",", "\\,"));
        }
        return text.toString();
    }

    /** Bytes are one unsigned number, most significant byte first. */
    private static @Nullable BigDecimal number(ValueList values, int index) {
        byte[] bytes = values.byteString(index);
        if (bytes != null) {
            return bytes.length == 0 ? null : new BigDecimal(new BigInteger(1, bytes));
        }
        return values.isNumber(index) ? values.decimal(index) : Numbers.leading(values.string(index));
    }

    /** Values that have no order go by their text, so that a key of min and max does not depend on which came first. */
    private static int totalOrder(ValueList values, int index, ValueList best) {
        int order = ValueComparisons.order(values, index, best, 0);
        return order != ValueComparisons.UNORDERED
                ? order
                : values.string(index).compareTo(best.string(0));
    }

    private static void convert(Expr.Function function, ValueList argument, int index, ValueList result) {
        switch (function) {
            case LEN -> {
                byte[] binary = argument.binary(index);
                result.add(binary != null ? binary.length : argument.length(index));
            }
            case LOWER -> result.addLowerCase(argument, index);
            case UPPER -> result.add(argument.string(index).toUpperCase(Locale.ROOT));
            case ABS, NUMBER -> {
                BigDecimal number = function == Expr.Function.ABS ? argument.decimal(index) : number(argument, index);
                if (number != null) {
                    result.add(function == Expr.Function.ABS ? number.abs() : number);
                }
            }
            default -> result.add(argument.string(index));
        }
    }

    /** A slice ends at the first range that a value is too short for. It then counts only if {@code keepShort} is set. */
    static void slice(ValueList argument, List<Expr.Range> ranges, boolean keepShort, ValueList result) {
        for (int i = 0; i < argument.count(); i++) {
            byte[] binary = argument.binary(i);
            int size = binary != null ? binary.length : argument.length(i);
            Expr.Range first = ranges.get(0);
            if (binary == null && ranges.size() == 1 && first.fits(size)) {
                result.addPart(argument, i, first.from(size), first.to(size));
                continue;
            }
            byte[] whole = binary != null ? binary : argument.bytes(i);
            List<Expr.Range> fitting =
                    ranges.stream().takeWhile(range -> range.fits(size)).toList();
            if (keepShort || fitting.size() == ranges.size()) {
                ByteArrayOutputStream parts = new ByteArrayOutputStream();
                fitting.forEach(range -> parts.write(whole, range.from(size), range.to(size) - range.from(size)));
                if (binary != null) {
                    result.addBinary(parts.toByteArray());
                } else {
                    result.addText(parts.toByteArray());
                }
            }
        }
    }
}
