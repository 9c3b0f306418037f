package dev.lookback.engine.state;

import dev.lookback.event.LogGap;
import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.rule.Clause;
import dev.lookback.rule.match.BlindSpot;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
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
        @Nullable Detail detail,
        @Nullable ClauseOutcome alternative) {
    public static final ClauseOutcome PASS = of(Verdict.PASS, Reason.MISSING, null, null, null, 0);

    /** What only some kinds of clause have to tell. */
    public sealed interface Detail {}

    /** The message that a step found, and the outcome of the step's {@code then} for it. */
    public record Then(Message trigger, ClauseOutcome outcome) implements Detail {}

    /** What the log would have to tell for the clause to fail. */
    public record Unlogged(LogGap gap) implements Detail {}

    /**
     * What a measure came to.
     *
     * @param value null if it has none, as the mean of nothing
     * @param latest the latest of the messages that count, newest first
     */
    public record Measured(@Nullable BigDecimal value, List<? extends Supplier<MessageRef>> latest) implements Detail {}

    public static ClauseOutcome of(
            Verdict verdict,
            Reason reason,
            @Nullable Clause clause,
            @Nullable MessageRef found,
            @Nullable MessageRef bound,
            int count) {
        return new ClauseOutcome(verdict, reason, clause, found, bound, count, null, null, null);
    }

    public static ClauseOutcome inconclusive(Reason reason, @Nullable Clause clause) {
        return of(Verdict.INCONCLUSIVE, reason, clause, null, null, 0);
    }

    /** The outcome of a filter that must be true. */
    public static ClauseOutcome of(Truth truth, Clause clause, @Nullable MessageRef found) {
        if (truth == Truth.TRUE) {
            return PASS;
        }
        return truth == Truth.FALSE
                ? of(Verdict.FAIL, Reason.REQUIRE, clause, found, null, 0)
                : of(Verdict.INCONCLUSIVE, Reason.TRUNCATED, clause, found, null, 0);
    }

    public static ClauseOutcome hidden(Clause clause, BlindSpot spot) {
        return new ClauseOutcome(Verdict.INCONCLUSIVE, spot.reason(), clause, null, null, 0, spot, null, null);
    }

    /** The outcome of a step that saw its whole window, and too few candidates in it. */
    public static ClauseOutcome absent(
            Clause.Step step, @Nullable MessageRef found, @Nullable MessageRef bound, int count) {
        return step.negated() ? PASS : of(Verdict.FAIL, Reason.MISSING, step, found, bound, count);
    }

    public static ClauseOutcome forbidden(Clause.Step step, MessageRef found, @Nullable MessageRef bound) {
        return of(Verdict.FAIL, Reason.FORBIDDEN, step, found, bound, step.count());
    }

    public ClauseOutcome with(@Nullable MessageRef otherBound, int otherCount, Detail otherDetail) {
        return new ClauseOutcome(
                verdict, reason, clause, found, otherBound, otherCount, blindSpot, otherDetail, alternative);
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
                    detail,
                    alternative == null ? next : alternative.join(next));
        }
        return verdict == Verdict.INCONCLUSIVE ? this : next;
    }
}
