package dev.lookback.protocol.binary;

import dev.lookback.event.Numbers;

/** Reads one value that is no plain number. It is decoded only if it is wanted, or its form is to be checked. */
final class DataPlan implements Plan {
    private final Part.Data part;
    private final String label;
    private final int[] slots;
    private final boolean decoded;

    DataPlan(Part.Data part, int[] slots, boolean checking) {
        this.part = part;
        this.label = part.names().isEmpty() ? "a reserved field" : part.names().get(0);
        this.slots = slots;
        boolean anyBytesDo = part.kind() == DataKind.TEXT || part.kind() == DataKind.BYTES;
        this.decoded = part.kind() != DataKind.TEXT && (slots.length > 0 || (checking && !anyBytesDo));
    }

    @Override
    public void run(Cursor cursor) {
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
        if (decoded) {
            decode(cursor, from, to);
            return;
        }
        for (int slot : slots) {
            cursor.into.add(slot, cursor.bytes, from, to);
        }
        if (part.kind() != DataKind.DIGITS && part.kind() != DataKind.LABELS) {
            checkLength(cursor, size);
        }
    }

    private void decode(Cursor cursor, int from, int to) {
        // Where a flag tells of the filler, a last F is a signal like any other: ISUP's end of pulsing.
        String value = part.odd() == null
                ? part.kind().decode(cursor.bytes, from, to)
                : DataKind.digits(cursor.bytes, from, to, part.odd().of(cursor.variables) != 0);
        if (value == null) {
            cursor.fault(label + " is not a valid " + (part.kind() == DataKind.ADDRESS ? "address" : "list of labels"));
            return;
        }
        for (int slot : slots) {
            cursor.into.add(slot, value);
        }
        boolean ofCharacters = part.kind() == DataKind.DIGITS || part.kind() == DataKind.LABELS;
        checkLength(cursor, ofCharacters ? value.length() : to - from);
        if (part.kind() == DataKind.DIGITS
                && !part.lengths().isAny()
                && !value.isEmpty()
                && !Numbers.areDigits(value, 0, value.length(), 10)) {
            cursor.fault(label + " has a digit that is not decimal");
        }
    }

    private void checkLength(Cursor cursor, long length) {
        if (!part.lengths().contains(length)) {
            cursor.fault(label + " cannot have the length " + length);
        }
    }
}
