package dev.lookback.event.value;

/** The values of a message. One array holds the text of long values, and then a {@link ValueCell} for each place of the {@link FieldShape}. */
public final class FieldValues {
    private final FieldShape shape;
    private final long[] words;
    private final int firstCell;

    public FieldValues(FieldShape shape, long[] words, int firstCell) {
        this.shape = shape;
        this.words = words;
        this.firstCell = firstCell;
    }

    public FieldShape shape() {
        return shape;
    }

    public long[] words() {
        return words;
    }

    public long cell(int place) {
        return words[firstCell + place];
    }

    public boolean has(int slot) {
        return shape.count(slot) > 0;
    }

    /** Points {@code into} at the slot's values. */
    public ValueList read(int slot, ValueList into) {
        int count = shape.count(slot);
        into.view(words, words, count == 0 ? 0 : firstCell + shape.start(slot), count);
        return into;
    }

    /** Whether another message of the same shape has the very same values in a slot. */
    public boolean hasSameValues(int slot, FieldValues other) {
        for (int place = shape.start(slot), end = place + shape.count(slot); place < end; place++) {
            long own = cell(place);
            long others = other.cell(place);
            if ((int) own != (int) others || !ValueCell.equal(own, words, others, other.words)) {
                return false;
            }
        }
        return true;
    }

    /** Overwrites the single value of a slot, before the message is handed on. */
    public void replace(int slot, long number) {
        words[firstCell + shape.start(slot)] = ValueCell.of(number);
    }

    public int sizeInBytes() {
        return 8 * (firstCell + shape.places());
    }
}
