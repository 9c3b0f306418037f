package dev.lookback.protocol.binary.decode;

import static java.util.Objects.requireNonNull;

import dev.lookback.protocol.binary.layout.ElementPath;
import dev.lookback.protocol.binary.layout.ElementSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The elements of the current message, in order. Path fields and the check of mandatory elements search it. */
public final class ElementTable {
    static final int TOP = -1;

    /** One element. Rows are reused from message to message. */
    static final class Row {
        ElementSet.@Nullable Kind kind;
        /** The next row whose kind has the same bit; -1 if there is none. */
        int nextWithSameBit;

        int instance;
        int flags;
        int parent;
        /** The row after the last of its children. */
        int next;
        /** The place of its value, in bits. */
        int from;

        int to;
        boolean invalid;
        /** If it is invalid, the first thing that is wrong with it. */
        String fault = "";
        /** Whether the list of its children could not be read to its end. */
        boolean unfinished;
        /** Whether it has no value, and its set allows that. */
        boolean empty;
    }

    private Row[] rows = {};
    private int size;
    /** The union of the rows' kind bits. For each bit, the arrays give the first and the last row that has it. */
    private long bits;

    private final int[] firsts = new int[Long.SIZE];
    private final int[] lasts = new int[Long.SIZE];
    private boolean topUnfinished;
    private boolean anyInvalid;
    private boolean anyUnknown;

    void clear() {
        size = 0;
        bits = 0;
        topUnfinished = false;
        anyInvalid = false;
        anyUnknown = false;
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
        row.nextWithSameBit = -1;
        int bit = Long.numberOfTrailingZeros(kind.bit());
        if (mayHave(kind.bit())) {
            rows[lasts[bit]].nextWithSameBit = size;
        } else {
            firsts[bit] = size;
        }
        lasts[bit] = size;
        bits |= kind.bit();
        row.instance = instance;
        row.parent = parent;
        row.next = size + 1;
        row.from = from;
        row.to = to;
        row.invalid = false;
        row.unfinished = false;
        row.empty = false;
        return size++;
    }

    Row row(int index) {
        return rows[index];
    }

    /** The path of a row from the top of the message, such as {@code Bearer-Context:1/EBI}. */
    String pathTo(int index) {
        Row row = rows[index];
        String step = requireNonNull(row.kind).name() + (row.instance == 0 ? "" : ":" + row.instance);
        return row.parent == TOP ? step : pathTo(row.parent) + "/" + step;
    }

    /** False if no element is of a kind that has one of these bits. */
    boolean mayHave(long kinds) {
        return (bits & kinds) != 0;
    }

    int size() {
        return size;
    }

    void invalidate(int index, String fault) {
        rows[index].fault = rows[index].invalid ? rows[index].fault : fault;
        rows[index].invalid = true;
        anyInvalid = true;
    }

    boolean anyInvalid() {
        return anyInvalid;
    }

    /** Whether the lengths of the outermost elements add up, and something is wrong only inside one. */
    public boolean hasOnlyInvalidValues() {
        return anyInvalid && !topUnfinished;
    }

    void addUnknown() {
        anyUnknown = true;
    }

    /** Whether there are elements, and the definition declares none of them. */
    public boolean areAllUnknown() {
        return anyUnknown && size == 0;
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

    /** The first child of {@code parent} that a step of a path matches; -1 if there is none. */
    int first(int parent, ElementPath.Step step) {
        if (parent != TOP || Long.bitCount(step.bits()) > 1) {
            return scan(parent, parent + 1, step);
        }
        return mayHave(step.bits()) ? follow(firsts[Long.numberOfTrailingZeros(step.bits())], step) : -1;
    }

    /** The next sibling of a row that the step matches; -1 if there is none. */
    int next(int index, ElementPath.Step step) {
        Row row = rows[index];
        return row.parent != TOP || Long.bitCount(step.bits()) > 1
                ? scan(row.parent, row.next, step)
                : follow(row.nextWithSameBit, step);
    }

    private int scan(int parent, int from, ElementPath.Step step) {
        for (int index = from, end = parent == TOP ? size : rows[parent].next; index < end; index = rows[index].next) {
            if (step.matches(rows[index].kind, rows[index].instance)) {
                return index;
            }
        }
        return -1;
    }

    /** Searches the top level by following the rows with the same kind bit. Most paths end at the top level. */
    private int follow(int from, ElementPath.Step step) {
        int index = from;
        while (index >= 0 && !(rows[index].parent == TOP && step.matches(rows[index].kind, rows[index].instance))) {
            index = rows[index].nextWithSameBit;
        }
        return index;
    }
}
