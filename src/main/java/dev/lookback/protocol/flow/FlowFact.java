package dev.lookback.protocol.flow;

import dev.lookback.event.value.Field;
import dev.lookback.protocol.spi.Fact;

/** What is known of every flow. Counts run from its first packet, and times are in seconds. */
public enum FlowFact implements Fact {
    /** Why there is a message: start, report, pause, resume, end, or an event of the flow's analysis. */
    EVENT(Field.Type.TEXT),
    /** The flow's number in the trace, from 1. */
    NUMBER(Field.Type.NUMBER),
    PACKETS(Field.Type.NUMBER),
    BYTES(Field.Type.NUMBER),
    DURATION(Field.Type.NUMBER),
    /** How long a pause lasts or lasted. At the end, how long the trace is known to go on without the flow. */
    SILENCE(Field.Type.NUMBER),
    LOST(Field.Type.NUMBER),
    REORDERED(Field.Type.NUMBER),
    DUPLICATES(Field.Type.NUMBER),
    /** The addresses of its two sockets, in either version of IP. */
    SOURCE(Field.Type.ADDRESS),
    DESTINATION(Field.Type.ADDRESS),
    /** The addresses of the first packet inside a tunnel. */
    INNER_SOURCE(Field.Type.ADDRESS),
    INNER_DESTINATION(Field.Type.ADDRESS),
    /** Of a tunnel: 1 if some tunnel has carried a packet back between two of its inner addresses, else 0. */
    ANSWERED(Field.Type.NUMBER);

    private final Field.Type type;

    FlowFact(Field.Type type) {
        this.type = type;
    }

    @Override
    public Field.Type type() {
        return type;
    }
}
