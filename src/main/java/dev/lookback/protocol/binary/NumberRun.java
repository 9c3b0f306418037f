package dev.lookback.protocol.binary;

import dev.lookback.event.Bytes;
import dev.lookback.event.Slots;
import java.util.ArrayList;
import java.util.List;

/** Numbers of fixed size that follow each other and fit in one word. They are read at one go, and the unwanted cost nothing. */
final class NumberRun implements Plan.Move {
    /** A number that something comes of. For its usual values, all that is to be done is spelt out here. */
    private static final class Wanted {
        final NumberPlan general;
        final int offset;
        final int bits;

        /** The usual values, which are valid. There are none if the number needs more than what follows. */
        final long low;

        final long high;

        final int slot;
        final int place;
        final int role;
        final int unit;
        final int uncounted;

        Wanted(NumberPlan general, int offset, int sparePlace) {
            Part.Int part = general.part;
            NumberPlan.Target target = general.target;
            boolean length = part.role() == Part.Role.LENGTH;
            boolean plain = !part.signed() && target.slots.length <= 1 && target.places.length <= 1;
            Ranges.Range valid = part.valid().isAny()
                    ? new Ranges.Range(0, Long.MAX_VALUE)
                    : part.valid().ranges().get(0);
            this.general = general;
            this.offset = offset;
            this.bits = part.bits();
            this.low = Math.max(0, valid.low());
            this.high = plain ? Math.min(valid.high(), length ? Integer.MAX_VALUE : Long.MAX_VALUE) : -1;
            this.slot = target.slots.length == 0 ? Slots.NONE : target.slots[0];
            this.place = target.places.length == 0 ? sparePlace : target.places[0];
            this.role = Cursor.indexOf(part.role());
            this.unit = length ? part.unit() : 1;
            this.uncounted = length ? part.uncounted() : 0;
        }
    }

    private final List<NumberPlan> numbers;
    private final Wanted[] wanted;
    private final int bits;

    /** {@code sparePlace} is a variable that nothing reads. */
    NumberRun(List<NumberPlan> numbers, int sparePlace) {
        List<Wanted> found = new ArrayList<>();
        int offset = 0;
        for (NumberPlan number : numbers) {
            if (!number.part.valid().isAny()
                    || number.part.role() != Part.Role.NONE
                    || number.target.slots.length + number.target.places.length > 0) {
                found.add(new Wanted(number, offset, sparePlace));
            }
            offset += number.part.bits();
        }
        this.numbers = numbers;
        wanted = found.toArray(new Wanted[0]);
        bits = offset;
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
        for (Wanted number : wanted) {
            long value = word << number.offset >>> -number.bits;
            if (value >= number.low && value <= number.high) {
                cursor.variables[number.place] = value;
                cursor.roles[number.role] = value * number.unit + number.uncounted;
                cursor.into.add(number.slot, value);
            } else {
                number.general.take(
                        cursor, number.general.part.signed() ? word << number.offset >> -number.bits : value);
                if (cursor.state != Cursor.State.GOING) {
                    return;
                }
            }
        }
    }

    private void oneByOne(Cursor cursor) {
        for (int i = 0; i < numbers.size() && cursor.state == Cursor.State.GOING; i++) {
            numbers.get(i).run(cursor);
        }
    }
}
