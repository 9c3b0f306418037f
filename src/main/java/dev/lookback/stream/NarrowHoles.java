package dev.lookback.stream;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.MessageType;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldValues;
import java.util.Set;

/** Reports losses inside one packet, of which more is known than the two ends: whose messages they were, for example. */
public final class NarrowHoles {
    private static final MessageType HIDDEN = MessageType.of("", "lost message");

    private NarrowHoles() {}

    /** The hole hides only messages that have the {@code known} values. */
    public static void report(
            StreamBuilder output, Hole.Cause cause, Envelope packet, Set<String> protocols, FieldValues known) {
        Message shadow = new Message(
                HIDDEN,
                packet.file,
                packet.frame,
                packet.time,
                packet.clock,
                packet.ordinal,
                Endpoint.UNKNOWN,
                Endpoint.UNKNOWN,
                0,
                0,
                Depth.NOTHING,
                known);
        Hole hole = new Hole(cause, packet.clock, packet.clock, protocols, shadow);
        output.health().hole(hole);
        output.sorter().add(hole);
    }
}
