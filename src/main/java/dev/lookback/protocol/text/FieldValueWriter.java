package dev.lookback.protocol.text;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;
import java.util.Locale;

/** Stores a range of text as a field's value, converted to the field's type. */
record FieldValueWriter(Field field, boolean lowerCase, int slot, int malformedSlot) {
    /** Whether the value is the text as it stands. */
    boolean isPlain() {
        return field.type() == Field.Type.TEXT && !lowerCase;
    }

    void put(byte[] bytes, int from, int to, FieldValuesBuilder into) {
        if (field.type() == Field.Type.NUMBER) {
            number(bytes, from, to, into);
        } else if (lowerCase && !isLowerCase(bytes, from, to)) {
            into.add(slot, Bytes.string(bytes, from, to).toLowerCase(Locale.ROOT));
        } else if (lowerCase) {
            into.add(slot, bytes, from, to);
        } else {
            into.parse(slot, field.type(), Bytes.string(bytes, from, to));
        }
    }

    private static boolean isLowerCase(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            if (bytes[at] < 0 || Bytes.lower(bytes[at]) != bytes[at]) {
                return false;
            }
        }
        return true;
    }

    private void number(byte[] bytes, int from, int to, FieldValuesBuilder into) {
        long number = Numbers.natural(bytes, from, to);
        if (number >= 0) {
            into.add(slot, number);
            return;
        }
        String text = Bytes.string(bytes, from, to);
        into.parse(slot, Field.Type.NUMBER, text);
        if (Numbers.decimal(text) == null || text.startsWith("-")) {
            into.add(malformedSlot, field.name() + " is not a number");
        }
    }
}
