package dev.lookback.engine;

import dev.lookback.event.Message;
import dev.lookback.filter.Atom;
import dev.lookback.filter.Truth;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** An {@code any-of} or {@code all-of} of clauses that need no later message. */
final class GroupCheck implements Check {
    private final boolean any;
    private final Check[] parts;

    private GroupCheck(boolean any, List<Check> parts) {
        this.any = any;
        this.parts = parts.toArray(new Check[0]);
    }

    static Check of(boolean any, List<Check> parts) {
        return parts.isEmpty()
                ? new Decided(Outcome.PASS)
                : parts.size() == 1 ? parts.get(0) : new GroupCheck(any, parts);
    }

    @Override
    public Outcome evaluate(Message parent) {
        Outcome result = Outcome.PASS;
        for (int i = 0; i < parts.length; i++) {
            Outcome outcome = Check.run(parts[i], parent);
            if (outcome.settles(any)) {
                return outcome;
            }
            result = i == 0 ? outcome : result.join(outcome);
        }
        return result;
    }

    @Override
    public Check given(Function<Atom, Truth> answers) {
        List<Check> left = new ArrayList<>();
        for (Check part : parts) {
            Check rest = part.given(answers);
            Outcome known = rest instanceof Decided decided ? decided.outcome() : null;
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
