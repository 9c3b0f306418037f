package dev.lookback.engine;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.filter.Atom;
import dev.lookback.filter.Truth;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Watches for the occurrences of one invariant, and sees each to its verdict. */
final class Monitor {
    /** A clause at the top of an invariant: one that is decided at once, or a forward step. */
    record Leaf(@Nullable Check check, @Nullable ForwardStep step) {}

    private static final Leaf[] CUT_SHORT = {
        new Leaf(new Check.Decided(Outcome.of(Verdict.INCONCLUSIVE, Reason.TRUNCATED, null)), null)
    };

    private final Selector when;
    private final @Nullable Check guards;
    private final Formula formula;
    private final Leaf[] leaves;
    private final @Nullable Check only;
    private final Tally tally;

    Monitor(Selector when, @Nullable Check guards, Formula formula, Leaf[] leaves, Tally tally) {
        this.when = when;
        this.guards = guards;
        this.formula = formula;
        this.leaves = leaves;
        this.only = leaves.length == 1 ? leaves[0].check() : null;
        this.tally = tally;
    }

    Selector when() {
        return when;
    }

    Tally tally() {
        return tally;
    }

    /** The monitor to {@link #trigger} for messages for which the atoms of filters have these answers; null if it selects none. */
    @Nullable
    Monitor given(Function<Atom, Truth> answers) {
        Truth match = when.given(answers);
        if (match != Truth.TRUE) {
            return match == Truth.FALSE ? null : new Monitor(when, guards, formula, CUT_SHORT, tally);
        }
        // What stands behind a guard is seldom reached, and not worth telling messages apart for.
        return guards != null || only == null
                ? this
                : new Monitor(when, null, formula, new Leaf[] {new Leaf(only.given(answers), null)}, tally);
    }

    boolean alwaysPasses() {
        return guards == null
                && only instanceof Check.Decided known
                && known.outcome().verdict() == Verdict.PASS;
    }

    /** Takes a message that it selects. */
    void trigger(Message message, long position) {
        if (guards != null && Check.run(guards, message).verdict() != Verdict.PASS) {
            return;
        }
        if (only != null) {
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
        Outcome whole = fold(outcomes);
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

    /** The outcome so far: null while it depends on a leaf that has none. */
    @Nullable
    Outcome fold(@Nullable Outcome[] outcomes) {
        return outcomes.length == 1 ? outcomes[0] : formula.fold(outcomes);
    }
}
