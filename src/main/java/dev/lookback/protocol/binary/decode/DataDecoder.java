package dev.lookback.protocol.binary.decode;

import dev.lookback.event.address.Address;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.binary.layout.DataKind;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.support.Bytes;

/** Reads and checks one value that is not a number, and stores it if it is wanted. */
final class DataDecoder implements DecodePlan.PartDecoder {
    private static final int FILLER = 0xf;
    private static final byte[] HEX = Bytes.of("0123456789abcdef");
    private static final byte[] DIGITS = Bytes.of("0123456789ABCDEF");

    private final LayoutPart.Data part;
    private final String label;
    private final int[] slots;
    private final boolean bounded;
    private byte[] text = new byte[64];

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
                : Math.min(Integer.MAX_VALUE, cursor.evaluate(part.size()));
        if (!cursor.has(8 * size, label)) {
            return;
        }
        int from = cursor.at >> 3;
        int to = from + (int) size;
        cursor.at = 8 * to;
        int length = switch (part.kind()) {
            case TEXT, BYTES -> to - from;
            case DIGITS -> countDigits(cursor, from, to);
            case ADDRESS -> to - from == 4 || to - from == 16 ? to - from : invalid(cursor, "address");
            case LABELS -> measureLabels(cursor, from, to);
        };
        if (length < 0) {
            return;
        }
        if (slots.length > 0) {
            store(cursor.bytes, from, to, length, cursor.into);
            if (cursor.recorder != null) {
                int first = cursor.recorder.firstByte();
                cursor.recorder.stored((message, into) -> store(message, from - first, to - first, length, into));
            }
        }
        checkLength(cursor, length);
        if (part.kind() == DataKind.DIGITS && bounded) {
            checkDecimal(cursor, from, length);
        }
    }

    private int invalid(DecodeCursor cursor, String what) {
        cursor.fault(label + " is not a valid " + what);
        return -1;
    }

    private int countDigits(DecodeCursor cursor, int from, int to) {
        if (to == from) {
            return 0;
        }
        // If a flag says whether there is a filler, a last F is a real digit: ISUP's end of pulsing.
        if (part.odd() != null) {
            return 2 * (to - from) - (cursor.test(part.odd()) ? 1 : 0);
        }
        int last = Bytes.u8(cursor.bytes, to - 1) >> 4;
        if (cursor.recorder != null) {
            cursor.recorder.digit(8 * (to - 1), last);
        }
        return 2 * (to - from) - (last == FILLER ? 1 : 0);
    }

    private void checkDecimal(DecodeCursor cursor, int from, int count) {
        boolean decimal = true;
        for (int i = 0; i < count; i++) {
            int digit = digit(cursor.bytes, from, i);
            decimal &= digit <= 9;
            if (cursor.recorder != null) {
                cursor.recorder.digit(position(from, i), digit);
            }
        }
        if (!decimal) {
            cursor.fault(label + " has a digit that is not decimal");
        }
    }

    /** A half byte, of which the low one of a byte counts first. */
    static int digit(byte[] bytes, int from, int index) {
        return bytes[from + (index >> 1)] >> (4 * (index & 1)) & 0xf;
    }

    /** Where that half byte is, in bits. */
    static int position(int from, int index) {
        return 8 * from + 4 * (index ^ 1);
    }

    /** The length of the name, in characters; -1 if it is none. */
    private int measureLabels(DecodeCursor cursor, int from, int to) {
        for (int at = from, length; at < to; at += 1 + length) {
            cursor.pin(8 * at, 8);
            length = Bytes.u8(cursor.bytes, at);
            if (length > 63 || at + 1 + length > to) {
                return invalid(cursor, "list of labels");
            }
        }
        for (int at = from; at < to && cursor.recorder != null; at++) {
            // How many characters some bytes make depends on all their bits, unless they are ASCII.
            cursor.pin(8 * at, cursor.bytes[at] < 0 ? 8 : 1);
        }
        return name(cursor.bytes, from, to).length();
    }

    private String name(byte[] bytes, int from, int to) {
        text = Bytes.room(text, to - from);
        int end = 0;
        for (int at = from; at < to; at += 1 + bytes[at]) {
            if (bytes[at] > 0) {
                text[end] = '.';
                System.arraycopy(bytes, at + 1, text, end + 1, bytes[at]);
                end += 1 + bytes[at];
            }
        }
        return end == 0 ? "" : Bytes.string(text, 1, end);
    }

    /** Adds a value that has been found sound. */
    private void store(byte[] bytes, int from, int to, int length, FieldValuesBuilder into) {
        switch (part.kind()) {
            case TEXT -> into.add(slots, bytes, from, to);
            case BYTES -> {
                text = Bytes.room(text, 2 * length);
                for (int i = 0; i < 2 * length; i++) {
                    text[i] = HEX[digit(bytes, from, i ^ 1)];
                }
                into.add(slots, text, 0, 2 * length);
            }
            case DIGITS -> {
                text = Bytes.room(text, length);
                for (int i = 0; i < length; i++) {
                    text[i] = DIGITS[digit(bytes, from, i)];
                }
                into.add(slots, text, 0, length);
            }
            case ADDRESS -> {
                for (int slot : slots) {
                    into.add(slot, Address.of(bytes, from, length));
                }
            }
            case LABELS -> {
                for (int slot : slots) {
                    into.add(slot, name(bytes, from, to));
                }
            }
        }
    }

    private void checkLength(DecodeCursor cursor, long length) {
        if (bounded && !part.lengths().contains(length)) {
            cursor.fault(label + " cannot have the length " + length);
        }
    }
}
