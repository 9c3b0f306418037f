package dev.lookback.event;

/** The values of a message, by slot: a {@link Cell} for each place of its {@link Shape}, in one array with their words. */
public final class Fields {
    private final Shape shape;
    private final long[] words;
    private final int firstCell;

    public Fields(Shape shape, long[] words, int firstCell) {
        this.shape = shape;
        this.words = words;
        this.firstCell = firstCell;
    }

    public Shape shape() {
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
    public Values read(int slot, Values into) {
        int count = shape.count(slot);
        into.view(words, words, count == 0 ? 0 : firstCell + shape.start(slot), count);
        return into;
    }

    /** Overwrites the single value of a slot, before the message is handed on. */
    void replace(int slot, long number) {
        words[firstCell + shape.start(slot)] = Cell.of(number);
    }

    int sizeInBytes() {
        return 8 * (firstCell + shape.places());
    }
}
