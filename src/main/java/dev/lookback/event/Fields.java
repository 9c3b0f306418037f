package dev.lookback.event;

import java.util.Arrays;

/**
 * The values of a message, by slot.
 *
 * <p>The cells start with one word for every 32 slots: the low half has a bit for each slot that has a value, the
 * high half is the index of the first such slot's cell. So a message is as large as what it holds, however many
 * fields other protocols have, and a look-up is one population count.
 */
public final class Fields {
    private final long[] cells;
    private final byte[] text;

    Fields(long[] cells, byte[] text) {
        this.cells = cells;
        this.text = text;
    }

    public boolean has(int slot) {
        return indexOf(slot) >= 0;
    }

    /** Points {@code into} at the slot's values. */
    public Values read(int slot, Values into) {
        int index = indexOf(slot);
        if (index < 0) {
            into.view(cells, text, 0, 0);
        } else if (Cell.kind(cells[index]) == Cell.LIST) {
            into.view(cells, text, Cell.from(cells[index]), Cell.length(cells[index]));
        } else {
            into.view(cells, text, index, 1);
        }
        return into;
    }

    /** Overwrites the single value of a slot, before the message is handed on. */
    void replace(int slot, long number) {
        cells[indexOf(slot)] = Cell.integer(number);
    }

    private int indexOf(int slot) {
        int group = slot >>> 5;
        // The first group's cells start where the words end.
        if (group >= (int) (cells[0] >>> 32)) {
            return -1;
        }
        int present = (int) cells[group];
        int bit = 1 << slot;
        return (present & bit) == 0 ? -1 : (int) (cells[group] >>> 32) + Integer.bitCount(present & (bit - 1));
    }

    /** A multiple of eight. */
    public int sizeInBytes() {
        return 8 + 8 * cells.length + ((text.length + 7) & ~7);
    }

    public void writeTo(byte[] bytes, int at) {
        Bytes.putWord(bytes, at, (long) cells.length << 32 | text.length);
        for (int i = 0; i < cells.length; i++) {
            Bytes.putWord(bytes, at + 8 + 8 * i, cells[i]);
        }
        System.arraycopy(text, 0, bytes, at + 8 + 8 * cells.length, text.length);
    }

    public static Fields readFrom(byte[] bytes, int at) {
        long sizes = Bytes.word(bytes, at);
        long[] cells = new long[(int) (sizes >>> 32)];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = Bytes.word(bytes, at + 8 + 8 * i);
        }
        int textAt = at + 8 + 8 * cells.length;
        return new Fields(cells, Arrays.copyOfRange(bytes, textAt, textAt + (int) sizes));
    }
}
