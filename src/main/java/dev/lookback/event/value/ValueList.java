package dev.lookback.event.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookback.support.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reusable view of the values of one field, or a list of computed values. Text is UTF-8. */
public final class ValueList {
    private final CellEncoder own = new CellEncoder();
    private long[] ownCells = new long[2];

    private long[] cells = ownCells;
    private long[] words = own.words();
    private int first;
    private int count;
    private boolean doubtful;

    void view(long[] viewedCells, long[] viewedWords, int viewedFirst, int viewedCount) {
        cells = viewedCells;
        words = viewedWords;
        first = viewedFirst;
        count = viewedCount;
        doubtful = false;
    }

    /** Becomes a view of one of another's values. */
    public void pick(ValueList other, int index) {
        view(other.cells, other.words, other.first + index, 1);
    }

    /** Becomes an empty list that values can be added to. */
    public void clear() {
        own.clear();
        view(ownCells, own.words(), 0, 0);
    }

    public void add(long number) {
        addCell(own.number(number));
    }

    public void add(BigDecimal number) {
        addCell(own.number(number));
    }

    public void add(String value) {
        addCell(own.text(value));
    }

    /** Adds a range of the bytes of another's value, as text. */
    public void addPart(ValueList other, int index, int from, int to) {
        addCell(own.part(other.cell(index), other.words, from, to));
    }

    private void addCell(long cell) {
        if (count == ownCells.length) {
            ownCells = Arrays.copyOf(ownCells, count * 2);
            cells = ownCells;
        }
        words = own.words();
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

    /** A value as a {@link ValueCell} of {@link #words}. */
    public long cell(int index) {
        return cells[first + index];
    }

    public long[] words() {
        return words;
    }

    /** Whether {@link #integer} can be called. */
    public boolean isInteger(int index) {
        return ValueCell.isInteger(cell(index));
    }

    public boolean isText(int index) {
        return ValueCell.isText(cell(index));
    }

    public long integer(int index) {
        return ValueCell.integer(cell(index));
    }

    /** The number of bytes in a value's spelling. */
    public int length(int index) {
        return ValueCell.length(cell(index));
    }

    public byte[] bytes(int index) {
        return ValueCell.bytes(cell(index), words, 0, length(index));
    }

    public String string(int index) {
        return isInteger(index) ? Long.toString(integer(index)) : new String(bytes(index), UTF_8);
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
}
