package dev.lookback.protocol.http;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.filter.Regex;
import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;
import org.jspecify.annotations.Nullable;

/** A wanted field, which takes values from each of its places. */
final class WantedField {
    static final int NOT_INHERITED = -1;

    final HttpField located;
    final int slot;

    /** Its index among the values that a request hands on to its answer. */
    final int heritage;

    private final Field.Type type;
    private final boolean many;
    private final @Nullable Regex match;

    WantedField(HttpField located, int slot, int heritage) {
        this.located = located;
        this.slot = slot;
        this.heritage = heritage;
        this.type = located.field().type();
        this.many = located.field().many();
        this.match = located.match();
    }

    void add(@Nullable String text, FieldValuesBuilder into) {
        if (text != null && (many || !into.has(slot))) {
            String value = match == null ? text : match.groups(text);
            if (value != null) {
                addMatched(value, into);
            }
        }
    }

    /** Adds a value that the field has had in another message. */
    void addMatched(String value, FieldValuesBuilder into) {
        if (type == Field.Type.TEXT) {
            into.add(slot, value);
        } else {
            into.parse(slot, type, value);
        }
    }

    void add(long number, FieldValuesBuilder into) {
        if (type != Field.Type.NUMBER || match != null) {
            add(Long.toString(number), into);
        } else if (many || !into.has(slot)) {
            into.add(slot, number);
        }
    }

    /** A JSON string stays text, even if it looks like a number. */
    void addMember(byte[] text, int from, int to, boolean isNumber, FieldValuesBuilder into) {
        if (!many && into.has(slot)) {
            return;
        }
        long natural = match == null && type == Field.Type.NUMBER ? Numbers.natural(text, from, to) : -1;
        if (natural >= 0) {
            into.add(slot, natural);
        } else if (match == null && (type == Field.Type.TEXT || (type == Field.Type.UNDECLARED && !isNumber))) {
            into.add(slot, text, from, to);
        } else {
            add(Bytes.string(text, from, to), into);
        }
    }
}
