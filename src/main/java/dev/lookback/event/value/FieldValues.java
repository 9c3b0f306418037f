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

    /** Overwrites the single value of a slot, before the message is handed on. */
    public void replace(int slot, long number) {
        words[firstCell + shape.start(slot)] = ValueCell.of(number);
    }

    public int sizeInBytes() {
        return 8 * (firstCell + shape.places());
    }
}
