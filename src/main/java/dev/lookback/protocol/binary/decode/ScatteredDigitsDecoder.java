package dev.lookback.protocol.binary.decode;

import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.protocol.binary.layout.NumberRanges;
import java.util.Arrays;

/** Gathers the digits of an identity from half bytes that are not all in a row, and does not move on. */
final class ScatteredDigitsDecoder implements DecodePlan.PartDecoder {
    private static final int FILLER = 0xf;
    private static final int MAX_DIGITS = 32;

    private final LayoutPart.ScatteredDigits part;
    private final int[] slots;
    /** Which half bytes hold the digits. */
    private final int[] found = new int[MAX_DIGITS];

    private final byte[] digits = new byte[MAX_DIGITS];

    ScatteredDigitsDecoder(LayoutPart.ScatteredDigits part, int[] slots) {
        this.part = part;
        this.slots = slots;
    }

    @Override
    public void run(DecodeCursor cursor) {
        int from = (cursor.at >> 3) - part.back();
        if (from < cursor.first || !cursor.has(cursor.end - cursor.at, "digits")) {
            return;
        }
        int halves = 2 * ((cursor.end >> 3) - from);
        int count = 0;
        boolean decimal = true;
        for (NumberRanges.Range range : part.halves().ranges()) {
            for (long half = Math.max(0, range.low()); half <= range.high() && half < halves; half++) {
                int digit = DataDecoder.digit(cursor.bytes, from, (int) half);
                if (cursor.recorder != null) {
                    cursor.recorder.digit(DataDecoder.position(from, (int) half), digit);
                }
                if (digit == FILLER || count == MAX_DIGITS) {
                    break;
                }
                decimal &= digit <= 9;
                found[count++] = (int) half;
            }
        }
        String label = part.names().isEmpty() ? "an identity" : part.names().get(0);
        if (!decimal) {
            cursor.fault(label + " has a digit that is not decimal");
            return;
        }
        if (!part.lengths().contains(count)) {
            cursor.fault(label + " cannot have the length " + count);
        } else if (part.odd() != null && cursor.test(part.odd()) != (count % 2 == 1)) {
            cursor.fault(label + " has " + count + " digits, which its odd/even flag contradicts");
        }
        if (slots.length > 0 && count > 0) {
            int[] places = Arrays.copyOf(found, count);
            store(cursor.bytes, from, places, cursor.into);
            if (cursor.recorder != null) {
                int offset = from - cursor.first;
                cursor.recorder.stored((message, into) -> store(message, offset, places, into));
            }
        }
    }

    private void store(byte[] bytes, int from, int[] places, FieldValuesBuilder into) {
        for (int i = 0; i < places.length; i++) {
            digits[i] = (byte) ('0' + DataDecoder.digit(bytes, from, places[i]));
        }
        into.add(slots, digits, 0, places.length);
    }
}
