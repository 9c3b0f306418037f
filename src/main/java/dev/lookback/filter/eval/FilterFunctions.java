package dev.lookback.filter.eval;

import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import java.math.BigDecimal;
import java.util.Locale;

/** The functions of the filter language. Each writes into, and returns, the {@code result} it is given. */
final class FilterFunctions {
    private FilterFunctions() {}

    static ValueList apply(Expr.Function function, ValueList argument, ValueList result) {
        int count = argument.count();
        if (function == Expr.Function.FIRST && count > 0) {
            result.pick(argument, 0);
            return result;
        }
        result.clear();
        result.doubtful(argument.doubtful());
        switch (function) {
            case FIRST -> {}
            case COUNT, LAST, MIN, MAX -> {
                // One more value could change these, so there is no partial answer.
                if (!argument.doubtful()) {
                    summarise(function, argument, result);
                }
            }
            case LEN, LOWER, UPPER, STRING, ABS -> {
                for (int i = 0; i < count; i++) {
                    convert(function, argument, i, result);
                }
            }
        }
        return result;
    }

    private static void summarise(Expr.Function function, ValueList argument, ValueList result) {
        if (function == Expr.Function.COUNT) {
            result.add(argument.count());
        } else if (argument.count() > 0) {
            Filter.Relation better = function == Expr.Function.MIN ? Filter.Relation.LESS : Filter.Relation.GREATER;
            int best = argument.count() - 1;
            for (int i = 0; function != Expr.Function.LAST && i < argument.count(); i++) {
                best = i != best && ValueComparisons.holds(better, argument, i, argument, best) ? i : best;
            }
            result.pick(argument, best);
        }
    }

    private static void convert(Expr.Function function, ValueList argument, int index, ValueList result) {
        switch (function) {
            case LEN -> result.add(argument.length(index));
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

    /** A value that is too short for the slice yields nothing, as in Wireshark. */
    static ValueList slice(ValueList argument, int start, int length, ValueList result) {
        result.clear();
        result.doubtful(argument.doubtful());
        for (int i = 0; i < argument.count(); i++) {
            int end = argument.length(i);
            int from = start < 0 ? end + start : start;
            int to = length < 0 ? end : from + length;
            if (from >= 0 && from < to && to <= end) {
                result.addPart(argument, i, from, to);
            }
        }
        return result;
    }
}
