package dev.lookback.event;

import java.math.BigDecimal;
import java.util.Arrays;

/** Collects the values of one message after another, in any order of slots. */
public final class FieldsBuilder {
    private int[] present = new int[1];
    private int[] heads = new int[32];
    private int[] tails = new int[32];
    private int[] counts = new int[32];
    private long[] cells = new long[32];
    private int[] next = new int[32];
    private byte[] text = new byte[512];
    private int size;
    private int lists;
    private int textSize;

    public void clear() {
        Arrays.fill(present, 0);
        size = 0;
        lists = 0;
        textSize = 0;
    }

    public void add(int slot, long number) {
        if (!Cell.fits(number)) {
            add(slot, BigDecimal.valueOf(number));
        } else if (slot != Slots.NONE) {
            addCell(slot, Cell.integer(number));
        }
    }

    public void add(int slot, BigDecimal number) {
        if (Numbers.isSmallInteger(number)) {
            add(slot, number.longValue());
        } else {
            byte[] digits = Bytes.of(Numbers.text(number));
            addRange(slot, Cell.WIDE, digits, 0, digits.length);
        }
    }

    public void add(int slot, byte[] bytes, int from, int to) {
        addRange(slot, Cell.TEXT, bytes, from, to);
    }

    public void add(int slot, String value) {
        if (slot != Slots.NONE) {
            byte[] bytes = Bytes.of(value);
            add(slot, bytes, 0, bytes.length);
        }
    }

    /** Adds the text of an IPv4 address. */
    void addDotted(int slot, int address) {
        text = Bytes.room(text, textSize + 16);
        int end = textSize;
        for (int shift = 24; shift >= 0; shift -= 8) {
            int octet = address >>> shift & 0xff;
            if (octet >= 100) {
                text[end++] = (byte) ('0' + octet / 100);
            }
            if (octet >= 10) {
                text[end++] = (byte) ('0' + octet / 10 % 10);
            }
            text[end++] = (byte) ('0' + octet % 10);
            text[end++] = '.';
        }
        addCell(slot, Cell.range(Cell.TEXT, textSize, end - 1 - textSize));
        textSize = end - 1;
    }

    /** Adds a value that came as text, as its field's type reads it. */
    public void parse(int slot, Field.Type type, String value) {
        BigDecimal number = switch (type) {
            case NUMBER -> Numbers.declared(value);
            case UNDECLARED -> Numbers.undeclared(value);
            case TEXT, ADDRESS, BYTES -> null;
        };
        if (number != null) {
            add(slot, number);
        } else {
            add(slot, type.spelling(value));
        }
    }

    public void addAll(int slot, Values values) {
        for (int i = 0; i < values.count(); i++) {
            if (values.isInteger(i)) {
                add(slot, values.integer(i));
            } else {
                addRange(slot, values.isText(i) ? Cell.TEXT : Cell.WIDE, values.bytes(), values.from(i), values.to(i));
            }
        }
    }

    /** Adds every value of another message. */
    public void addAll(Fields other) {
        Values values = new Values();
        for (int slot = 0; slot < heads.length; slot++) {
            addAll(slot, other.read(slot, values));
        }
    }

    public boolean has(int slot) {
        return slot >>> 5 < present.length && (present[slot >>> 5] & 1 << slot) != 0;
    }

    /** Points {@code into} at the slot's first value, if it has one. The view lasts until the next change. */
    public Values first(int slot, Values into) {
        boolean has = has(slot);
        into.view(cells, text, has ? heads[slot] : 0, has ? 1 : 0);
        return into;
    }

    private void addRange(int slot, int kind, byte[] bytes, int from, int to) {
        if (slot != Slots.NONE) {
            if (textSize + to - from > text.length) {
                text = Bytes.room(text, textSize + to - from);
            }
            System.arraycopy(bytes, from, text, textSize, to - from);
            addCell(slot, Cell.range(kind, textSize, to - from));
            textSize += to - from;
        }
    }

    private void addCell(int slot, long cell) {
        if (size == cells.length || slot >= heads.length) {
            grow(slot);
        }
        if (has(slot)) {
            next[tails[slot]] = size;
            lists += ++counts[slot] == 2 ? 1 : 0;
        } else {
            present[slot >>> 5] |= 1 << slot;
            heads[slot] = size;
            counts[slot] = 1;
        }
        tails[slot] = size;
        cells[size++] = cell;
    }

    private void grow(int slot) {
        if (size == cells.length) {
            cells = Arrays.copyOf(cells, size * 2);
            next = Arrays.copyOf(next, size * 2);
        }
        int groups = Math.max(present.length, slot / 32 + 1);
        present = Arrays.copyOf(present, groups);
        heads = Arrays.copyOf(heads, groups * 32);
        tails = Arrays.copyOf(tails, groups * 32);
        counts = Arrays.copyOf(counts, groups * 32);
    }

    public Fields build() {
        long[] packed = new long[present.length + size + lists];
        int front = present.length;
        int back = packed.length;
        for (int group = 0; group < present.length; group++) {
            packed[group] = (long) front << 32 | (present[group] & 0xffffffffL);
            for (int bits = present[group]; bits != 0; bits &= bits - 1) {
                int slot = group * 32 + Integer.numberOfTrailingZeros(bits);
                int count = counts[slot];
                if (count == 1) {
                    packed[front++] = cells[heads[slot]];
                    continue;
                }
                back -= count;
                packed[front++] = Cell.range(Cell.LIST, back, count);
                int at = heads[slot];
                for (int i = 0; i < count; i++, at = next[at]) {
                    packed[back + i] = cells[at];
                }
            }
        }
        return new Fields(packed, Arrays.copyOf(text, textSize));
    }
}
