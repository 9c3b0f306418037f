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
        FieldProjection projection = new FieldProjection(values.shape(), other -> other == slot);
        words = new long[projection.size(values)];
        projection.copy(values, words, 0);
        first = count == 0 ? ValueCell.NONE : words[0];
    }

    public boolean areIn(FieldValues other) {
        if (count == 1 && ValueCell.longLength(first) == 0) {
            return other.cell(start) == first;
        }
        for (int i = 0; i < count; i++) {
            if (!ValueCell.isSame(words[i], words, other.cell(start + i), other.words())) {
                return false;
            }
        }
        return true;
    }
}
