package dev.lookback.engine.operator;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.event.MessagePacker;
import org.jspecify.annotations.Nullable;

/** A trigger that waits for a forward step, packed. It becomes a {@link StepWaiter} when it is due, or its key may have come. */
final class ParkedTrigger implements PendingOutcome, DeadlineQueue.Item {
    final long position;
    final OutcomeListener listener;
    final int leaf;

    /** The next older one with the same hash, in each of the two tables of {@link ParkedTriggers}. */
    @Nullable
    ParkedTrigger olderByKey;

    @Nullable
    ParkedTrigger olderByUntilKey;

    /** What it has become, if that had to wait on, so that it can still be cancelled. */
    private @Nullable StepWaiter waiter;

    private final Message model;

    /** Null once it has been unpacked or cancelled. */
    private byte @Nullable [] differences;

    ParkedTrigger(Message model, byte[] differences, long position, OutcomeListener listener, int leaf) {
        this.model = model;
        this.differences = differences;
        this.position = position;
        this.listener = listener;
        this.leaf = leaf;
    }

    @Override
    public boolean isWaiting() {
        return differences != null;
    }

    Message trigger(MessagePacker packer) {
        return packer.unpack(model, requireNonNull(differences));
    }

    void become(StepWaiter unpacked) {
        waiter = unpacked;
    }

    @Override
    public void cancel() {
        differences = null;
        if (waiter != null) {
            waiter.cancel();
        }
    }
}
