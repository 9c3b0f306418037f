package dev.lookback.engine.operator;

import static java.util.Objects.requireNonNull;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.engine.state.MessageRef;
import dev.lookback.event.Message;
import dev.lookback.event.MessagePacker;
import org.jspecify.annotations.Nullable;

/** A trigger that waits in a {@link Parking}, packed, with how far its clauses have come. */
final class ParkedOccurrence implements PendingOutcome, DeadlineQueue.Item {
    /** What is known of one clause: its outcome, or else how many candidates it has had. */
    record Progress(
            @Nullable ClauseOutcome outcome,
            int count,
            @Nullable MessageRef nearest) {}

    final long position;
    final OutcomeListener listener;

    /** For each clause; null where nothing is known, and null as a whole if that holds for all. */
    @Nullable
    Progress @Nullable [] progress;

    /** What waits in its place while it is awake. */
    @Nullable
    OpenOccurrence awake;

    private final Message model;
    /** Null once it has left the parking. */
    private byte @Nullable [] differences;

    ParkedOccurrence(Message trigger, long position, OutcomeListener listener, MessagePacker packer) {
        this.model = packer.modelFor(trigger);
        this.differences = packer.pack(trigger, model);
        this.position = position;
        this.listener = listener;
    }

    @Override
    public boolean isWaiting() {
        return differences != null;
    }

    Message trigger(MessagePacker packer) {
        return packer.unpack(model, requireNonNull(differences));
    }

    /** It stays awake, or is decided. */
    void leave() {
        differences = null;
        progress = null;
        awake = awake != null && awake.isOpen() ? awake : null;
    }

    @Override
    public void cancel() {
        leave();
        if (awake != null) {
            awake.cancel();
        }
    }
}
