package dev.lookback.filter;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Cell;
import dev.lookback.event.Field;
import dev.lookback.event.Fields;
import dev.lookback.event.Message;
import dev.lookback.event.Shape;
import dev.lookback.event.Slots;
import dev.lookback.event.Values;
import org.jspecify.annotations.Nullable;

/**
 * A compiled expression. It reuses its result, so it serves one thread and the result lasts until the next call.
 *
 * <p>Like {@link Condition}, it is one class for every kind of expression, which spares a call through a table for each.
 */
public final class Operand {
    public static final int NO_PLACE = -1;

    private final Expr expr;
    private final Values result;

    /** The first or only operand of a function, slice or sum. */
    private final @Nullable Operand left;

    private final @Nullable Operand right;

    /** For a field, or its {@code first}, {@code last} or {@code count}, which {@link #only} finds without a list. */
    private final int slot;

    private final boolean ofParent;
    private final Expr.@Nullable Builtins pick;

    /** Compiles an expression, and asks for a slot for each field that it reads. */
    public Operand(Expr expr, Slots slots) {
        this.expr = expr;
        this.result = expr instanceof Expr.Literal literal ? Constants.value(literal) : new Values();
        Expr inner = expr instanceof Expr.Call call
                ? call.argument()
                : expr instanceof Expr.Slice slice
                        ? slice.text()
                        : expr instanceof Expr.Arithmetic sum ? sum.left() : null;
        this.left = inner == null ? null : new Operand(inner, slots);
        this.right = expr instanceof Expr.Arithmetic sum ? new Operand(sum.right(), slots) : null;
        this.pick = expr instanceof Expr.Call call && picks(call.function()) ? call.function() : null;
        Expr.Ref ref = (pick != null ? inner : expr) instanceof Expr.Ref direct ? direct : null;
        this.slot = ref == null ? Slots.NONE : slots.want(ref.field());
        this.ofParent = ref != null && ref.ofParent();
    }

    private static boolean picks(Expr.Builtins function) {
        return function == Expr.Builtins.FIRST || function == Expr.Builtins.LAST || function == Expr.Builtins.COUNT;
    }

    public Values read(Message own, Message parent) {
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

    /** The short way for the usual case: the only value as a cell of {@link #words}, {@link Cell#NONE} or {@link Cell#SEVERAL}. */
    public long only(Message own, Message parent) {
        Message message = ofParent ? parent : own;
        if (slot == Slots.NONE || message.isTruncated()) {
            Values values = read(own, parent);
            return values.doubtful() || values.count() > 1
                    ? Cell.SEVERAL
                    : values.count() == 0 ? Cell.NONE : values.cell(0);
        }
        Fields fields = message.fields();
        int count = fields.shape().count(slot);
        if (pick == Expr.Builtins.COUNT) {
            return Cell.of(count);
        }
        if (count == 0 || (count > 1 && pick == null)) {
            return count == 0 ? Cell.NONE : Cell.SEVERAL;
        }
        return fields.cell(fields.shape().start(slot) + (pick == Expr.Builtins.LAST ? count - 1 : 0));
    }

    /** The words that go with the cell that {@link #only} has just given for these messages. */
    public long[] words(Message own, Message parent) {
        Message message = ofParent ? parent : own;
        return slot == Slots.NONE ? result.words() : message.fields().words();
    }

    /** Where a whole message of this shape has its only value, if that is one of the message's own; else {@link #NO_PLACE}. */
    public int placeIn(Shape shape) {
        int count = shape.count(slot);
        if (count == 0 || pick == Expr.Builtins.COUNT || (count > 1 && pick == null)) {
            return NO_PLACE;
        }
        return shape.start(slot) + (pick == Expr.Builtins.LAST ? count - 1 : 0);
    }

    boolean isField() {
        return expr instanceof Expr.Ref;
    }

    /** Whether it can differ between two messages that have this shape, and are intact to the same depth. */
    boolean varies(Shape shape) {
        return slot != Slots.NONE
                ? pick != Expr.Builtins.COUNT && shape.count(slot) > 0
                : (left != null && left.varies(shape)) || (right != null && right.varies(shape));
    }
}
