package dev.lookback.protocol.binary;

import java.util.List;

/** A compiled part of a layout, which reads what it must and stores what is wanted. */
@FunctionalInterface
interface Plan {
    Plan NOTHING = new Sequence(List.of());

    void run(Cursor cursor);

    /** Runs a plan. Naming the usual classes spares a look-up in a table, some fifty times a message. */
    static void call(Plan plan, Cursor cursor) {
        if (plan instanceof NumberRun numbers) {
            numbers.run(cursor);
        } else if (plan instanceof Sequence sequence) {
            sequence.run(cursor);
        } else if (plan instanceof Choice choice) {
            choice.run(cursor);
        } else if (plan instanceof DataPlan data) {
            data.run(cursor);
        } else if (plan instanceof End end) {
            end.run(cursor);
        } else {
            plan.run(cursor);
        }
    }

    /** Plans in order, as long as the walk goes on. */
    final class Sequence implements Plan {
        private final Plan[] plans;

        Sequence(List<? extends Plan> plans) {
            this.plans = plans.toArray(new Plan[0]);
        }

        @Override
        public void run(Cursor cursor) {
            for (int i = 0; i < plans.length && cursor.state == Cursor.State.GOING; i++) {
                Plan.call(plans[i], cursor);
            }
        }
    }

    /** The plan of the first test that is true. */
    final class Choice implements Plan {
        private final Formula[] tests;
        private final Plan[] plans;

        Choice(List<Formula> tests, List<Plan> plans) {
            this.tests = tests.toArray(new Formula[0]);
            this.plans = plans.toArray(new Plan[0]);
        }

        @Override
        public void run(Cursor cursor) {
            for (int i = 0; i < tests.length; i++) {
                if (tests[i].of(cursor.variables) != 0) {
                    Plan.call(plans[i], cursor);
                    return;
                }
            }
        }
    }

    /** Nothing may be left. */
    final class End implements Plan {
        @Override
        public void run(Cursor cursor) {
            int left = (cursor.end - Math.max(cursor.at, cursor.farthest)) >> 3;
            if (left > 0) {
                cursor.fault(left + " bytes are left over at the end");
            }
        }
    }
}
