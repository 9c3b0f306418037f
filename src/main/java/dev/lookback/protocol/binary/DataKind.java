package dev.lookback.protocol.binary;

import dev.lookback.event.Address;
import dev.lookback.event.Bytes;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The ways in which bytes make a value that is no plain number, each named as its element in a layout is. */
public enum DataKind {
    TEXT,
    /** Two decimal digits a byte, the first in the low half (TBCD). */
    DIGITS,
    /** IPv4 or IPv6. */
    ADDRESS,
    /** A domain name or APN, each label after its length. */
    LABELS,
    /** Shown in hexadecimal, as Wireshark shows bytes. */
    BYTES;

    private static final String DIGIT_SIGNS = "0123456789ABCDEF";
    private static final int FILLER = 0xf;

    String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The value of some bytes, or null if they are no value of this kind. Digits end before a filler. */
    @Nullable
    String decode(byte[] bytes, int from, int to) {
        return switch (this) {
            case TEXT -> Bytes.string(bytes, from, to);
            case DIGITS -> digits(bytes, from, to, to > from && Bytes.u8(bytes, to - 1) >> 4 == FILLER);
            case ADDRESS ->
                to - from == 4 || to - from == 16
                        ? Address.of(bytes, from, to - from).toString()
                        : null;
            case LABELS -> labels(bytes, from, to);
            case BYTES -> HexFormat.of().formatHex(bytes, from, to);
        };
    }

    /** With {@code odd}, the last half byte is filler. */
    static String digits(byte[] bytes, int from, int to, boolean odd) {
        int count = 2 * (to - from);
        count -= count > 0 && odd ? 1 : 0;
        char[] digits = new char[count];
        for (int i = 0; i < count; i++) {
            digits[i] = DIGIT_SIGNS.charAt(Bytes.u8(bytes, from + i / 2) >> (i % 2 * 4) & 0xf);
        }
        return new String(digits);
    }

    private static @Nullable String labels(byte[] bytes, int from, int to) {
        StringJoiner name = new StringJoiner(".");
        for (int at = from, length; at < to; at += 1 + length) {
            length = Bytes.u8(bytes, at);
            if (length > 63 || at + 1 + length > to) {
                return null;
            }
            if (length > 0) {
                name.add(Bytes.string(bytes, at + 1, at + 1 + length));
            }
        }
        return name.toString();
    }

    /** The bytes of a value. Where a flag tells an odd number of digits, the filler is zero. */
    byte[] encode(String value, boolean zeroFiller) {
        return switch (this) {
            case TEXT -> Bytes.of(value);
            case DIGITS -> encodeDigits(value.length() % 2 == 0 ? value : value + (zeroFiller ? "0" : "F"));
            case ADDRESS -> Address.parse(value).toBytes();
            case LABELS -> encodeLabels(value);
            case BYTES -> HexFormat.of().parseHex(value.replace(":", ""));
        };
    }

    private static byte[] encodeDigits(String digits) {
        byte[] bytes = HexFormat.of().parseHex(digits);
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (bytes[i] << 4 | (bytes[i] & 0xff) >> 4);
        }
        return bytes;
    }

    private static byte[] encodeLabels(String name) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String label : name.isEmpty() ? new String[0] : name.split("\\.", -1)) {
            bytes.write(Bytes.of(label).length);
            bytes.writeBytes(Bytes.of(label));
        }
        return bytes.toByteArray();
    }
}
