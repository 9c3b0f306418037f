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

    /** As {@link #keys}, but an expression that surely has no value is left out. An empty key is then still a key. */
    public MessageKeys keysOfPresentTerms(Message current) {
        if (keys(current).count() == 0 && !keys.isIncomplete()) {
            keys.build(terms, presentTerms(current));
            keyed = null;
        }
        return keys;
    }

    public boolean hasEveryTerm(Message message) {
        return Long.bitCount(presentTerms(message)) == terms.length;
    }

    /** A bit for each expression that has a value. */
    private long presentTerms(Message message) {
        ValueList[] values = terms(message);
        long mask = 0;
        for (int t = 0; t < values.length; t++) {
            mask |= values[t].count() > 0 ? 1L << t : 0;
        }
        return mask;
    }

    /** The values of each expression. */
    ValueList[] terms(Message message) {
        for (int i = 0; i < operands.length; i++) {
            terms[i] = operands[i].read(message, message);
        }
        return terms;
    }
}
