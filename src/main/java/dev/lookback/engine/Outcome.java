package dev.lookback.engine;

import dev.lookback.filter.Truth;
import dev.lookback.invariant.Clause;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The verdict of a clause for one parent, with what it takes to explain it later.
 *
 * @param found the nearest message that the step found
 * @param bound the message that ended the window
 * @param count how many candidates there were
 * @param blind what hid something
 * @param alternative the outcome of the next clause of an {@code any-of} that did not pass either
 */
record Outcome(
        Verdict verdict,
        Reason reason,
        @Nullable Clause clause,
        @Nullable Mark found,
        @Nullable Mark bound,
        int count,
        @Nullable Blind blind,
        @Nullable Outcome alternative) {

    static final Outcome PASS = new Outcome(Verdict.PASS, Reason.MISSING, null, null, null, 0, null, null);

    static Outcome of(Verdict verdict, Reason reason, @Nullable Clause clause) {
        return new Outcome(verdict, reason, clause, null, null, 0, null, null);
    }

    /** The outcome of a filter that must be true. */
    static Outcome of(Truth truth, Clause clause, @Nullable Mark found) {
        if (truth == Truth.TRUE) {
            return PASS;
        }
        return truth == Truth.FALSE
                ? new Outcome(Verdict.FAIL, Reason.REQUIRE, clause, found, null, 0, null, null)
                : new Outcome(Verdict.INCONCLUSIVE, Reason.TRUNCATED, clause, found, null, 0, null, null);
    }

    static Outcome hidden(Clause.Step step, Blind blind) {
        return new Outcome(Verdict.INCONCLUSIVE, blind.reason(), step, null, null, 0, blind, null);
    }

    /** The outcome of a step that saw its whole window, and too few candidates in it. */
    static Outcome absent(Clause.Step step, @Nullable Mark found, @Nullable Mark bound, int count) {
        return step.negated() ? PASS : new Outcome(Verdict.FAIL, Reason.MISSING, step, found, bound, count, null, null);
    }

    static Outcome forbidden(Clause.Step step, Mark found, @Nullable Mark bound) {
        return new Outcome(Verdict.FAIL, Reason.FORBIDDEN, step, found, bound, step.count(), null, null);
    }

    /** Whether this outcome settles a group, whatever its other clauses say. */
    boolean settles(boolean anyOf) {
        return verdict == (anyOf ? Verdict.PASS : Verdict.FAIL);
    }

    /** Joins two outcomes of a group, neither of which settles it. */
    Outcome join(Outcome next) {
        if (verdict == Verdict.FAIL && next.verdict == Verdict.FAIL) {
            return new Outcome(
                    verdict,
                    reason,
                    clause,
                    found,
                    bound,
                    count,
                    blind,
                    alternative == null ? next : alternative.join(next));
        }
        return verdict == Verdict.INCONCLUSIVE ? this : next;
    }
}
