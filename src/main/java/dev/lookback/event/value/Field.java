package dev.lookback.event.value;

import dev.lookback.event.address.Address;
import java.util.Locale;

/**
 * Something a message has zero or more values of.
 *
 * @param name Wireshark's name for it
 * @param label the short name that explanations use
 * @param depth how far into a message it lies, which decides whether truncation can have removed it
 * @param many whether one message may hold several values
 */
public record Field(String name, String label, Type type, Depth depth, boolean many) {

    /** How values are read and compared. */
    public enum Type {
        NUMBER,
        TEXT,
        ADDRESS,
        /** Held as text, with two lower-case hexadecimal digits for each byte. */
        BYTES,
        /** Each value is a number if it reads as one, else text. */
        UNDECLARED;

        /** The canonical text of a value. Addresses and bytes can be written in several ways. */
        public String spelling(String value) {
            return this == ADDRESS
                    ? Address.parse(value).toString()
                    : this == BYTES ? value.toLowerCase(Locale.ROOT).replaceAll("^0x|[:. -]", "") : value;
        }
    }

    /** The parts of a message in the order that a capture keeps them. */
    public enum Depth {
        NOTHING,
        CARRIER,
        START,
        HEADERS,
        /** Every byte, though the body cannot be unpacked, as when its Content-Encoding is unknown. */
        PACKED_BODY,
        BODY;

        public boolean isBeyond(Depth other) {
            return compareTo(other) > 0;
        }
    }

    public static Field undeclared(String name) {
        return new Field(name, name, Type.UNDECLARED, Depth.BODY, true);
    }
}
