package dev.lookback.filter;

import dev.lookback.event.Values;
import java.math.BigDecimal;
import java.util.Locale;

/** The functions of the filter language. Each writes into, and returns, the {@code result} it is given. */
final class Functions {
    private Functions() {}

    static Values apply(Expr.Builtins function, Values argument, Values result) {
        int count = argument.count();
        if (function == Expr.Builtins.FIRST && count > 0) {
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

    private static void summarise(Expr.Builtins function, Values argument, Values result) {
        if (function == Expr.Builtins.COUNT) {
            result.add(argument.count());
        } else if (argument.count() > 0) {
            Filter.Relation better = function == Expr.Builtins.MIN ? Filter.Relation.LESS : Filter.Relation.GREATER;
            int best = argument.count() - 1;
            for (int i = 0; function != Expr.Builtins.LAST && i < argument.count(); i++) {
                best = i != best && Relations.holds(better, argument, i, argument, best) ? i : best;
            }
            result.pick(argument, best);
        }
    }

    private static void convert(Expr.Builtins function, Values argument, int index, Values result) {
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
    static Values slice(Values argument, int start, int length, Values result) {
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
