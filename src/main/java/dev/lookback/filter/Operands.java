package dev.lookback.filter;

import dev.lookback.event.Field;
import dev.lookback.event.Field.Depth;
import dev.lookback.event.Message;
import dev.lookback.event.Slots;
import dev.lookback.event.Values;

/** Compiles expressions. */
public final class Operands {
    private Operands() {}

    /** Compiles an expression, and asks for a slot for each field that it reads. */
    public static Operand compile(Expr expr, Slots slots) {
        Values result = new Values();
        if (expr instanceof Expr.Ref ref) {
            Field field = ref.field();
            return new FieldOperand(slots.want(field), ref.ofParent(), field.depth(), field.many(), result);
        } else if (expr instanceof Expr.Literal literal) {
            Values constant = constant(literal, false);
            return (own, parent) -> constant;
        } else if (expr instanceof Expr.Call call) {
            Operand argument = compile(call.argument(), slots);
            Expr.Builtins function = call.function();
            return (own, parent) -> Functions.apply(function, argument.read(own, parent), result);
        } else if (expr instanceof Expr.Slice slice) {
            Operand text = compile(slice.text(), slots);
            return (own, parent) -> Functions.slice(text.read(own, parent), slice.start(), slice.length(), result);
        }
        Expr.Arithmetic sum = (Expr.Arithmetic) expr;
        Operand left = compile(sum.left(), slots);
        Operand right = compile(sum.right(), slots);
        return (own, parent) -> Sums.apply(sum.operator(), left.read(own, parent), right.read(own, parent), result);
    }

    static Values constant(Expr.Literal literal, boolean asText) {
        Values constant = new Values();
        if (asText || literal.number() == null) {
            constant.add(literal.text());
        } else {
            constant.add(literal.number());
        }
        return constant;
    }

    private record FieldOperand(int slot, boolean ofParent, Depth depth, boolean many, Values result)
            implements Operand {
        @Override
        public Values read(Message own, Message parent) {
            Message message = ofParent ? parent : own;
            message.fields().read(slot, result);
            if (message.isTruncated()) {
                result.doubtful(depth.isBeyond(message.intact()) && (many || result.count() == 0));
            }
            return result;
        }
    }
}
