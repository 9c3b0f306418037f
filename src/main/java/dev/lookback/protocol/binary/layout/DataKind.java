package dev.lookback.protocol.binary.layout;

import dev.lookback.event.address.Address;
import dev.lookback.support.Bytes;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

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

    /** The bytes of a value. Where a flag tells an odd number of digits, the filler is zero. */
    public byte[] encode(String value, boolean zeroFiller) {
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
