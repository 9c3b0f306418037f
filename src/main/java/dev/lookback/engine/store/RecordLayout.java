package dev.lookback.engine.store;

import dev.lookback.event.Message;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.event.value.PackedValue;
import dev.lookback.event.value.ValueCell;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a kind of record holds: which patterns its message matches, and a <em>column</em> for each value that they need.
 *
 * <p>After its header, a record has a mask, a link for each of its anchors, and references to values. Many columns, such as
 * a method or a port, have the same value in most records. So the layout keeps the values of its first record, and a later
 * record holds only those that differ, with a bit for each in its mask. Columns beyond the mask are always held.
 */
final class RecordLayout {
    private static final int MASK = RecordLog.HEADER;
    private static final int LINKS = MASK + 1;

    final int number;

    /** By the number of a pattern, the column of each term of its key; null if the message does not match it. */
    private final int[] @Nullable [] keyColumns;

    /** By the number of an anchor, where its link is. */
    private final int[] links;

    private final int firstValue;

    /** The values that a {@code require} reads: the slot and the column of each. */
    private final int[] keptSlots;

    private final int[] keptColumns;

    /** The {@link PackedValue}s of the first record, and where that of each column starts. */
    private final int[] usual;

    private final int[] usualAt;

    RecordLayout(int number, RecordPlan plan, Message first) {
        this.number = number;
        this.keyColumns = plan.keyColumns;
        this.keptSlots = plan.keptSlots;
        this.keptColumns = plan.keptColumns;
        this.links = new int
                [Arrays.stream(plan.anchors)
                        .mapToInt(anchor -> anchor.number + 1)
                        .max()
                        .orElse(0)];
        for (int i = 0; i < plan.anchors.length; i++) {
            links[plan.anchors[i].number] = LINKS + i;
        }
        this.firstValue = LINKS + plan.anchors.length;
        this.usualAt = new int[Math.min(Integer.SIZE, plan.columns())];
        int size = 0;
        for (int column = 0; column < usualAt.length; column++) {
            usualAt[column] = size;
            size += PackedValue.size(plan.cell(column, first));
        }
        this.usual = new int[size];
        for (int column = 0; column < usualAt.length; column++) {
            PackedValue.write(plan.cell(column, first), plan.words(column, first), usual, usualAt[column]);
        }
    }

    int @Nullable [] keyColumns(int pattern) {
        return keyColumns[pattern];
    }

    /** Where in a record the address of the one before it in an anchor's chain is. */
    int link(Anchor anchor) {
        return links[anchor.number];
    }

    /** The size of a record that holds this many values. */
    int size(int values) {
        return firstValue + values;
    }

    /** Whether a record need not hold this value of a column. */
    boolean isUsual(int column, long cell, long[] words) {
        return column < usualAt.length && PackedValue.is(usual, usualAt[column], cell, words);
    }

    /** The bit of the mask that says that a record holds a column. */
    static int bit(int column) {
        return column < Integer.SIZE ? 1 << column : 0;
    }

    void write(int[] ints, int record, int mask, int[] references, int count) {
        ints[record + MASK] = mask;
        System.arraycopy(references, 0, ints, record + firstValue, count);
    }

    /** Where a record holds a column; -1 if it has the usual value. */
    private int placeOf(int[] ints, int record, int column) {
        int mask = ints[record + MASK];
        if (column >= Integer.SIZE) {
            return record + firstValue + Integer.bitCount(mask) + column - Integer.SIZE;
        }
        return (mask & bit(column)) == 0 ? -1 : record + firstValue + Integer.bitCount(mask & (bit(column) - 1));
    }

    /** Whether a record's value in a column has the same text as this one. */
    boolean hasText(int[] ints, int record, int column, ValueStore values, long cell, long[] words) {
        int place = placeOf(ints, record, column);
        return place < 0
                ? PackedValue.hasText(usual, usualAt[column], cell, words)
                : values.hasText(ints[place], cell, words);
    }

    /** See {@link ValueStore#found}. */
    void found(int[] ints, int record, int column, ValueStore values, long cell, long[] words) {
        int place = placeOf(ints, record, column);
        if (place >= 0 && cell != ValueCell.SEVERAL) {
            values.found(ints[place], cell, words);
        }
    }

    void addKeptValues(int[] ints, int record, ValueStore values, FieldValuesBuilder fields) {
        for (int i = 0; i < keptSlots.length; i++) {
            int place = placeOf(ints, record, keptColumns[i]);
            if (place < 0) {
                fields.addPacked(keptSlots[i], usual, usualAt[keptColumns[i]]);
            } else {
                values.addTo(fields, keptSlots[i], ints[place]);
            }
        }
    }
}
