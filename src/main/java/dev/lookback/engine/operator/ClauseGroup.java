package dev.lookback.engine.operator;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.AtomicCondition;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** An {@code any-of} or {@code all-of} of clauses that need no later message. */
public final class ClauseGroup implements ImmediateClause {
    private final boolean any;
    private final ImmediateClause[] parts;

    private ClauseGroup(boolean any, List<ImmediateClause> parts) {
        this.any = any;
        this.parts = parts.toArray(new ImmediateClause[0]);
    }

    public static ImmediateClause of(boolean any, List<ImmediateClause> parts) {
        return parts.isEmpty()
                ? new Decided(ClauseOutcome.PASS)
                : parts.size() == 1 ? parts.get(0) : new ClauseGroup(any, parts);
    }

    @Override
    public ClauseOutcome evaluate(Message parent) {
        ClauseOutcome result = ClauseOutcome.PASS;
        for (int i = 0; i < parts.length; i++) {
            ClauseOutcome outcome = ImmediateClause.run(parts[i], parent);
            if (outcome.settles(any)) {
                return outcome;
            }
            result = i == 0 ? outcome : result.join(outcome);
        }
        return result;
    }

    @Override
    public ImmediateClause given(Function<AtomicCondition, Truth> answers) {
        List<ImmediateClause> left = new ArrayList<>();
        for (ImmediateClause part : parts) {
            ImmediateClause rest = part.given(answers);
            ClauseOutcome known = rest instanceof Decided decided ? decided.outcome() : null;
            if (known == null || any || known.verdict() != Verdict.PASS) {
                left.add(rest);
            }
            if (known != null && known.settles(any)) {
                break;
            }
        }
        return of(any, left);
    }
}
