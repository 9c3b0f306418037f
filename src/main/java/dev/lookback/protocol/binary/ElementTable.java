package dev.lookback.protocol.binary;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The elements of the message being walked, in order, for paths and the grammar to look through. */
final class ElementTable {
    static final int TOP = -1;

    /** One element. Rows are reused from message to message. */
    static final class Row {
        ElementSet.@Nullable Kind kind;
        long bit;
        int instance;
        int parent;
        /** The row after the last of its children. */
        int next;
        /** The place of its value, in bits. */
        int from;

        int to;
        boolean invalid;
        /** Whether the list of its children could not be read to its end. */
        boolean unfinished;
    }

    private Row[] rows = {};
    private int size;
    private long bits;
    private boolean topUnfinished;
    private boolean anyInvalid;

    void clear() {
        size = 0;
        bits = 0;
        topUnfinished = false;
        anyInvalid = false;
    }

    int add(ElementSet.Kind kind, int instance, int parent, int from, int to) {
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, 2 * size + 16);
            for (int i = size; i < rows.length; i++) {
                rows[i] = new Row();
            }
        }
        Row row = rows[size];
        row.kind = kind;
        row.bit = kind.bit();
        bits |= row.bit;
        row.instance = instance;
        row.parent = parent;
        row.next = size + 1;
        row.from = from;
        row.to = to;
        row.invalid = false;
        row.unfinished = false;
        return size++;
    }

    Row row(int index) {
        return rows[index];
    }

    /** False if no element is of a kind that has one of these bits. */
    boolean mayHave(long kinds) {
        return (bits & kinds) != 0;
    }

    int size() {
        return size;
    }

    /** The row after the last child of an element, or of the message. */
    int endOf(int parent) {
        return parent == TOP ? size : rows[parent].next;
    }

    void invalidate(int index) {
        rows[index].invalid = true;
        anyInvalid = true;
    }

    boolean anyInvalid() {
        return anyInvalid;
    }

    void leaveUnfinished(int parent) {
        if (parent == TOP) {
            topUnfinished = true;
        } else {
            rows[parent].unfinished = true;
        }
    }

    boolean isUnfinished(int parent) {
        return parent == TOP ? topUnfinished : rows[parent].unfinished;
    }

    /** The next child of {@code parent}, from row {@code from} on, that a step of a path matches; -1 if there is none. */
    int find(int parent, int from, ElementPath.Step step) {
        for (int index = from, last = endOf(parent); index < last; index = rows[index].next) {
            if ((rows[index].bit & step.bits()) != 0 && step.matches(rows[index].kind, rows[index].instance)) {
                return index;
            }
        }
        return -1;
    }
}
