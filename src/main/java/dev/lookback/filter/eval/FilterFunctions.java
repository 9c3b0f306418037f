package dev.lookback.filter.eval;

import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** The functions of the filter language. Each adds to a {@code result} that is doubtful if any argument is. */
final class FilterFunctions {
    private FilterFunctions() {}

    /** For {@code min} and {@code max}, this is called once for each argument. */
    static void apply(Expr.Function function, ValueList argument, ValueList result) {
        int count = argument.count();
        switch (function) {
            case FIRST -> {
                // Truncation only removes later values.
                if (count > 0) {
                    result.add(argument, 0);
                    result.doubtful(false);
                }
            }
            case COUNT, LAST, MIN, MAX -> {
                // One more value could change these, so there is no partial answer.
                if (!result.doubtful()) {
                    summarise(function, argument, result);
                }
            }
            case LEN, LOWER, UPPER, STRING, ABS -> {
                for (int i = 0; i < count; i++) {
                    convert(function, argument, i, result);
                }
            }
        }
    }

    private static void summarise(Expr.Function function, ValueList argument, ValueList result) {
        if (function == Expr.Function.COUNT) {
            result.add(argument.count());
            return;
        }
        for (int i = function == Expr.Function.LAST ? Math.max(0, argument.count() - 1) : 0;
                i < argument.count();
                i++) {
            if (result.count() == 0 || (totalOrder(argument, i, result) < 0) == (function == Expr.Function.MIN)) {
                result.clear();
                result.add(argument, i);
            }
        }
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
            case LOWER -> result.add(argument.string(index).toLowerCase(Locale.ROOT));
            case UPPER -> result.add(argument.string(index).toUpperCase(Locale.ROOT));
            case ABS -> {
                BigDecimal number = argument.decimal(index);
                if (number != null) {
                    result.add(number.abs());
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
