package dev.lookback.event.value;

/** A copy of the values in one slot of a message, to tell quickly whether other messages of its shape have the very same. */
public final class SlotValues {
    private final int start;
    private final int count;
    /** A first value that is short is compared with this alone, which spares a look at the array. */
    private final long first;
    /** The cells, and then the text of the long ones. */
    private final long[] words;

    public SlotValues(FieldValues values, int slot) {
        count = values.shape().count(slot);
        start = count == 0 ? 0 : values.shape().start(slot);
        int size = count;
        for (int i = 0; i < count; i++) {
            size += ValueCell.footprint(values.cell(start + i));
        }
        words = new long[size];
        for (int i = 0, end = count; i < count; i++) {
            words[i] = ValueCell.move(values.cell(start + i), values.words(), words, end);
            end += ValueCell.footprint(words[i]);
        }
        first = count == 0 ? ValueCell.NONE : words[0];
    }

    public boolean areIn(FieldValues other) {
        if (count == 1 && ValueCell.longLength(first) == 0) {
            return other.cell(start) == first;
        }
        for (int i = 0; i < count; i++) {
            long cell = other.cell(start + i);
            if ((int) cell != (int) words[i] || !ValueCell.equal(words[i], words, cell, other.words())) {
                return false;
            }
        }
        return true;
    }
}
