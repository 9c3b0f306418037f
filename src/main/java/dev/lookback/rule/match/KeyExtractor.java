package dev.lookback.rule.match;

import dev.lookback.event.Message;
import dev.lookback.event.value.FieldShape;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import dev.lookback.filter.eval.CompiledExpr;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Computes one list of key expressions, once for each message however many steps ask. */
public final class KeyExtractor {
    private final CompiledExpr[] operands;
    private final ValueList[] terms;
    private final int[] unplaced;
    private final MessageKeys keys = new MessageKeys();

    /** The message that {@link #keys} holds the keys of. */
    private @Nullable Message keyed;

    public KeyExtractor(List<Expr> expressions, FieldSlots slots) {
        operands = new CompiledExpr[expressions.size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = new CompiledExpr(expressions.get(i), slots);
        }
        terms = new ValueList[operands.length];
        unplaced = new int[operands.length];
        Arrays.fill(unplaced, CompiledExpr.NO_PLACE);
    }

    /** The place of each term's value in a whole message of this shape; {@link CompiledExpr#NO_PLACE} if it must be computed. */
    public int[] placesIn(FieldShape shape) {
        int[] places = new int[operands.length];
        for (int i = 0; i < places.length; i++) {
            places[i] = operands[i].placeIn(shape);
        }
        return places;
    }

    /** The keys of a message. They last until another message's are asked for. */
    public MessageKeys keys(Message current) {
        return keys(current, unplaced);
    }

    /** The same, for a caller that has the {@link #placesIn} the message's shape. */
    @SuppressWarnings("ReferenceEquality") // Each message of a stream is its own object.
    public MessageKeys keys(Message current, int[] places) {
        if (current != keyed) {
            keyed = current;
            if (current.isTruncated() || !keys.buildOne(operands, places, current)) {
                keys.build(terms(current), -1);
            }
        }
        return keys;
    }

    /** The values of each expression. */
    ValueList[] terms(Message message) {
        for (int i = 0; i < operands.length; i++) {
            terms[i] = operands[i].read(message, message);
        }
        return terms;
    }
}
