package dev.lookback.protocol.binary.decode;

import static java.util.Objects.requireNonNull;

import dev.lookback.protocol.binary.layout.LayoutFormula;
import org.jspecify.annotations.Nullable;

/**
 * A compiled layout, as a linked list. Each node either decodes one part or tests a formula to choose the next node.
 * Both branches of a test link to what follows it, so one loop decodes a whole element.
 */
final class DecodePlan {
    /** Decodes one part of a layout. */
    @FunctionalInterface
    interface PartDecoder {
        void run(DecodeCursor cursor);
    }

    static final DecodePlan NOTHING = new DecodePlan();

    private final @Nullable PartDecoder decoder;
    private final @Nullable LayoutFormula test;
    private final DecodePlan ifTrue;
    private final DecodePlan next;

    private DecodePlan() {
        decoder = null;
        test = null;
        ifTrue = this;
        next = this;
    }

    private DecodePlan(
            @Nullable PartDecoder decoder, @Nullable LayoutFormula test, DecodePlan ifTrue, DecodePlan next) {
        this.decoder = decoder;
        this.test = test;
        this.ifTrue = ifTrue;
        this.next = next;
    }

    static DecodePlan of(PartDecoder decoder, DecodePlan next) {
        return new DecodePlan(decoder, null, NOTHING, next);
    }

    static DecodePlan either(LayoutFormula test, DecodePlan ifTrue, DecodePlan otherwise) {
        return new DecodePlan(null, test, ifTrue, otherwise);
    }

    void run(DecodeCursor cursor) {
        for (DecodePlan plan = this; plan != NOTHING && cursor.state == DecodeCursor.State.READING; ) {
            // The common decoders are called by their class, which avoids an interface call.
            if (plan.decoder instanceof NumberGroupDecoder numbers) {
                numbers.run(cursor);
            } else if (plan.test != null) {
                plan = cursor.test(plan.test) ? plan.ifTrue : plan.next;
                continue;
            } else if (plan.decoder instanceof DataDecoder data) {
                data.run(cursor);
            } else {
                requireNonNull(plan.decoder).run(cursor);
            }
            plan = plan.next;
        }
    }
}
