package dev.lookback.protocol.spi;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.transport.Payload;
import dev.lookback.xml.SourceText;
import java.util.List;

/** How a protocol's messages are laid out, and where its fields are in them. It is immutable. */
public interface MessageEncoding {
    /** How much some bytes look like a message. */
    enum Fit {
        NO,

        /** Enough on the protocol's own port, but not by content alone. */
        PLAUSIBLE,
        CERTAIN
    }

    List<Field> fields();

    /** Judges a datagram or user message. */
    Fit fit(Payload payload);

    /** Whether it fits at all, which may be cheaper to tell. */
    default boolean fits(Payload payload) {
        return fit(payload) != Fit.NO;
    }

    /** The names of the protocols that its messages can carry, where the definition gives them. */
    default List<SourceText> carries() {
        return List.of();
    }

    /** The forms that it comes in, the usual one first; none if it has only one. */
    default List<String> variants() {
        return List.of();
    }

    /** Whether its messages name their own two ends. */
    default boolean hasOwnAddresses() {
        return false;
    }

    /** Whether a payload that does not fit is still like enough to be a damaged message. */
    boolean resembles(Payload payload);

    /** As {@link Application#length}. */
    int length(byte[] bytes, int from, int to);

    /** As {@link Application#find}. */
    int find(byte[] bytes, int from, int to);

    /** As {@link Application#skipFiller}. */
    default int skipFiller(byte[] bytes, int from, int to) {
        return from;
    }

    /** Whether messages are lines of text. */
    default boolean isText() {
        return false;
    }

    /** Plans the extraction of the fields that have a slot, and of no others. */
    Dissector compile(FieldSlots slots);
}
