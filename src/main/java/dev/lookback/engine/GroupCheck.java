package dev.lookback.engine;

import dev.lookback.event.Message;
import java.util.List;

/** An {@code any-of} or {@code all-of} of clauses that need no later message. */
final class GroupCheck implements Check {
    private final boolean any;
    private final Check[] parts;

    GroupCheck(boolean any, List<Check> parts) {
        this.any = any;
        this.parts = parts.toArray(new Check[0]);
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
}
