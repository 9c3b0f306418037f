package dev.lookback.engine.explain;

import dev.lookback.rule.Clause;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.RulePhrases;
import dev.lookback.support.Times;

/** Words how many messages a step asks for, and for how long. */
final class StepWording {
    private StepWording() {}

    /** {@code what} describes one of the step's messages. */
    static String expected(Clause.Step step, String what) {
        if (step.count() == 1) {
            return step.negated() ? "no " + RulePhrases.withoutArticle(what) : what;
        }
        String awaited = awaited(step);
        if (!awaited.isEmpty()) {
            return awaited + ", before " + what + " comes " + times(step.count());
        }
        return what + (step.negated() ? ", at most " + times(step.count() - 1) : ", at least " + times(step.count()));
    }

    /** What stands before the nearest message that a step forbids. */
    static String tooMany(Clause.Step step) {
        String awaited = awaited(step);
        if (!awaited.isEmpty()) {
            return "no " + RulePhrases.withoutArticle(awaited) + ", but " + RulePhrases.message(step.pattern()) + " "
                    + times(step.count()) + ", the first in ";
        }
        return step.count() == 1 ? "" : times(step.count()) + " or more, the nearest in ";
    }

    /** A limit on repetitions that has a named {@code until} is a wait for that message. Empty for other steps. */
    private static String awaited(Clause.Step step) {
        MessagePattern until = step.bound();
        return step.negated() && step.forward() && step.count() > 1 && until != null ? until.phrase() : "";
    }

    private static String times(int count) {
        return count == 1 ? "once" : count + " times";
    }

    /** "32 s", or "30 days" in place of 720 h. */
    static String length(long nanos) {
        return nanos > Times.DAY && nanos % Times.DAY == 0 ? nanos / Times.DAY + " days" : Times.describe(nanos);
    }
}
