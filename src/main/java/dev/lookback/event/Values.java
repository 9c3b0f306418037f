package dev.lookback.event;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reusable view of the values of one field, or a list of computed values. Text is UTF-8. */
public final class Values {
    private long[] ownCells = new long[2];
    private byte[] ownText = new byte[32];
    private int ownTextSize;

    private long[] cells = ownCells;
    private byte[] text = ownText;
    private int first;
    private int count;
    private boolean doubtful;

    void view(long[] viewedCells, byte[] viewedText, int viewedFirst, int viewedCount) {
        cells = viewedCells;
        text = viewedText;
        first = viewedFirst;
        count = viewedCount;
        doubtful = false;
    }

    /** Becomes a view of one of another's values. */
    public void pick(Values other, int index) {
        view(other.cells, other.text, other.first + index, 1);
    }

    /** Becomes an empty list that values can be added to. */
    public void clear() {
        ownTextSize = 0;
        view(ownCells, ownText, 0, 0);
    }

    public void add(long number) {
        if (Cell.fits(number)) {
            addCell(Cell.integer(number));
        } else {
            add(BigDecimal.valueOf(number));
        }
    }

    public void add(BigDecimal number) {
        if (Numbers.isSmallInteger(number)) {
            addCell(Cell.integer(number.longValue()));
        } else {
            byte[] digits = Bytes.of(Numbers.text(number));
            addRange(Cell.WIDE, digits, 0, digits.length);
        }
    }

    public void add(String value) {
        byte[] bytes = Bytes.of(value);
        add(bytes, 0, bytes.length);
    }

    public void add(byte[] bytes, int from, int to) {
        addRange(Cell.TEXT, bytes, from, to);
    }

    private void addRange(int kind, byte[] bytes, int from, int to) {
        ownText = Bytes.room(ownText, ownTextSize + to - from);
        text = ownText;
        System.arraycopy(bytes, from, ownText, ownTextSize, to - from);
        addCell(Cell.range(kind, ownTextSize, to - from));
        ownTextSize += to - from;
    }

    private void addCell(long cell) {
        if (count == ownCells.length) {
            ownCells = Arrays.copyOf(ownCells, count * 2);
            cells = ownCells;
        }
        ownCells[count++] = cell;
    }

    public int count() {
        return count;
    }

    /** Whether truncation may have removed a value. */
    public boolean doubtful() {
        return doubtful;
    }

    public void doubtful(boolean value) {
        doubtful = value;
    }

    /** Whether {@link #integer} can be called. Every other value is a range of {@link #bytes}. */
    public boolean isInteger(int index) {
        return Cell.kind(cells[first + index]) == Cell.INTEGER;
    }

    public boolean isText(int index) {
        return Cell.kind(cells[first + index]) == Cell.TEXT;
    }

    public long integer(int index) {
        return Cell.number(cells[first + index]);
    }

    public byte[] bytes() {
        return text;
    }

    public int from(int index) {
        return Cell.from(cells[first + index]);
    }

    public int to(int index) {
        long cell = cells[first + index];
        return Cell.from(cell) + Cell.length(cell);
    }

    public String string(int index) {
        return isInteger(index) ? Long.toString(integer(index)) : Bytes.string(text, from(index), to(index));
    }

    /** The value as a number, if it is one or is text that reads as a decimal. */
    public @Nullable BigDecimal decimal(int index) {
        return isInteger(index) ? BigDecimal.valueOf(integer(index)) : Numbers.decimal(string(index));
    }

    /** Copies that outlive this view. */
    public List<Value> toList() {
        List<Value> list = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            list.add(new Value(string(i), !isText(i)));
        }
        return list;
    }

    /** Folds the values into a hash. */
    public long hash(long seed) {
        long hash = Bytes.mix(seed, count);
        for (int i = 0; i < count; i++) {
            hash = isInteger(i) ? Bytes.mix(hash, integer(i)) : Bytes.hash(hash, text, from(i), to(i));
        }
        return hash;
    }
}
