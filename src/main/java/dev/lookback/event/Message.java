package dev.lookback.event;

import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldValues;
import dev.lookback.event.value.FieldValuesBuilder;

/**
 * One protocol message with the fields that the run wants.
 *
 * @param time nanoseconds since 1970, as captured
 * @param index how many messages of its frame came before it, not counting carriers
 * @param identity a digest that its retransmissions share; 0 if it cannot be one
 * @param intact the deepest part that the capture kept whole
 */
public record Message(
        MessageType type,
        int file,
        long frame,
        long time,
        long clock,
        long ordinal,
        Endpoint source,
        Endpoint destination,
        int index,
        long identity,
        Depth intact,
        FieldValues fields)
        implements Event {

    /** Whether some fields may be missing, because the capture cut it or its body cannot be unpacked. */
    public boolean isTruncated() {
        return intact != Depth.BODY;
    }

    public Frame place() {
        return new Frame(file, frame);
    }

    /** Its two ends as text, the same in both directions. */
    public String nodes() {
        String from = source.shown();
        String to = destination.shown();
        return from.compareTo(to) < 0 ? from + " " + to : to + " " + from;
    }

    /** The same message at another time of the engine's clock. */
    public Message at(long otherClock) {
        return new Message(
                type, file, frame, time, otherClock, ordinal, source, destination, index, identity, intact, fields);
    }

    public Message withFields(FieldValues others) {
        return new Message(
                type, file, frame, time, clock, ordinal, source, destination, index, identity, intact, others);
    }

    /** The same place in the trace, with nothing known about the message or its ends. */
    public Message anywhere() {
        FieldValues none = new FieldValuesBuilder().build();
        return new Message(
                type, file, frame, time, clock, ordinal, Endpoint.UNKNOWN, Endpoint.UNKNOWN, 0, 0, intact, none);
    }

    /** Some values as a message of no protocol and at no place, for a filter to read. */
    public static Message of(FieldValues values) {
        return new Message(
                MessageType.of("", ""), 0, 0, 0, 0, 0, Endpoint.UNKNOWN, Endpoint.UNKNOWN, 0, 0, Depth.BODY, values);
    }
}
