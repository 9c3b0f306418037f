package dev.lookback.protocol.spi;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.Payload;
import dev.lookback.xml.SourceText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a protocol's messages are laid out, and where its fields are in them. It is immutable. */
public interface MessageEncoding {
    /** How much some bytes look like a message. */
    enum Fit {
        NO,

        /** Good enough on the protocol's own port, but not to recognise the protocol by content alone. */
        PLAUSIBLE,
        CERTAIN
    }

    List<Field> fields();

    /** A field that is not listed, but whose name says where its values are, such as a path into JSON; else null. */
    default @Nullable Field fieldOfFamily(String name) {
        return null;
    }

    /** The names of messages that the encoding itself puts into a field. */
    default List<String> namesIn(Field field) {
        return List.of();
    }

    /** How much a datagram or SCTP user message looks like a message of this protocol. */
    Fit fit(Payload payload);

    /** Whether {@link #fit} is not NO. This may be cheaper to compute. */
    default boolean fits(Payload payload) {
        return fit(payload) != Fit.NO;
    }

    /** The names of the protocols that its messages can carry, where the definition gives them. */
    default List<SourceText> carries() {
        return List.of();
    }

    /** The names of the protocols whose messages it can enclose. Unlike a carrier, it stays a message itself. */
    default List<SourceText> encloses() {
        return List.of();
    }

    /** The names of its variants, the usual one first; empty if it has no variants. */
    default List<String> variants() {
        return List.of();
    }

    /** Whether its messages name their own two ends. */
    default boolean hasOwnAddresses() {
        return false;
    }

    /** Whether a payload that does not fit may be a damaged message of this protocol. */
    boolean resembles(Payload payload);

    /** See {@link ApplicationProtocol#length}. */
    int length(byte[] bytes, int from, int to);

    /** See {@link ApplicationProtocol#lengthOffItsPort}. */
    default int lengthOffItsPort(byte[] bytes, int from, int to) {
        return length(bytes, from, to);
    }

    /** See {@link ApplicationProtocol#find}. */
    int find(byte[] bytes, int from, int to);

    /** See {@link ApplicationProtocol#skipFiller}. */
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
