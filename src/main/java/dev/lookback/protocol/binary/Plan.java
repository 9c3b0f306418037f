package dev.lookback.protocol.binary;

import org.jspecify.annotations.Nullable;

/**
 * Compiled parts of a layout, which read what they must and store what is wanted: one move, and the plan that follows.
 * Both ways out of a test lead on to what follows it, so one loop walks a whole element.
 */
final class Plan {
    /** Any move but the most usual, which have fields of their own to spare a look-up in a table. */
    @FunctionalInterface
    interface Move {
        void run(Cursor cursor);
    }

    static final Plan NOTHING = new Plan();

    private final @Nullable NumberRun numbers;
    private final @Nullable DataPlan data;
    private final @Nullable Move other;
    private final @Nullable Formula test;
    private final Plan ifTrue;
    private final Plan next;

    private Plan() {
        numbers = null;
        data = null;
        other = null;
        test = null;
        ifTrue = this;
        next = this;
    }

    private Plan(@Nullable Move move, @Nullable Formula test, Plan ifTrue, Plan next) {
        this.numbers = move instanceof NumberRun run ? run : null;
        this.data = move instanceof DataPlan plan ? plan : null;
        this.other = move;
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

    /** Checks that nothing is left. */
    static Plan end(Plan next) {
        return new Plan(null, null, NOTHING, next);
    }

    void run(Cursor cursor) {
        for (Plan plan = this; plan != NOTHING && cursor.state == Cursor.State.GOING; ) {
            if (plan.numbers != null) {
                plan.numbers.run(cursor);
            } else if (plan.test != null) {
                plan = plan.test.of(cursor.variables) != 0 ? plan.ifTrue : plan.next;
                continue;
            } else if (plan.data != null) {
                plan.data.run(cursor);
            } else if (plan.other != null) {
                plan.other.run(cursor);
            } else {
                cursor.expectEnd();
            }
            plan = plan.next;
        }
    }
}
