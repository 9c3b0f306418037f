package dev.lookback.filter.eval;

import dev.lookback.event.value.Field;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.FilterPrinter;
import java.util.ArrayList;
import java.util.List;

/**
 * Text that is the same for two filters or expressions only if they are equal. Maps use it as their key, because the first
 * call of {@code equals} on each kind of record costs some milliseconds, which shows in a short run.
 */
public final class FilterSignature {
    private FilterSignature() {}

    public static String of(Filter filter) {
        List<Expr> parts = new ArrayList<>(filter.operands());
        for (Filter.Member member : filter instanceof Filter.In in ? in.members() : List.<Filter.Member>of()) {
            parts.addAll(List.of(member.low(), member.high()));
        }
        return addDetails(parts, new StringBuilder(FilterPrinter.of(filter))).toString();
    }

    public static String of(List<Expr> expressions) {
        StringBuilder text = new StringBuilder();
        for (Expr expr : expressions) {
            text.append(FilterPrinter.of(expr)).append('\n');
        }
        return addDetails(expressions, text).toString();
    }

    /** Adds what printing leaves out: the nesting, how a field can be truncated, and how a constant was read. */
    private static StringBuilder addDetails(List<Expr> expressions, StringBuilder text) {
        text.append('[');
        for (Expr expr : expressions) {
            if (expr instanceof Expr.Ref ref) {
                Field field = ref.field();
                text.append(field.name())
                        .append(field.type())
                        .append(field.depth())
                        .append(field.many());
            } else if (expr instanceof Expr.Literal literal) {
                text.append(literal.number()).append(' ').append(literal.bytes());
            }
            addDetails(expr.operands(), text);
        }
        return text.append(']');
    }
}
