package dev.lookback.protocol.binary.encode;

import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.support.Bytes;
import java.util.Arrays;

/** Bits, appended in either order, and numbers that can be filled in afterwards. */
final class BitWriter {
    private byte[] bytes = new byte[64];
    private int at;
    boolean lsbFirst;

    /** In bits. */
    int position() {
        return at;
    }

    void write(long value, int bits) {
        bytes = Bytes.room(bytes, (at + bits) / 8 + 1);
        patch(at, value, bits, lsbFirst);
        at += bits;
    }

    /** Fills in bits that were written as zeros. */
    void patch(int position, long value, int bits, boolean lowFirst) {
        for (int i = 0; i < bits; i++) {
            int bit = (int) (value >>> (lowFirst ? i : bits - 1 - i)) & 1;
            int place = position + i;
            bytes[place >> 3] = (byte) (bytes[place >> 3] | bit << (lowFirst ? place & 7 : 7 - (place & 7)));
        }
    }

    void align() {
        write(0, -at & 7);
    }

    void write(byte[] more) {
        align();
        bytes = Bytes.room(bytes, at / 8 + more.length + 1);
        System.arraycopy(more, 0, bytes, at / 8, more.length);
        at += 8 * more.length;
    }

    /** Writes a number in its part's form. */
    void write(LayoutPart.Int part, long value) {
        int significant =
                64 - Long.numberOfLeadingZeros(part.signed() && value < 0 ? ~value : value) + (part.signed() ? 1 : 0);
        int size = Math.max(1, (significant + 7) / 8);
        switch (part.form()) {
            case FIXED -> write(value, part.bits());
            case TOLD -> {}
            case REST, BER_TAG -> write(value, 8 * size);
            case COUNTED -> {
                write(size - 1, part.bits());
                align();
                write(value, 8 * size);
            }
            case BER_LENGTH -> {
                write(value < 0x80 ? value : 0x80 + size, 8);
                write(value, value < 0x80 ? 0 : 8 * size);
            }
            case PER_LENGTH -> {
                align();
                write(value < 0x80 ? value : 0x8000 | value, value < 0x80 ? 8 : 16);
            }
        }
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, (at + 7) / 8);
    }
}
