package dev.lookback.protocol.spi;

import dev.lookback.event.MessageType;
import dev.lookback.event.address.Address;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.transport.Payload;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Extracts the wanted fields from the messages of one protocol. An instance is used by one thread only. */
public interface Dissector {
    /**
     * A message inside another.
     *
     * @param protocols the protocols to try on it, in order
     * @param sequence a number that stays the same when the link retransmits it; -1 if there is none
     * @param told the numbers from the carrier that its own layout needs
     */
    @SuppressWarnings("ArrayRecordComponent") // One is made for every carried message, and never compared.
    record Carried(List<String> protocols, Payload payload, long sequence, long[] told) {}

    /**
     * What was learnt about a message, apart from its fields. None of it depends on which fields are wanted.
     *
     * @param intact the deepest part of it that could be read whole
     * @param faults the number of encoding errors, which tells the right variant from a wrong one
     * @param doubts the number of odd but legal values, which decides between variants with equal faults
     * @param ignored whether it is other traffic that only travels with the protocol's messages
     * @param hasMore whether another message follows it in the same payload
     * @param source the sender, if the message itself names both of its ends
     */
    record Result(
            Field.Depth intact,
            int faults,
            int doubts,
            boolean ignored,
            boolean hasMore,
            @Nullable Address source,
            @Nullable Address destination,
            @Nullable Carried carried) {
        public Result(Field.Depth intact) {
            this(intact, 0, 0, false, false, null, null, null);
        }
    }

    /**
     * Extracts the fields of the message at the start of the payload, and moves the start past that message.
     *
     * @param variant one of the encoding's variants; any other name stands for the first
     * @param told the numbers from the message that carries this one, if any
     */
    Result dissect(Payload message, String variant, long[] told, FieldValuesBuilder into);

    /** Adds the last message's fields that depend on its type, such as the mandatory elements that it lacks. */
    default void review(MessageType type, FieldValuesBuilder into) {}
}
