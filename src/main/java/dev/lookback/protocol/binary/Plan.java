package dev.lookback.protocol.binary;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Compiled parts of a layout, which read what they must and store what is wanted: a move or a test, and the plan that follows.
 * Both ways out of a test lead on to what follows it, so one loop walks a whole element.
 */
final class Plan {
    /** The reading of one part. */
    @FunctionalInterface
    interface Move {
        void run(Cursor cursor);
    }

    static final Plan NOTHING = new Plan();

    private final @Nullable Move move;
    private final @Nullable Formula test;
    private final Plan ifTrue;
    private final Plan next;

    private Plan() {
        move = null;
        test = null;
        ifTrue = this;
        next = this;
    }

    private Plan(@Nullable Move move, @Nullable Formula test, Plan ifTrue, Plan next) {
        this.move = move;
        this.test = test;
        this.ifTrue = ifTrue;
        this.next = next;
    }

    static Plan of(Move move, Plan next) {
        return new Plan(move, null, NOTHING, next);
    }

    static Plan either(Formula test, Plan ifTrue, Plan otherwise) {
        return new Plan(null, test, ifTrue, otherwise);
    }

    void run(Cursor cursor) {
        for (Plan plan = this; plan != NOTHING && cursor.state == Cursor.State.GOING; ) {
            // Naming the usual moves spares a look-up in a table.
            if (plan.move instanceof NumberRun numbers) {
                numbers.run(cursor);
            } else if (plan.test != null) {
                plan = plan.test.of(cursor.variables) != 0 ? plan.ifTrue : plan.next;
                continue;
            } else if (plan.move instanceof DataPlan data) {
                data.run(cursor);
            } else {
                requireNonNull(plan.move).run(cursor);
            }
            plan = plan.next;
        }
    }
}
