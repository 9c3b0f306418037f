package dev.lookback.protocol.binary.decode;

import dev.lookback.event.value.FieldSlots;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.protocol.binary.layout.LayoutVariables;
import dev.lookback.protocol.binary.layout.NumberRanges;
import dev.lookback.support.Bytes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes adjacent fixed-size numbers that fit in 64 bits with one read. Unused numbers cost nothing. */
final class NumberGroupDecoder implements DecodePlan.PartDecoder {
    /** A number that is checked or stored, with what the fast path needs to handle it. */
    private static final class UsedNumber {
        final NumberDecoder general;
        final int offset;
        final int bits;

        /** The valid values that take the fast path. The range is empty if it needs more than one slot and variable. */
        final long low;

        final long high;
        final int slot;
        final int place;

        UsedNumber(NumberDecoder general, int offset) {
            LayoutPart.Int part = general.part;
            NumberDecoder.Target target = general.target;
            NumberRanges.Range valid = part.valid().isAny()
                    ? new NumberRanges.Range(0, Long.MAX_VALUE)
                    : part.valid().ranges().get(0);
            boolean plain = !part.signed()
                    && target.slots().length <= 1
                    && target.places().length <= 1
                    && (part.role() == LayoutPart.Role.NONE || part.role() == LayoutPart.Role.HAS_VENDOR);
            this.general = general;
            this.offset = offset;
            this.bits = part.bits();
            this.low = Math.max(0, valid.low());
            this.high = plain ? valid.high() : -1;
            this.slot = target.slots().length == 0 ? FieldSlots.NONE : target.slots()[0];
            this.place = target.places().length == 0 ? LayoutVariables.NONE : target.places()[0];
        }

        long in(long word) {
            return word << offset >>> -bits;
        }

        /** Whether it has this role, and is not checked or stored anywhere else. */
        boolean hasOnlyRole(LayoutPart.Role role) {
            LayoutPart.Int part = general.part;
            return part.role() == role
                    && !part.signed()
                    && part.valid().isAny()
                    && slot == FieldSlots.NONE
                    && place == LayoutVariables.NONE
                    && (role != LayoutPart.Role.LENGTH || bits < Integer.SIZE);
        }
    }

    private final List<NumberDecoder> numbers;
    private final int bits;

    /** The numbers of an element's header, which have a fast path of their own. */
    private final @Nullable UsedNumber type;

    private final @Nullable UsedNumber length;
    private final @Nullable UsedNumber instance;
    private final UsedNumber[] others;

    NumberGroupDecoder(List<NumberDecoder> numbers) {
        List<UsedNumber> wanted = new ArrayList<>();
        int offset = 0;
        for (NumberDecoder number : numbers) {
            if (number.isUsed()) {
                wanted.add(new UsedNumber(number, offset));
            }
            offset += number.part.bits();
        }
        this.numbers = numbers;
        this.bits = offset;
        this.type = removeRole(wanted, LayoutPart.Role.TYPE);
        this.length = removeRole(wanted, LayoutPart.Role.LENGTH);
        this.instance = removeRole(wanted, LayoutPart.Role.INSTANCE);
        this.others = wanted.toArray(new UsedNumber[0]);
    }

    /** Removes the first number with this role and returns it, if it needs nothing but its role. */
    private static @Nullable UsedNumber removeRole(List<UsedNumber> wanted, LayoutPart.Role role) {
        for (int i = 0; i < wanted.size(); i++) {
            if (wanted.get(i).general.part.role() == role) {
                return wanted.get(i).hasOnlyRole(role) ? wanted.remove(i) : null;
            }
        }
        return null;
    }

    /** Whether a part can join a group that already has this many bits. */
    static boolean fitsInGroup(LayoutPart part, int taken) {
        return part instanceof LayoutPart.Int number
                && number.form() == LayoutPart.Form.FIXED
                && number.bits() > 0
                && taken + number.bits() <= Long.SIZE;
    }

    @Override
    public void run(DecodeCursor cursor) {
        int at = cursor.at;
        if (at + bits > Math.min(cursor.end, cursor.captured)
                || (at & 7) + bits > Long.SIZE
                || (at >> 3) + 8 > cursor.bytes.length
                || cursor.lsbFirst
                || cursor.recorder != null) {
            oneByOne(cursor);
            return;
        }
        cursor.at = at + bits;
        long word = Long.reverseBytes(Bytes.word(cursor.bytes, at >> 3)) << (at & 7);
        if (type != null) {
            cursor.type = type.in(word);
        }
        if (length != null) {
            cursor.length = length.in(word) * length.general.part.unit() + length.general.part.uncounted();
        }
        if (instance != null) {
            cursor.instance = instance.in(word);
        }
        for (int i = 0; i < others.length && cursor.state == DecodeCursor.State.READING; i++) {
            take(others[i], word, cursor);
        }
    }

    private static void take(UsedNumber number, long word, DecodeCursor cursor) {
        long value = number.in(word);
        if (value < number.low || value > number.high) {
            number.general.take(
                    cursor, number.general.part.signed() ? word << number.offset >> -number.bits : value, null);
            return;
        }
        if (number.place != LayoutVariables.NONE) {
            cursor.variables[number.place] = value;
        }
        cursor.into.add(number.slot, value);
    }

    private void oneByOne(DecodeCursor cursor) {
        for (int i = 0; i < numbers.size() && cursor.state == DecodeCursor.State.READING; i++) {
            numbers.get(i).run(cursor);
        }
    }
}
