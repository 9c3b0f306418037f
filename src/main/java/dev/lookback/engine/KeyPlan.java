package dev.lookback.engine;

import dev.lookback.event.Message;
import dev.lookback.event.Slots;
import dev.lookback.event.Values;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Operand;
import dev.lookback.filter.Operands;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Computes one list of key expressions, once for each message however many steps ask. */
final class KeyPlan {
    private final Operand[] operands;
    private final Values[] terms;
    private final Keys keys = new Keys();
    private @Nullable Message last;

    KeyPlan(List<Expr> expressions, Slots slots) {
        operands = new Operand[expressions.size()];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = Operands.compile(expressions.get(i), slots);
        }
        terms = new Values[operands.length];
    }

    /** The message's keys, which last until it is asked for another's. */
    @SuppressWarnings("ReferenceEquality") // The memo is for this very message.
    Keys keys(Message message) {
        if (message != last) {
            last = message;
            keys.build(terms(message), -1);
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
