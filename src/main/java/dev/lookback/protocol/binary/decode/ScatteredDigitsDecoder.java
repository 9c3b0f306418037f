package dev.lookback.protocol.binary.decode;

import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.protocol.binary.layout.NumberRanges;

/** Gathers the digits of an identity from half bytes that are not all in a row, and does not move on. */
final class ScatteredDigitsDecoder implements DecodePlan.PartDecoder {
    private static final int FILLER = 0xf;
    private static final int MAX_DIGITS = 32;

    private final LayoutPart.ScatteredDigits part;
    private final int[] slots;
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
                int digit = cursor.bytes[from + (int) (half >> 1)] >> (4 * (int) (half & 1)) & 0xf;
                if (digit == FILLER || count == MAX_DIGITS) {
                    break;
                }
                decimal &= digit <= 9;
                digits[count++] = (byte) ('0' + digit);
            }
        }
        String label = part.names().isEmpty() ? "an identity" : part.names().get(0);
        if (!decimal) {
            cursor.fault(label + " has a digit that is not decimal");
            return;
        }
        if (!part.lengths().contains(count)) {
            cursor.fault(label + " cannot have the length " + count);
        } else if (part.odd() != null && (part.odd().of(cursor.variables) != 0) != (count % 2 == 1)) {
            cursor.fault(label + " has " + count + " digits, which its odd/even flag contradicts");
        }
        if (slots.length > 0 && count > 0) {
            cursor.into.add(slots, digits, 0, count);
        }
    }
}
