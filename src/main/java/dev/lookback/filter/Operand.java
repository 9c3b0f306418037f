package dev.lookback.filter;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Field;
import dev.lookback.event.Message;
import dev.lookback.event.Slots;
import dev.lookback.event.Values;
import org.jspecify.annotations.Nullable;

/**
 * A compiled expression. It reuses its result, so it serves one thread and the result lasts until the next call.
 *
 * <p>Like {@link Condition}, it is one class for every kind of expression, which spares a call through a table for each.
 */
public final class Operand {
    private final Expr expr;
    private final Values result;
    private final int slot;
    private final boolean ofParent;
    /** The first or only operand of a function, slice or sum. */
    private final @Nullable Operand left;

    private final @Nullable Operand right;

    Operand(Expr expr, Slots slots) {
        this.expr = expr;
        this.result = expr instanceof Expr.Literal literal ? Operands.constant(literal) : new Values();
        this.slot = expr instanceof Expr.Ref ref ? slots.want(ref.field()) : Slots.NONE;
        this.ofParent = expr instanceof Expr.Ref ref && ref.ofParent();
        Expr inner = expr instanceof Expr.Call call
                ? call.argument()
                : expr instanceof Expr.Slice slice
                        ? slice.text()
                        : expr instanceof Expr.Arithmetic sum ? sum.left() : null;
        this.left = inner == null ? null : new Operand(inner, slots);
        this.right = expr instanceof Expr.Arithmetic sum ? new Operand(sum.right(), slots) : null;
    }

    public Values read(Message own, Message parent) {
        if (slot == Slots.NONE) {
            return left == null ? result : compute(left.read(own, parent), own, parent);
        }
        Message message = ofParent ? parent : own;
        message.fields().read(slot, result);
        if (message.isTruncated()) {
            Field field = ((Expr.Ref) expr).field();
            result.doubtful(field.depth().isBeyond(message.intact()) && (field.many() || result.count() == 0));
        }
        return result;
    }

    private Values compute(Values first, Message own, Message parent) {
        if (expr instanceof Expr.Call call) {
            return Functions.apply(call.function(), first, result);
        }
        if (expr instanceof Expr.Slice slice) {
            return Functions.slice(first, slice.start(), slice.length(), result);
        }
        return Sums.apply(
                ((Expr.Arithmetic) expr).operator(),
                first,
                requireNonNull(right).read(own, parent),
                result);
    }
}
