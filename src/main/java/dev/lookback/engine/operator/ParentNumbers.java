package dev.lookback.engine.operator;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.event.Message;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.eval.CompiledExpr;
import dev.lookback.rule.Clause;
import dev.lookback.verdict.Reason;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads the limits and the lengths of windows that a clause takes from its parent. */
final class ParentNumbers {
    private ParentNumbers() {}

    /** The first value; null if there is none, if it is not a number, or if there is no expression. */
    static @Nullable BigDecimal first(@Nullable CompiledExpr expr, Message parent) {
        ValueList values = expr == null ? null : expr.read(parent, parent);
        return values == null || values.count() == 0 ? null : values.decimal(0);
    }

    /** The outcome of a clause whose parent has no such number. */
    static ClauseOutcome lacking(CompiledExpr expr, Message parent, Clause clause) {
        return ClauseOutcome.inconclusive(
                expr.read(parent, parent).doubtful() ? Reason.TRUNCATED : Reason.NO_KEY, clause);
    }
}
