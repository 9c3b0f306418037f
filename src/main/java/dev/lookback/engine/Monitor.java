package dev.lookback.engine;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Watches for the occurrences of one invariant, and sees each to its verdict. */
final class Monitor {
    /** A clause at the top of an invariant: one that is decided at once, or a forward step. */
    record Leaf(@Nullable Check check, @Nullable ForwardStep step) {}

    private final Selector when;
    private final @Nullable Check guards;
    private final Formula formula;
    private final Leaf[] leaves;
    private final Tally tally;

    Monitor(Selector when, @Nullable Check guards, Formula formula, List<Leaf> leaves, Tally tally) {
        this.when = when;
        this.guards = guards;
        this.formula = formula;
        this.leaves = leaves.toArray(new Leaf[0]);
        this.tally = tally;
    }

    Selector when() {
        return when;
    }

    Formula formula() {
        return formula;
    }

    Tally tally() {
        return tally;
    }

    void offer(Message message, long position) {
        Truth match = when.test(message);
        if (match == Truth.FALSE
                || (guards != null && Check.run(guards, message).verdict() != Verdict.PASS)) {
            return;
        }
        Check only = leaves.length == 1 ? leaves[0].check() : null;
        if (match == Truth.UNKNOWN) {
            tally.count(message, position, Outcome.of(Verdict.INCONCLUSIVE, Reason.TRUNCATED, null));
        } else if (only != null) {
            tally.count(message, position, Check.run(only, message));
        } else {
            start(message, position);
        }
    }

    private void start(Message trigger, long position) {
        @Nullable Outcome[] outcomes = new Outcome[leaves.length];
        for (int i = 0; i < leaves.length; i++) {
            Check check = leaves[i].check();
            outcomes[i] = check != null
                    ? Check.run(check, trigger)
                    : requireNonNull(leaves[i].step()).withoutWaiting(trigger);
        }
        Outcome whole = formula.fold(outcomes);
        if (whole != null) {
            tally.count(trigger, position, whole);
            return;
        }
        Occurrence occurrence = new Occurrence(this, trigger, position, outcomes);
        for (int i = 0; i < leaves.length; i++) {
            if (outcomes[i] == null) {
                requireNonNull(leaves[i].step()).await(occurrence.waiterFor(i));
            }
        }
    }
}
