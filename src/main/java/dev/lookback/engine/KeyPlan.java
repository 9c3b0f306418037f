package dev.lookback.engine;

import dev.lookback.event.Message;
import dev.lookback.event.Shape;
import dev.lookback.event.Slots;
import dev.lookback.event.Values;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Operand;
import java.util.Arrays;
import java.util.List;

/** Computes one list of key expressions, once for each message however many steps ask. */
final class KeyPlan {
    private final Operand[] operands;
    private final Values[] terms;
    private final int[] unplaced;
    private final Keys keys = new Keys();
    private final Progress progress;

    /** The position of the message that the keys are of. */
    private long position = -1;

    KeyPlan(List<Expr> expressions, Slots slots, Progress progress) {
        this.progress = progress;
        operands = new Operand[expressions.size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = new Operand(expressions.get(i), slots);
        }
        terms = new Values[operands.length];
        unplaced = new int[operands.length];
        Arrays.fill(unplaced, Operand.NO_PLACE);
    }

    /** Where a whole message of this shape has each term's value; {@link Operand#NO_PLACE} if that takes working out. */
    int[] placesIn(Shape shape) {
        int[] places = new int[operands.length];
        for (int i = 0; i < places.length; i++) {
            places[i] = operands[i].placeIn(shape);
        }
        return places;
    }

    /** The keys of the engine's current message, and no other. They last until the next message's are asked for. */
    Keys keys(Message current) {
        return keys(current, unplaced);
    }

    /** The same, for a caller that has the {@link #placesIn} the message's shape. */
    Keys keys(Message current, int[] places) {
        if (position != progress.position) {
            position = progress.position;
            if (current.isTruncated() || !keys.buildOne(operands, places, current)) {
                keys.build(terms(current), -1);
            }
        }
        return keys;
    }

    /** The values of each expression. */
    Values[] terms(Message message) {
        for (int i = 0; i < operands.length; i++) {
            terms[i] = operands[i].read(message, message);
        }
        return terms;
    }
}
