package dev.lookback.engine.state;

import dev.lookback.filter.Truth;
import dev.lookback.rule.Clause;
import dev.lookback.rule.match.BlindSpot;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The verdict of a clause for one parent, with what it takes to explain it later.
 *
 * @param found the nearest message that the step found
 * @param bound the message that ended the window
 * @param count how many candidates there were
 * @param blindSpot what could hide a message
 * @param alternative the outcome of the next clause of an {@code any-of} that did not pass either
 */
public record ClauseOutcome(
        Verdict verdict,
        Reason reason,
        @Nullable Clause clause,
        @Nullable MessageRef found,
        @Nullable MessageRef bound,
        int count,
        @Nullable BlindSpot blindSpot,
        @Nullable ClauseOutcome alternative) {

    public static final ClauseOutcome PASS =
            new ClauseOutcome(Verdict.PASS, Reason.MISSING, null, null, null, 0, null, null);

    public static ClauseOutcome of(Verdict verdict, Reason reason, @Nullable Clause clause) {
        return new ClauseOutcome(verdict, reason, clause, null, null, 0, null, null);
    }

    /** The outcome of a filter that must be true. */
    public static ClauseOutcome of(Truth truth, Clause clause, @Nullable MessageRef found) {
        if (truth == Truth.TRUE) {
            return PASS;
        }
        return truth == Truth.FALSE
                ? new ClauseOutcome(Verdict.FAIL, Reason.REQUIRE, clause, found, null, 0, null, null)
                : new ClauseOutcome(Verdict.INCONCLUSIVE, Reason.TRUNCATED, clause, found, null, 0, null, null);
    }

    public static ClauseOutcome hidden(Clause.Step step, BlindSpot blindSpot) {
        return new ClauseOutcome(Verdict.INCONCLUSIVE, blindSpot.reason(), step, null, null, 0, blindSpot, null);
    }

    /** The outcome of a step that saw its whole window, and too few candidates in it. */
    public static ClauseOutcome absent(
            Clause.Step step, @Nullable MessageRef found, @Nullable MessageRef bound, int count) {
        return step.negated()
                ? PASS
                : new ClauseOutcome(Verdict.FAIL, Reason.MISSING, step, found, bound, count, null, null);
    }

    public static ClauseOutcome forbidden(Clause.Step step, MessageRef found, @Nullable MessageRef bound) {
        return new ClauseOutcome(Verdict.FAIL, Reason.FORBIDDEN, step, found, bound, step.count(), null, null);
    }

    /** Whether this outcome settles a group, whatever its other clauses say. */
    public boolean settles(boolean anyOf) {
        return verdict == (anyOf ? Verdict.PASS : Verdict.FAIL);
    }

    /** Joins two outcomes of a group, neither of which settles it. */
    public ClauseOutcome join(ClauseOutcome next) {
        if (verdict == Verdict.FAIL && next.verdict == Verdict.FAIL) {
            return new ClauseOutcome(
                    verdict,
                    reason,
                    clause,
                    found,
                    bound,
                    count,
                    blindSpot,
                    alternative == null ? next : alternative.join(next));
        }
        return verdict == Verdict.INCONCLUSIVE ? this : next;
    }
}
