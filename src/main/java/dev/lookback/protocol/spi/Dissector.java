package dev.lookback.protocol.spi;

import dev.lookback.event.Field;
import dev.lookback.event.FieldsBuilder;
import dev.lookback.transport.Payload;

/** Extracts the wanted fields of one message after another, on one thread. */
@FunctionalInterface
public interface Dissector {
    /**
     * Extracts the fields of the message that starts the payload, and moves the payload's start past it.
     *
     * @return the deepest part of the message that was captured whole
     */
    Field.Depth dissect(Payload message, FieldsBuilder into);
}
