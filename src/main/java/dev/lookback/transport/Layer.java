package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.event.Fate;

/** One kind of header. */
@FunctionalInterface
interface Layer {
    /** Takes this layer's header off the payload, notes what it says in the envelope, and decodes what follows. */
    Fate decode(Payload payload, Envelope packet);
}
