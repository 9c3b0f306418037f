package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.stream.PacketOutcome;

/** One kind of header. */
@FunctionalInterface
interface Layer {
    /** Takes this layer's header off the payload, notes what it says in the envelope, and decodes what follows. */
    PacketOutcome decode(Payload payload, Envelope packet);
}
