package dev.lookback.filter.eval;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldShape;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValues;
import dev.lookback.event.value.ValueCell;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A compiled expression. It reuses its result, so it serves one thread and the result lasts until the next call.
 *
 * <p>Like {@link Condition}, it is one class for every kind of expression, which spares a call through a table for each.
 */
public final class CompiledExpr {
    public static final int NO_PLACE = -1;

    private final Expr expr;
    private final ValueList result;

    /** The first or only operand of a function, slice or sum. */
    private final @Nullable CompiledExpr left;

    private final @Nullable CompiledExpr right;

    /** For a field, or its {@code first}, {@code last} or {@code count}, which {@link #only} finds without a list. */
    private final int slot;

    private final boolean ofParent;
    private final Expr.@Nullable Function pick;

    /** Compiles an expression, and asks for a slot for each field that it reads. */
    public CompiledExpr(Expr expr, FieldSlots slots) {
        this.expr = expr;
        this.result = expr instanceof Expr.Literal literal ? ConstantSet.value(literal) : new ValueList();
        Expr inner = expr instanceof Expr.Call call
                ? call.argument()
                : expr instanceof Expr.Slice slice
                        ? slice.text()
                        : expr instanceof Expr.Arithmetic sum ? sum.left() : null;
        this.left = inner == null ? null : new CompiledExpr(inner, slots);
        this.right = expr instanceof Expr.Arithmetic sum ? new CompiledExpr(sum.right(), slots) : null;
        this.pick = expr instanceof Expr.Call call && picks(call.function()) ? call.function() : null;
        Expr.Ref ref = (pick != null ? inner : expr) instanceof Expr.Ref direct ? direct : null;
        this.slot = ref == null ? FieldSlots.NONE : slots.want(ref.field());
        this.ofParent = ref != null && ref.ofParent();
    }

    private static boolean picks(Expr.Function function) {
        return function == Expr.Function.FIRST || function == Expr.Function.LAST || function == Expr.Function.COUNT;
    }

    public ValueList read(Message own, Message parent) {
        if (!(expr instanceof Expr.Ref ref)) {
            return left == null ? result : compute(left.read(own, parent), own, parent);
        }
        Message message = ofParent ? parent : own;
        message.fields().read(slot, result);
        if (message.isTruncated()) {
            Field field = ref.field();
            result.doubtful(field.depth().isBeyond(message.intact()) && (field.many() || result.count() == 0));
        }
        return result;
    }

    private ValueList compute(ValueList first, Message own, Message parent) {
        if (expr instanceof Expr.Call call) {
            return FilterFunctions.apply(call.function(), first, result);
        }
        if (expr instanceof Expr.Slice slice) {
            return FilterFunctions.slice(first, slice.start(), slice.length(), result);
        }
        return Arithmetic.apply(
                ((Expr.Arithmetic) expr).operator(),
                first,
                requireNonNull(right).read(own, parent),
                result);
    }

    /** The short way for the usual case: the only value as a cell of {@link #words}, {@link ValueCell#NONE} or {@link ValueCell#SEVERAL}. */
    public long only(Message own, Message parent) {
        Message message = ofParent ? parent : own;
        if (slot == FieldSlots.NONE || message.isTruncated()) {
            ValueList values = read(own, parent);
            return values.doubtful() || values.count() > 1
                    ? ValueCell.SEVERAL
                    : values.count() == 0 ? ValueCell.NONE : values.cell(0);
        }
        FieldValues fields = message.fields();
        int count = fields.shape().count(slot);
        if (pick == Expr.Function.COUNT) {
            return ValueCell.of(count);
        }
        if (count == 0 || (count > 1 && pick == null)) {
            return count == 0 ? ValueCell.NONE : ValueCell.SEVERAL;
        }
        return fields.cell(fields.shape().start(slot) + (pick == Expr.Function.LAST ? count - 1 : 0));
    }

    /** The words that go with the cell that {@link #only} has just given for these messages. */
    public long[] words(Message own, Message parent) {
        Message message = ofParent ? parent : own;
        return slot == FieldSlots.NONE ? result.words() : message.fields().words();
    }

    /** Where a whole message of this shape has its only value, if that is one of the message's own; else {@link #NO_PLACE}. */
    public int placeIn(FieldShape shape) {
        int count = shape.count(slot);
        if (count == 0 || pick == Expr.Function.COUNT || (count > 1 && pick == null)) {
            return NO_PLACE;
        }
        return shape.start(slot) + (pick == Expr.Function.LAST ? count - 1 : 0);
    }

    boolean isField() {
        return expr instanceof Expr.Ref;
    }

    /** Whether it can differ between two messages that have this shape, and are intact to the same depth. */
    boolean varies(FieldShape shape) {
        return slot != FieldSlots.NONE
                ? pick != Expr.Function.COUNT && shape.count(slot) > 0
                : (left != null && left.varies(shape)) || (right != null && right.varies(shape));
    }
}
