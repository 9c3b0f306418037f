package dev.lookback.protocol.binary.decode;

import static java.util.Objects.requireNonNull;

import dev.lookback.protocol.binary.layout.LayoutFormula;
import org.jspecify.annotations.Nullable;

/**
 * Compiled parts of a layout, which read what they must and store what is wanted: a move or a test, and the plan that follows.
 * Both ways out of a test lead on to what follows it, so one loop walks a whole element.
 */
final class DecodePlan {
    /** The reading of one part. */
    @FunctionalInterface
    interface Move {
        void run(DecodeCursor cursor);
    }

    static final DecodePlan NOTHING = new DecodePlan();

    private final @Nullable Move move;
    private final @Nullable LayoutFormula test;
    private final DecodePlan ifTrue;
    private final DecodePlan next;

    private DecodePlan() {
        move = null;
        test = null;
        ifTrue = this;
        next = this;
    }

    private DecodePlan(@Nullable Move move, @Nullable LayoutFormula test, DecodePlan ifTrue, DecodePlan next) {
        this.move = move;
        this.test = test;
        this.ifTrue = ifTrue;
        this.next = next;
    }

    static DecodePlan of(Move move, DecodePlan next) {
        return new DecodePlan(move, null, NOTHING, next);
    }

    static DecodePlan either(LayoutFormula test, DecodePlan ifTrue, DecodePlan otherwise) {
        return new DecodePlan(null, test, ifTrue, otherwise);
    }

    void run(DecodeCursor cursor) {
        for (DecodePlan plan = this; plan != NOTHING && cursor.state == DecodeCursor.State.GOING; ) {
            // Naming the usual moves spares a look-up in a table.
            if (plan.move instanceof NumberGroupDecoder numbers) {
                numbers.run(cursor);
            } else if (plan.test != null) {
                plan = plan.test.of(cursor.variables) != 0 ? plan.ifTrue : plan.next;
                continue;
            } else if (plan.move instanceof DataDecoder data) {
                data.run(cursor);
            } else {
                requireNonNull(plan.move).run(cursor);
            }
            plan = plan.next;
        }
    }
}
