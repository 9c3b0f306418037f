package dev.lookback.engine.operator;

import static java.util.Objects.requireNonNull;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.event.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The clauses that must all hold of a trigger: those of an invariant, or of a {@code then}. */
public final class ClauseList {
    /** A clause that is decided at once, or a forward step. */
    public record Leaf(
            @Nullable ImmediateClause check, @Nullable ForwardStep step) {}

    private final ClauseTree tree;
    private final Leaf[] leaves;

    /** Null if none of them has to wait. */
    private final @Nullable Parking parking;

    public ClauseList(ClauseTree tree, List<Leaf> leaves, @Nullable Parking parking) {
        this.tree = tree;
        this.leaves = leaves.toArray(new Leaf[0]);
        this.parking = parking;
    }

    /** All its clauses as one, if none of them has to wait. */
    @Nullable
    ImmediateClause immediate() {
        return leaves.length == 1 ? leaves[0].check() : null;
    }

    /** Starts on the current message. The listener is called once: at once, in which case this returns null, or later. */
    @Nullable
    PendingOutcome start(Message trigger, long position, OutcomeListener listener) {
        @Nullable ClauseOutcome[] outcomes = new ClauseOutcome[leaves.length];
        for (int i = 0; i < leaves.length; i++) {
            ImmediateClause check = leaves[i].check();
            outcomes[i] = check != null
                    ? ImmediateClause.run(check, trigger)
                    : requireNonNull(leaves[i].step()).withoutWaiting(trigger);
        }
        ClauseOutcome whole = tree.fold(outcomes);
        if (whole != null) {
            listener.decided(0, trigger, position, whole);
            return null;
        }
        if (parking != null && parking.isNeeded()) {
            return parking.park(trigger, position, outcomes, listener);
        }
        if (leaves.length == 1) {
            return requireNonNull(leaves[0].step()).await(trigger, position, listener, 0);
        }
        OpenOccurrence occurrence = new OpenOccurrence(tree, outcomes, listener);
        for (int i = 0; i < leaves.length; i++) {
            if (outcomes[i] == null) {
                occurrence.waiters[i] = requireNonNull(leaves[i].step()).await(trigger, position, occurrence, i);
            }
        }
        return occurrence;
    }
}
