package dev.lookback.engine.operator;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.engine.state.MessageRef;
import org.jspecify.annotations.Nullable;

/** One occurrence's wait on one forward step. */
final class StepWaiter {
    final OpenOccurrence occurrence;
    /** Which of the occurrence's clauses this is. */
    final int leaf;

    WaiterList.@Nullable Link links;
    int count;
    /** The position of the last candidate, which must not count again under another of its keys. */
    long lastPosition = -1;

    @Nullable
    MessageRef nearest;
    /** What the step's {@code require} made of the nearest candidate. */
    ClauseOutcome ofNearest = ClauseOutcome.PASS;

    /** Whether the trigger may have keys that truncation removed, for the step and for its {@code until}. */
    boolean keyIncomplete;

    boolean boundKeyIncomplete;

    StepWaiter(OpenOccurrence occurrence, int leaf) {
        this.occurrence = occurrence;
        this.leaf = leaf;
    }

    boolean isWaiting() {
        return links != null;
    }

    void stopWaiting() {
        for (WaiterList.Link link = links; link != null; link = link.sibling) {
            link.leave();
        }
        links = null;
    }
}
