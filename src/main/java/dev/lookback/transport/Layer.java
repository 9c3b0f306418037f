package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.stream.PacketOutcome;

/** Decodes one kind of header. A layer without state is a class with a static {@code decode} method of this shape. */
@FunctionalInterface
public interface Layer {
    /** Takes the header off the payload, copies its values to the envelope, and decodes what follows. */
    PacketOutcome decode(LayerStack layers, Payload payload, Envelope packet);
}
