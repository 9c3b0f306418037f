package dev.lookback.protocol.text;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;
import java.util.Locale;

/** Stores a range of text as a field's value, converted to the field's type. */
final class FieldValueWriter {
    private final Field field;
    private final boolean lowerCase;
    private final int slot;
    private final int malformedSlot;
    private byte[] lowered = {};

    FieldValueWriter(Field field, boolean lowerCase, int slot, int malformedSlot) {
        this.field = field;
        this.lowerCase = lowerCase;
        this.slot = slot;
        this.malformedSlot = malformedSlot;
    }

    int slot() {
        return slot;
    }

    /** Whether the value is the text as it stands. */
    boolean isPlain() {
        return field.type() == Field.Type.TEXT && !lowerCase;
    }

    void put(byte[] bytes, int from, int to, FieldValuesBuilder into) {
        if (field.type() == Field.Type.NUMBER) {
            number(bytes, from, to, into);
        } else if (lowerCase) {
            inLowerCase(bytes, from, to, into);
        } else {
            into.parse(slot, field.type(), Bytes.string(bytes, from, to));
        }
    }

    private void inLowerCase(byte[] bytes, int from, int to, FieldValuesBuilder into) {
        lowered = Bytes.room(lowered, to - from);
        for (int at = from; at < to; at++) {
            if (bytes[at] < 0) {
                into.add(slot, Bytes.string(bytes, from, to).toLowerCase(Locale.ROOT));
                return;
            }
            lowered[at - from] = Bytes.lower(bytes[at]);
        }
        into.add(slot, lowered, 0, to - from);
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
