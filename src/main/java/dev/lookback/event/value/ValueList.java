package dev.lookback.event.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookback.event.address.Address;
import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A reusable view of the values of one field, or a list of computed values. Text is UTF-8. */
public final class ValueList {
    private final Field.Type type;
    private final CellEncoder encoder = new CellEncoder();
    private long[] ownCells = new long[2];

    private long[] cells = ownCells;
    private long[] words = encoder.words();
    private int first;
    private int count;
    private boolean doubtful;

    public ValueList() {
        this(Field.Type.UNDECLARED);
    }

    /** The type decides whether a value's text stands for bytes, an address or a number. */
    public ValueList(Field.Type type) {
        this.type = type;
    }

    public Field.Type type() {
        return type;
    }

    void view(long[] viewedCells, long[] viewedWords, int viewedFirst, int viewedCount) {
        cells = viewedCells;
        words = viewedWords;
        first = viewedFirst;
        count = viewedCount;
        doubtful = false;
    }

    /** Views only some of the values that it has viewed so far. */
    public void narrow(int from, int remaining) {
        first += from;
        count = remaining;
    }

    /** Becomes an empty list that values can be added to. */
    public void clear() {
        encoder.clear();
        view(ownCells, encoder.words(), 0, 0);
    }

    public void add(long number) {
        addCell(encoder.number(number));
    }

    public void add(BigDecimal number) {
        addCell(encoder.number(number));
    }

    public void add(String value) {
        addCell(encoder.text(value));
    }

    /** Adds a value of another list. */
    public void add(ValueList other, int index) {
        add(other.cell(index), other.words);
    }

    void add(long cell, long[] itsWords) {
        addCell(encoder.copy(cell, itsWords));
    }

    public void addBinary(byte[] bytes) {
        addCell(
                type == Field.Type.BYTES
                        ? encoder.text(HexFormat.of().formatHex(bytes))
                        : encoder.binary(HexFormat.ofDelimiter(":").formatHex(bytes)));
    }

    public void addText(byte[] utf8) {
        addCell(encoder.text(utf8, 0, utf8.length));
    }

    /** Adds a range of the text of another list's value. */
    public void addPart(ValueList other, int index, int from, int to) {
        addCell(encoder.part(other.cell(index), other.words, from, to));
    }

    /** Adds the text of another list's value in lower case. For ASCII it makes no string, as this can stand in a key. */
    public void addLowerCase(ValueList other, int index) {
        long cell = other.isText(index) && other.binary(index) == null
                ? encoder.lowerCase(other.cell(index), other.words)
                : ValueCell.NONE;
        addCell(cell != ValueCell.NONE ? cell : encoder.text(other.string(index).toLowerCase(Locale.ROOT)));
    }

    private void addCell(long cell) {
        if (count == ownCells.length) {
            ownCells = Arrays.copyOf(ownCells, count * 2);
            cells = ownCells;
        }
        words = encoder.words();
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

    /** The number of bytes in a value's text. */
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
        if (isInteger(index)) {
            return BigDecimal.valueOf(integer(index));
        }
        BigDecimal plain = Numbers.decimal(string(index));
        return plain != null || type != Field.Type.UNDECLARED ? plain : Numbers.undeclaredDecimal(string(index));
    }

    /** Whether a value compares as a number. An undeclared {@code 9.50} does, though it is kept as it was written. */
    public boolean isNumber(int index) {
        return isInteger(index)
                || (isText(index)
                        ? type != Field.Type.TEXT
                                && type != Field.Type.BYTES
                                && Numbers.undeclaredDecimal(string(index)) != null
                        : length(index) > 2 && Numbers.decimal(string(index)) != null);
    }

    /** The bytes that a value's hexadecimal text stands for; null if the value is not of bytes. */
    public byte @Nullable [] byteString(int index) {
        return type == Field.Type.BYTES || !(isText(index) || isNumber(index)) ? Bytes.fromHex(string(index)) : null;
    }

    /** The bytes of a byte string or of an IP address; null for text and numbers. */
    public byte @Nullable [] binary(int index) {
        byte[] bytes = byteString(index);
        if (bytes != null || (type != Field.Type.ADDRESS && isText(index))) {
            return bytes;
        }
        Address address = Address.parse(string(index));
        return address.isIp() ? address.toBytes() : null;
    }

    /** Copies that outlive this view. */
    public List<Value> toList() {
        List<Value> list = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            list.add(
                    new Value(string(i), isInteger(i) || (!isText(i) && Numbers.undeclaredDecimal(string(i)) != null)));
        }
        return list;
    }
}
