package dev.lookback.protocol.binary.decode;

import dev.lookback.event.address.Address;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.support.Bytes;
import java.util.HexFormat;
import java.util.StringJoiner;

/** Reads and checks one value that is not a number, and stores it if it is wanted. */
final class DataDecoder implements DecodePlan.PartDecoder {
    private static final int FILLER = 0xf;

    private final LayoutPart.Data part;
    private final String label;
    private final int[] slots;
    private final boolean bounded;

    DataDecoder(LayoutPart.Data part, int[] slots) {
        this.part = part;
        this.label = part.names().isEmpty() ? "a reserved field" : part.names().get(0);
        this.slots = slots;
        this.bounded = !part.lengths().isAny();
    }

    @Override
    public void run(DecodeCursor cursor) {
        cursor.align();
        long size = part.size() == null
                ? (cursor.end - cursor.at) >> 3
                : Math.min(Integer.MAX_VALUE, part.size().of(cursor.variables));
        if (!cursor.has(8 * size, label)) {
            return;
        }
        int from = cursor.at >> 3;
        int to = from + (int) size;
        cursor.at = 8 * to;
        switch (part.kind()) {
            case TEXT -> text(cursor, from, to);
            case DIGITS -> digits(cursor, from, to);
            case ADDRESS -> address(cursor, from, to);
            case LABELS -> labels(cursor, from, to);
            case BYTES -> bytes(cursor, from, to);
        }
    }

    private void text(DecodeCursor cursor, int from, int to) {
        if (slots.length > 0) {
            cursor.into.add(slots, cursor.bytes, from, to);
        }
        checkLength(cursor, to - from);
    }

    private void bytes(DecodeCursor cursor, int from, int to) {
        for (int slot : slots) {
            cursor.into.add(slot, HexFormat.of().formatHex(cursor.bytes, from, to));
        }
        checkLength(cursor, to - from);
    }

    private void address(DecodeCursor cursor, int from, int to) {
        if (to - from != 4 && to - from != 16) {
            cursor.fault(label + " is not a valid address");
            return;
        }
        for (int slot : slots) {
            cursor.into.add(slot, Address.of(cursor.bytes, from, to - from));
        }
        checkLength(cursor, to - from);
    }

    private void labels(DecodeCursor cursor, int from, int to) {
        StringJoiner name = new StringJoiner(".");
        for (int at = from, length; at < to; at += 1 + length) {
            length = Bytes.u8(cursor.bytes, at);
            if (length > 63 || at + 1 + length > to) {
                cursor.fault(label + " is not a valid list of labels");
                return;
            }
            if (length > 0) {
                name.add(Bytes.string(cursor.bytes, at + 1, at + 1 + length));
            }
        }
        for (int slot : slots) {
            cursor.into.add(slot, name.toString());
        }
        checkLength(cursor, name.length());
    }

    private void digits(DecodeCursor cursor, int from, int to) {
        // If a flag says whether there is a filler, a last F is a real digit: ISUP's end of pulsing.
        boolean odd = to > from
                && (part.odd() == null
                        ? Bytes.u8(cursor.bytes, to - 1) >> 4 == FILLER
                        : part.odd().of(cursor.variables) != 0);
        byte[] signs = new byte[2 * (to - from) - (odd ? 1 : 0)];
        boolean decimal = true;
        for (int i = 0; i < signs.length; i++) {
            int digit = cursor.bytes[from + (i >> 1)] >> (4 * (i & 1)) & 0xf;
            decimal &= digit <= 9;
            signs[i] = (byte) (digit <= 9 ? '0' + digit : 'A' + digit - 10);
        }
        if (slots.length > 0) {
            cursor.into.add(slots, signs, 0, signs.length);
        }
        checkLength(cursor, signs.length);
        if (!decimal && bounded) {
            cursor.fault(label + " has a digit that is not decimal");
        }
    }

    private void checkLength(DecodeCursor cursor, long length) {
        if (bounded && !part.lengths().contains(length)) {
            cursor.fault(label + " cannot have the length " + length);
        }
    }
}
