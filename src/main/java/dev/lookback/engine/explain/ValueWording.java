package dev.lookback.engine.explain;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Value;
import dev.lookback.filter.Expr;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.rule.RulePhrases;
import dev.lookback.support.Times;
import java.math.BigDecimal;
import java.util.List;

/** Words the value of an expression for readers who do not know the functions of the filter language. */
final class ValueWording {
    private ValueWording() {}

    /** What a message has: "CSeq 2", "no To-tag", "2 Call-ID values" or "last Route-host 10.0.0.2". */
    static String fact(Expr expr, List<Value> values) {
        if (values.isEmpty()) {
            return "no " + noun(expr);
        }
        String shown = FactFormatter.shown(values);
        if (!(expr instanceof Expr.Call call)) {
            return is(expr, BuiltinField.TIME) && shown.matches("\\d{1,10}(\\.\\d+)?")
                    ? "time " + Times.ofDay(Times.ofSeconds(new BigDecimal(shown)))
                    // The other names of a message are its classes.
                    : key(expr, is(expr, BuiltinField.NAME) ? values.subList(0, 1) : values);
        }
        String of = noun(call.argument());
        return switch (call.function()) {
            case COUNT ->
                shown.equals("0") ? "no " + of : shown.equals("1") ? "one " + of : shown + " " + of + " values";
            case LEN -> of + " of length " + shown;
            case LAST -> "last " + of + " " + shown;
            case MIN -> "lowest " + noun(call) + " " + shown;
            case MAX -> "highest " + noun(call) + " " + shown;
            case NUMBER -> of + " as a number " + shown;
            case REPEATED -> noun(call.argument()) + " " + shown + " more than once";
            case WITHOUT ->
                call.arguments().get(1).refs().isEmpty()
                        ? fact(call.argument(), values)
                        : of + " " + shown + " that is not in "
                                + noun(call.arguments().get(1));
            default -> noun(call) + " " + shown;
        };
    }

    /** What a message is looked up by: "Call-ID a1". */
    static String key(Expr expr, List<Value> values) {
        return noun(expr) + (expr instanceof Expr.Arithmetic ? " = " : " ") + FactFormatter.shown(values);
    }

    /** A function that only picks or converts a value goes by the name of its field. */
    private static String noun(Expr expr) {
        if (!(expr instanceof Expr.Call call)) {
            return is(expr, BuiltinField.SRC)
                    ? "sender"
                    : is(expr, BuiltinField.DST)
                            ? "receiver"
                            : is(expr, BuiltinField.NAME)
                                    ? "message type"
                                    : is(expr, BuiltinField.TRANSPORT) ? "transport" : FactFormatter.label(expr);
        }
        return switch (call.function()) {
            case LAST, STRING, NUMBER, JOIN, LEN, LOWER -> noun(call.argument());
            case MIN, MAX ->
                RulePhrases.list(
                        call.arguments().stream().map(ValueWording::noun).toList(), "or");
            case FIRST ->
                FilterPrinter.label(call).startsWith("first(") ? FilterPrinter.label(call) : noun(call.argument());
            case SUM -> "sum of " + noun(call.argument());
            case REPEATED -> "repeated " + noun(call.argument());
            default -> FilterPrinter.label(call);
        };
    }

    private static boolean is(Expr expr, BuiltinField field) {
        return expr instanceof Expr.Ref ref && ref.field().equals(field.field());
    }
}
