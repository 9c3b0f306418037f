package dev.lookback.engine.operator;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Waiting occurrences in the order that they came, any of which can leave at no cost. */
final class WaiterList {
    private final Link ends = new Link();

    /** A waiter's place in a chain. */
    static final class Link {
        private final @Nullable StepWaiter waiter;
        private final @Nullable Runnable whenEmpty;
        private Link before = this;
        private Link after = this;
        /** The same waiter's place in another chain. */
        @Nullable
        Link sibling;

        private Link() {
            this(null, null);
        }

        private Link(@Nullable StepWaiter waiter, @Nullable Runnable whenEmpty) {
            this.waiter = waiter;
            this.whenEmpty = whenEmpty;
        }

        void leave() {
            before.after = after;
            after.before = before;
            if (before == after && whenEmpty != null) {
                whenEmpty.run();
            }
        }
    }

    private final @Nullable Runnable whenEmpty;

    /** A chain that runs {@code whenEmpty} each time its last waiter leaves. */
    WaiterList(@Nullable Runnable whenEmpty) {
        this.whenEmpty = whenEmpty;
    }

    void add(StepWaiter waiter) {
        Link link = new Link(waiter, whenEmpty);
        link.before = ends.before;
        link.after = ends;
        ends.before.after = link;
        ends.before = link;
        link.sibling = waiter.links;
        waiter.links = link;
    }

    @Nullable
    StepWaiter first() {
        return ends.after.waiter;
    }

    /** Copies the waiters out, since deciding one may remove any other. */
    void copyTo(List<StepWaiter> waiters) {
        for (Link link = ends.after; link.waiter != null; link = link.after) {
            waiters.add(link.waiter);
        }
    }
}
