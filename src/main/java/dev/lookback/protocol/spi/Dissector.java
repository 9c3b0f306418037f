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
     * A message inside one that stays a message itself.
     *
     * @param told the numbers from the outer message that its own layout needs
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Enclosed(String protocol, Payload payload, long[] told) {
        /** A message that the outer one only passes on, so that the trace may show it elsewhere too. It is told 1. */
        public static Enclosed relayed(String protocol, Payload payload) {
            return new Enclosed(protocol, payload, new long[] {1});
        }
    }

    /**
     * The part of some data that one message holds.
     *
     * @param key the numbers that all segments of that data share
     * @param remaining how many segments follow it; -1 if the protocol does not say
     * @param field the field that gets the whole data, in the message that completes it
     */
    record Segment(Payload payload, List<Long> key, boolean mayBeFirst, boolean hasMore, long remaining, String field) {
        public boolean isNumbered() {
            return remaining >= 0;
        }
    }

    /**
     * What a message says about ciphering.
     *
     * @param bytes how many at its end are marked as ciphered; they were read as if they were not
     * @param coherent whether they read to their end, with no element unknown or out of place; values may be wrong
     * @param chosen the algorithm that it chooses for its connection: 0 for the null one, and -1 if it chooses none
     */
    record Ciphering(int bytes, boolean coherent, long chosen) {
        public static final Ciphering NONE = new Ciphering(0, true, -1);
    }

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

    /** Says which slots give a message its type. Call it before the first message. */
    default void namedBy(int[] slots) {}

    /** Whether it can tell at little cost that a payload is a sound message. If so, the encoding need not be asked. */
    default boolean knows(Payload payload) {
        return false;
    }

    /** The segment in the last message; null if it has none. */
    default @Nullable Segment segment() {
        return null;
    }

    /** The messages inside the last one, of the protocols that {@link MessageEncoding#encloses} names. */
    default List<Enclosed> enclosed() {
        return List.of();
    }

    /** Of the last message. */
    default Ciphering ciphering() {
        return Ciphering.NONE;
    }

    /** Extracts the fields of a message up to where it is ciphered. */
    default void dissectClearPart(Payload message, long[] told, FieldValuesBuilder into) {}

    /** Adds the last message's fields that depend on its type, such as the mandatory elements that it lacks. */
    default void review(MessageType type, FieldValuesBuilder into) {}
}
