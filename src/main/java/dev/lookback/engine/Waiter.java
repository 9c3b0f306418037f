package dev.lookback.engine;

import org.jspecify.annotations.Nullable;

/** One occurrence's wait on one forward step. */
final class Waiter {
    final Occurrence occurrence;
    /** Which of the occurrence's clauses this is. */
    final int leaf;

    Chain.@Nullable Link links;
    int count;
    /** The position of the last candidate, which must not count again under another of its keys. */
    long lastPosition = -1;

    @Nullable
    Mark nearest;
    /** What the step's {@code require} made of the nearest candidate. */
    Outcome ofNearest = Outcome.PASS;

    /** Whether the trigger may have keys that truncation removed, for the step and for its {@code until}. */
    boolean keyIncomplete;

    boolean boundKeyIncomplete;

    Waiter(Occurrence occurrence, int leaf) {
        this.occurrence = occurrence;
        this.leaf = leaf;
    }

    boolean isWaiting() {
        return links != null;
    }

    void stopWaiting() {
        for (Chain.Link link = links; link != null; link = link.sibling) {
            link.leave();
        }
        links = null;
    }
}
