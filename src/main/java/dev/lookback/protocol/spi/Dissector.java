package dev.lookback.protocol.spi;

import dev.lookback.event.Envelope;
import dev.lookback.event.MessageType;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.transport.Payload;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Extracts the wanted fields of one message after another, on one thread. Its other methods tell of the last one. */
public interface Dissector {
    /**
     * A message inside another.
     *
     * @param protocols those that it may be of, in order
     * @param sequence a number that the link's own retransmissions of it share; -1 if there is none
     * @param told the carrier's numbers that its layout needs
     */
    @SuppressWarnings("ArrayRecordComponent") // One is made for every carried message, and never compared.
    record Carried(List<String> protocols, Payload payload, long sequence, long[] told) {}

    /**
     * Extracts the fields of the message that starts the payload, and moves the payload's start past it.
     *
     * @return the deepest part of the message that was captured whole
     */
    Field.Depth dissect(Payload message, FieldValuesBuilder into);

    /** Adds the fields that depend on which message it is, such as the mandatory elements that it lacks. */
    default void review(MessageType type, FieldValuesBuilder into) {}

    /** Chooses one of the encoding's variants for the messages to come. */
    default void use(String variant) {}

    /** How many things are wrong with its form, which tells the right variant from the wrong. */
    default int faults() {
        return 0;
    }

    /** How many things are odd about it though not wrong, which decides between variants that are equally sound. */
    default int doubts() {
        return 0;
    }

    /** Gives it the numbers that the carrier of the next message tells. */
    default void tell(long[] numbers) {}

    /** Whether it turned out to be something that only travels with the protocol's messages. */
    default boolean isIgnored() {
        return false;
    }

    /** Whether another message follows it in the same payload. */
    default boolean hasMore() {
        return false;
    }

    /** Gives the envelope the two ends that the message itself names, if it does. */
    default void address(Envelope packet) {}

    default @Nullable Carried carried() {
        return null;
    }
}
