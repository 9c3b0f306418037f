package dev.lookback.event.value;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Copies some of the fields of messages that have one shape into an array, where they can be read in place. */
public final class FieldProjection {
    private final FieldShape shape;
    private final int[] places;

    /** Prepares to copy the chosen slots from messages that have the shape {@code whole}. */
    public FieldProjection(FieldShape whole, IntPredicate chosen) {
        int[] slots = new int[whole.places()];
        int[] taken = new int[whole.places()];
        int count = 0;
        for (int slot = 0; slot < whole.slots(); slot++) {
            for (int i = 0; i < whole.count(slot) && chosen.test(slot); i++, count++) {
                slots[count] = slot;
                taken[count] = whole.start(slot) + i;
            }
        }
        this.shape = new FieldShape(Arrays.copyOf(slots, count));
        this.places = Arrays.copyOf(taken, count);
    }

    /** The shape of a copy. */
    public FieldShape shape() {
        return shape;
    }

    /** The number of words in a copy. */
    public int size(FieldValues fields) {
        int size = places.length;
        for (int place : places) {
            size += ValueCell.footprint(fields.cell(place));
        }
        return size;
    }

    /** Writes a copy that {@code new FieldValues(shape(), into, start)} can read. */
    public void copy(FieldValues fields, long[] into, int start) {
        int end = start + places.length;
        for (int i = 0; i < places.length; i++) {
            long cell = fields.cell(places[i]);
            into[start + i] = ValueCell.move(cell, fields.words(), into, end);
            end += ValueCell.footprint(cell);
        }
    }
}
