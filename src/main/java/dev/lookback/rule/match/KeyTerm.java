package dev.lookback.rule.match;

import dev.lookback.event.Message;
import dev.lookback.event.value.FieldShape;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import dev.lookback.filter.eval.CompiledExpr;
import org.jspecify.annotations.Nullable;

/** One expression of a key. All keys that have it share it, so it is worked out once for a message. */
public final class KeyTerm {
    private final CompiledExpr expr;
    private final boolean ofEnds;

    /** The message that {@link #cell} is the value of. */
    private @Nullable Message read;

    private long cell;
    private long[] words = {};

    KeyTerm(Expr expr, FieldSlots slots) {
        this.expr = new CompiledExpr(expr, slots);
        this.ofEnds = expr.refs().stream().allMatch(ref -> ref.field().name().startsWith("msg."));
    }

    /** The only value, as a cell of {@link #words}; else {@link ValueCell#NONE} or {@link ValueCell#SEVERAL}. */
    @SuppressWarnings("ReferenceEquality") // Each message of a stream is its own object.
    public long cell(Message message) {
        return message == read ? cell : compute(message);
    }

    private long compute(Message message) {
        read = message;
        cell = expr.singleCell(message, message);
        words = expr.words(message, message);
        return cell;
    }

    /** The words that go with the latest {@link #cell}. */
    public long[] words() {
        return words;
    }

    /** All its values. They last until another message's are asked for. */
    public ValueList values(Message message) {
        read = null;
        return expr.read(message, message);
    }

    /** See {@link CompiledExpr#placeIn}. */
    public int placeIn(FieldShape shape) {
        return expr.placeIn(shape);
    }

    /** Whether it reads only such fields as a message's ends, whose values many sessions share. */
    public boolean isOfEnds() {
        return ofEnds;
    }
}
