package dev.lookback.protocol.binary.decode;

import dev.lookback.protocol.binary.decode.DecodeCursor.State;
import dev.lookback.protocol.binary.layout.LayoutFormula;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.protocol.binary.template.Extraction;
import dev.lookback.protocol.binary.template.TemplateRecorder;
import dev.lookback.support.Bytes;
import org.jspecify.annotations.Nullable;

/** Reads one number, checks it, and puts it wherever it is wanted. */
final class NumberDecoder implements DecodePlan.PartDecoder {
    private static final int MAX_BER_DEPTH = 32;

    final LayoutPart.Int part;
    private final String label;
    final Target target;

    /** While a message is recorded, where the number that is being read comes from. */
    private @Nullable LayoutFormula origin;

    /** Where a number is stored: in fields, in variables, and in the cursor if it has a role. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Target(int[] slots, int[] places, LayoutPart.Role role) {

        /** {@code origin} is for the recorder; null if the value follows from bits that steer the decoding. */
        void put(DecodeCursor cursor, long value, @Nullable LayoutFormula origin, boolean unsigned) {
            if (cursor.recorder != null) {
                record(cursor.recorder, value, origin, unsigned);
            }
            for (int slot : slots) {
                Extraction.add(slot, value, unsigned, cursor.into);
            }
            for (int place : places) {
                cursor.variables[place] = value;
            }
            cursor.set(role, value);
        }

        private void record(TemplateRecorder recorder, long value, @Nullable LayoutFormula origin, boolean unsigned) {
            if (origin != null && role != LayoutPart.Role.NONE) {
                recorder.pin(origin);
            }
            for (int slot : slots) {
                recorder.stored(slot, value, origin, unsigned);
            }
            for (int place : places) {
                recorder.assigned(place, origin);
            }
        }
    }

    NumberDecoder(LayoutPart.Int part, Target target) {
        this.part = part;
        this.label = part.label();
        this.target = target;
    }

    @Override
    public void run(DecodeCursor cursor) {
        var unused = readValue(cursor);
    }

    /** Reads and stores a number that steers the decoding. The result is valid only if the cursor's state is still READING. */
    long read(DecodeCursor cursor) {
        long value = readValue(cursor);
        if (cursor.recorder != null && origin != null) {
            cursor.recorder.pin(origin);
        }
        return value;
    }

    private long readValue(DecodeCursor cursor) {
        origin = null;
        long value = part.form() == LayoutPart.Form.FIXED ? fixed(cursor, part.bits()) : variable(cursor);
        if (cursor.state != State.READING) {
            return 0;
        }
        take(cursor, value, origin);
        return value;
    }

    /** Whether the value is checked or stored anywhere. */
    boolean isUsed() {
        return !part.valid().isAny()
                || part.role() != LayoutPart.Role.NONE
                || target.slots.length + target.places.length > 0;
    }

    /** Checks and stores a value that has been read. */
    void take(DecodeCursor cursor, long value, @Nullable LayoutFormula from) {
        boolean valid = part.valid().contains(value);
        if (cursor.recorder != null && from != null && !part.valid().isAny()) {
            cursor.recorder.tested(from.within(part.valid()), valid);
        }
        if (!valid) {
            cursor.fault(label + " cannot be " + value);
            cursor.state = part.identifying() && cursor.element < 0 ? State.FOREIGN : cursor.state;
        }
        target.put(cursor, value, from, !part.signed());
        if (part.role() == LayoutPart.Role.LENGTH) {
            cursor.length =
                    value < 0 || value > Integer.MAX_VALUE ? Integer.MAX_VALUE : value * part.unit() + part.uncounted();
        }
    }

    private long fixed(DecodeCursor cursor, int bits) {
        if (!cursor.has(bits, label)) {
            return 0;
        }
        if (cursor.recorder != null && !cursor.lsbFirst) {
            origin = cursor.recorder.read(cursor.at, bits, part.signed());
        }
        long value = cursor.lsbFirst ? cursor.take(bits) : cursor.takeValue(bits);
        return part.signed() ? value << (64 - bits) >> (64 - bits) : value;
    }

    private long variable(DecodeCursor cursor) {
        cursor.trailer = 0;
        return switch (part.form()) {
            case REST, FIXED -> {
                int bits = cursor.end - cursor.at;
                if (bits > 64) {
                    cursor.broken(label + " has " + bits / 8 + " bytes, and a number has at most 8");
                }
                yield fixed(cursor, bits == 0 ? 8 : bits);
            }
            case COUNTED -> {
                int bytes = 1 + (int) plain(cursor, part.bits());
                cursor.align();
                yield fixed(cursor, 8 * bytes);
            }
            case TOLD -> cursor.toldTaken < cursor.told.length ? cursor.told[cursor.toldTaken++] : part.usual();
            case BER_TAG -> berTag(cursor);
            case BER_LENGTH -> berLength(cursor, 0);
            case PER_LENGTH -> perLength(cursor);
        };
    }

    private long plain(DecodeCursor cursor, int bits) {
        return cursor.has(bits, label) ? cursor.take(bits) : 0;
    }

    /** The identifier's bytes as one number (X.690 §8.1.2). */
    private long berTag(DecodeCursor cursor) {
        long tag = plain(cursor, 8);
        for (boolean more = (tag & 0x1f) == 0x1f;
                more && tag >> 48 == 0 && cursor.state == State.READING;
                more = (tag & 0x80) != 0) {
            tag = tag << 8 | plain(cursor, 8);
        }
        return tag;
    }

    private long berLength(DecodeCursor cursor, int depth) {
        long first = plain(cursor, 8);
        if (first > 0x84 || depth > MAX_BER_DEPTH) {
            cursor.broken(label + " is no BER length that can be read");
        }
        if (first != 0x80 || cursor.state != State.READING) {
            return first < 0x80 ? first : plain(cursor, 8 * (int) (first & 7));
        }
        // An indefinite length is found by walking the values inside, up to two zero bytes (X.690 §8.1.3.6).
        int start = cursor.at;
        if (cursor.recorder != null) {
            cursor.recorder.abandon();
        }
        while (cursor.has(16, label) && Bytes.u16(cursor.bytes, cursor.at >> 3) != 0) {
            var unused = berTag(cursor);
            long inner = 8 * (berLength(cursor, depth + 1) + cursor.trailer);
            cursor.at += cursor.has(inner, label) ? (int) inner : 0;
            cursor.trailer = 0;
        }
        int length = (cursor.at - start) >> 3;
        cursor.at = start;
        cursor.trailer = 2;
        return length;
    }

    /** A length of 16K or more comes in fragments (X.691 §11.9.3.8), of which only the first can be read in place. */
    private long perLength(DecodeCursor cursor) {
        cursor.align();
        long first = plain(cursor, 8);
        if (first >= 0xc0) {
            cursor.captured = (int) Math.min(cursor.captured, cursor.at + 8 * 16384 * (first & 7));
            return ((long) cursor.end - cursor.at) >> 3;
        }
        return first < 0x80 ? first : (first & 0x3f) << 8 | plain(cursor, 8);
    }
}
