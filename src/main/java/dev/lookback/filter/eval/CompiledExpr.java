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
import dev.lookback.filter.Regex;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A compiled expression. It reuses its result list, so it serves one thread and a result is valid until the next call.
 *
 * <p>One class serves every kind of expression, so that the JVM can inline the calls.
 */
public final class CompiledExpr {
    public static final int NO_PLACE = -1;

    private static final Set<String> TIMES = Set.of("frame.time_epoch", "msg.time");

    private final Expr expr;
    private final ValueList result;
    private final CompiledExpr[] operands;

    /** Whether a value that is too short for a slice gives an empty slice, as in Wireshark. In a key it gives none. */
    private final boolean emptySlices;

    /** The field's slot, if this is a field or its {@code first}, {@code last} or {@code count}. These need no list. */
    private final int slot;

    private final boolean ofParent;
    private final Expr.@Nullable Function pick;

    /** The function that it calls, if it is a call. */
    private final Expr.@Nullable Function function;

    /** The regular expression of {@code extract}. */
    private final @Nullable Regex regex;

    /** Compiles an expression, and asks for a slot for each field that it reads. */
    public CompiledExpr(Expr expr, FieldSlots slots) {
        this(expr, slots, expr.type(), false);
    }

    /** {@code literalType} is the type of the expression if it is a constant, which has none of its own. */
    CompiledExpr(Expr expr, FieldSlots slots, Field.Type literalType, boolean emptySlices) {
        this.expr = expr;
        this.emptySlices = emptySlices;
        this.result = expr instanceof Expr.Literal literal
                ? ConstantSet.value(literal, literalType)
                : new ValueList(valueType(expr));
        List<Expr> inner = expr.operands();
        this.operands = new CompiledExpr[inner.size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = new CompiledExpr(inner.get(i), slots, expr.type(), emptySlices);
        }
        this.function = expr instanceof Expr.Call call ? call.function() : null;
        this.pick = function != null && picks(function) ? function : null;
        this.regex = isCallOf(Expr.Function.EXTRACT) ? new Regex(operands[1].result.string(0)) : null;
        Expr.Ref ref = (pick != null ? inner.get(0) : expr) instanceof Expr.Ref direct ? direct : null;
        this.slot = ref == null ? FieldSlots.NONE : slots.want(ref.field());
        this.ofParent = ref != null && ref.ofParent();
    }

    /** {@code msg.src} and {@code msg.dst} may hold names, so their slices and lengths are those of their text. */
    private static Field.Type valueType(Expr expr) {
        boolean node = expr.type() == Field.Type.ADDRESS
                && expr.refs().stream().anyMatch(ref -> ref.field().name().startsWith("msg."));
        return node ? Field.Type.UNDECLARED : expr.type();
    }

    private boolean isCallOf(Expr.Function called) {
        return function == called;
    }

    private static boolean picks(Expr.Function function) {
        return function == Expr.Function.FIRST || function == Expr.Function.LAST || function == Expr.Function.COUNT;
    }

    public ValueList read(Message own, Message parent) {
        if (!(expr instanceof Expr.Ref ref)) {
            return operands.length == 0 ? result : compute(own, parent);
        }
        Message message = ofParent ? parent : own;
        message.fields().read(slot, result);
        if (message.isTruncated()) {
            Field field = ref.field();
            result.doubtful(field.depth().isBeyond(message.intact()) && (field.many() || result.count() == 0));
        }
        return result;
    }

    private ValueList compute(Message own, Message parent) {
        if (pick != null && slot != FieldSlots.NONE && !(ofParent ? parent : own).isTruncated()) {
            return picked((ofParent ? parent : own).fields());
        }
        result.clear();
        for (CompiledExpr operand : operands) {
            result.doubtful(operand.read(own, parent).doubtful() || result.doubtful());
        }
        ValueList first = operands[0].result;
        if (expr instanceof Expr.Slice slice) {
            FilterFunctions.slice(first, slice.ranges(), emptySlices, result);
        } else if (expr instanceof Expr.Arithmetic sum) {
            Arithmetic.apply(sum.operator(), first, operands[1].result, sum.operator() == '/' && hasFraction(), result);
        } else if (regex != null) {
            FilterFunctions.extract(first, regex, result);
        } else if (isCallOf(Expr.Function.WITHOUT)) {
            FilterFunctions.without(first, operands[1].result, result);
        } else if (isCallOf(Expr.Function.NTH)) {
            FilterFunctions.apply(Expr.Function.NTH, first, (int) operands[1].result.integer(0), result);
        } else {
            for (CompiledExpr operand : operands) {
                FilterFunctions.apply(requireNonNull(function), operand.result, 1, result);
            }
        }
        return result;
    }

    /** The first or last value of a whole field is read in place. */
    private ValueList picked(FieldValues fields) {
        int count = fields.shape().count(slot);
        if (pick == Expr.Function.COUNT) {
            result.clear();
            result.add(count);
            return result;
        }
        fields.read(slot, result).narrow(pick == Expr.Function.LAST ? Math.max(0, count - 1) : 0, Math.min(1, count));
        return result;
    }

    /** Whether a decimal point went into the value that was read last. A cell does not tell 100.0 from 100. */
    private boolean hasFraction() {
        if (expr instanceof Expr.Literal literal) {
            return literal.number() != null && literal.number().scale() > 0;
        } else if (expr instanceof Expr.Ref ref && TIMES.contains(ref.field().name())) {
            return true;
        } else if (expr instanceof Expr.Ref || regex != null || isCallOf(Expr.Function.NUMBER)) {
            return result.toList().stream().anyMatch(value -> value.text().contains("."));
        }
        return !isCallOf(Expr.Function.COUNT)
                && !isCallOf(Expr.Function.LEN)
                && Arrays.stream(operands).anyMatch(CompiledExpr::hasFraction);
    }

    /** The fast path: the only value as a cell of {@link #words}; else {@link ValueCell#NONE} or {@link ValueCell#SEVERAL}. */
    public long singleCell(Message own, Message parent) {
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

    /** The words that go with the cell that {@link #singleCell} has just given for these messages. */
    public long[] words(Message own, Message parent) {
        Message message = ofParent ? parent : own;
        return (slot == FieldSlots.NONE || message.isTruncated())
                ? result.words()
                : message.fields().words();
    }

    /** The place of its one value in an untruncated message of this shape; {@link #NO_PLACE} if it must be computed. */
    public int placeIn(FieldShape shape) {
        int count = shape.count(slot);
        if (count == 0 || pick == Expr.Function.COUNT || (count > 1 && pick == null)) {
            return NO_PLACE;
        }
        return shape.start(slot) + (pick == Expr.Function.LAST ? count - 1 : 0);
    }

    /** See {@link AtomicCondition#soleSlot}. */
    int soleSlot() {
        List<CompiledExpr> reading = Arrays.stream(operands)
                .filter(operand -> !operand.expr.refs().isEmpty())
                .toList();
        return slot != FieldSlots.NONE || reading.size() != 1
                ? slot
                : reading.get(0).soleSlot();
    }

    boolean mayHoldBytes() {
        return expr.mayHoldBytes();
    }

    boolean isField() {
        return expr instanceof Expr.Ref;
    }

    /** See {@link AtomicCondition#varies}. */
    boolean varies(FieldShape shape) {
        return slot != FieldSlots.NONE
                ? pick != Expr.Function.COUNT && shape.count(slot) > 0
                : Arrays.stream(operands).anyMatch(operand -> operand.varies(shape));
    }
}
