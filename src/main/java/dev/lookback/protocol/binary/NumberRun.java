package dev.lookback.protocol.binary;

import dev.lookback.event.Bytes;
import dev.lookback.event.Slots;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers of fixed size that follow each other and fit in one word. They are read at one go, and the unwanted cost nothing. */
final class NumberRun implements Plan.Move {
    /** A number that something comes of. For its usual values, all that is to be done is spelt out here. */
    private static final class Wanted {
        final NumberPlan general;
        final int offset;
        final int bits;

        /** The usual values, which are valid. There are none if the number needs more than a slot and a variable. */
        final long low;

        final long high;
        final int slot;
        final int place;

        Wanted(NumberPlan general, int offset) {
            Part.Int part = general.part;
            NumberPlan.Target target = general.target;
            Ranges.Range valid = part.valid().isAny()
                    ? new Ranges.Range(0, Long.MAX_VALUE)
                    : part.valid().ranges().get(0);
            boolean plain = !part.signed()
                    && target.slots.length <= 1
                    && target.places.length <= 1
                    && (part.role() == Part.Role.NONE || part.role() == Part.Role.HAS_VENDOR);
            this.general = general;
            this.offset = offset;
            this.bits = part.bits();
            this.low = Math.max(0, valid.low());
            this.high = plain ? valid.high() : -1;
            this.slot = target.slots.length == 0 ? Slots.NONE : target.slots[0];
            this.place = target.places.length == 0 ? Variables.NONE : target.places[0];
        }

        long in(long word) {
            return word << offset >>> -bits;
        }

        /** Whether nothing but its role comes of it, and that is this one. */
        boolean isJust(Part.Role role) {
            Part.Int part = general.part;
            return part.role() == role
                    && !part.signed()
                    && part.valid().isAny()
                    && slot == Slots.NONE
                    && place == Variables.NONE
                    && (role != Part.Role.LENGTH || bits < Integer.SIZE);
        }
    }

    private final List<NumberPlan> numbers;
    private final int bits;

    /** What the header of every element has. */
    private final @Nullable Wanted type;

    private final @Nullable Wanted length;
    private final @Nullable Wanted instance;
    private final Wanted[] others;

    NumberRun(List<NumberPlan> numbers) {
        List<Wanted> wanted = new ArrayList<>();
        int offset = 0;
        for (NumberPlan number : numbers) {
            if (number.isOfUse()) {
                wanted.add(new Wanted(number, offset));
            }
            offset += number.part.bits();
        }
        this.numbers = numbers;
        this.bits = offset;
        this.type = takeOut(wanted, Part.Role.TYPE);
        this.length = takeOut(wanted, Part.Role.LENGTH);
        this.instance = takeOut(wanted, Part.Role.INSTANCE);
        this.others = wanted.toArray(new Wanted[0]);
    }

    /** It is read before the others, so it must be the first with its role. */
    private static @Nullable Wanted takeOut(List<Wanted> wanted, Part.Role role) {
        for (int i = 0; i < wanted.size(); i++) {
            if (wanted.get(i).general.part.role() == role) {
                return wanted.get(i).isJust(role) ? wanted.remove(i) : null;
            }
        }
        return null;
    }

    /** Whether a part can stand in a run that has this many bits already. */
    static boolean takes(Part part, int taken) {
        return part instanceof Part.Int number
                && number.form() == Part.Form.FIXED
                && number.bits() > 0
                && taken + number.bits() <= Long.SIZE;
    }

    @Override
    public void run(Cursor cursor) {
        int at = cursor.at;
        if (at + bits > Math.min(cursor.end, cursor.captured)
                || (at & 7) + bits > Long.SIZE
                || (at >> 3) + 8 > cursor.bytes.length
                || cursor.lsbFirst) {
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
        for (int i = 0; i < others.length && cursor.state == Cursor.State.GOING; i++) {
            take(others[i], word, cursor);
        }
    }

    private static void take(Wanted number, long word, Cursor cursor) {
        long value = number.in(word);
        if (value < number.low || value > number.high) {
            number.general.take(cursor, number.general.part.signed() ? word << number.offset >> -number.bits : value);
            return;
        }
        if (number.place != Variables.NONE) {
            cursor.variables[number.place] = value;
        }
        cursor.into.add(number.slot, value);
    }

    private void oneByOne(Cursor cursor) {
        for (int i = 0; i < numbers.size() && cursor.state == Cursor.State.GOING; i++) {
            numbers.get(i).run(cursor);
        }
    }
}
