package dev.lookback.protocol.binary.decode;

import dev.lookback.protocol.binary.decode.DecodeCursor.State;
import dev.lookback.protocol.binary.layout.ElementSet;
import dev.lookback.protocol.binary.layout.NumberRanges;
import dev.lookback.support.Bytes;
import dev.lookback.support.Plurals;
import org.jspecify.annotations.Nullable;

/** Reads a list of type-length-value elements, and records each known one in the {@link ElementTable}. */
final class ElementListDecoder implements DecodePlan.PartDecoder {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_ELEMENTS = 100_000;

    private final ElementSet set;
    private DecodePlan header = DecodePlan.NOTHING;
    /** A kind of element, the plan for its value, and the sizes at which the plan can be skipped. */
    private record Entry(long key, ElementSet.Kind kind, DecodePlan plan, long minSkippable, long maxSkippable) {}

    /** An open-addressed table, by vendor and type. */
    private final @Nullable Entry[] entries;

    private int depth;

    ElementListDecoder(ElementSet set) {
        this.set = set;
        this.entries = new Entry[4 * Integer.highestOneBit(set.kinds().size() + 1)];
    }

    /** Compiles the set. The constructor cannot do it, because an element may hold elements of its own set. */
    void link(DecodePlanCompiler compiler) {
        header = compiler.compile(set.header());
        for (ElementSet.Kind kind : set.kinds()) {
            long key = kind.vendor() << 32 ^ kind.type();
            NumberRanges.Range skippable = compiler.skippableSizes(kind);
            entries[find(key)] =
                    new Entry(key, kind, compiler.compile(kind.parts()), skippable.low(), skippable.high());
        }
    }

    private int find(long key) {
        int at = (int) (Bytes.mix(0, key) >>> 32) & (entries.length - 1);
        for (Entry entry; (entry = entries[at]) != null && entry.key() != key; ) {
            at = (at + 1) & (entries.length - 1);
        }
        return at;
    }

    @Override
    public void run(DecodeCursor cursor) {
        cursor.align();
        if (depth == MAX_DEPTH) {
            cursor.state = State.CUT;
        }
        depth++;
        while (cursor.at < cursor.end && cursor.state == State.READING && !atTerminator(cursor)) {
            element(cursor);
        }
        depth--;
        if (cursor.state != State.READING) {
            cursor.elements.leaveUnfinished(cursor.element);
        }
    }

    private boolean atTerminator(DecodeCursor cursor) {
        if (set.terminator() < 0 || cursor.at >= cursor.captured) {
            return false;
        }
        cursor.pin(cursor.at & ~7, 8);
        boolean ends = Bytes.u8(cursor.bytes, cursor.at >> 3) == set.terminator();
        cursor.at += ends ? 8 : 0;
        return ends;
    }

    private void element(DecodeCursor cursor) {
        int start = cursor.at;
        cursor.instance = 0;
        cursor.vendor = 0;
        cursor.trailer = 0;
        header.run(cursor);
        cursor.align();
        if (cursor.state != State.READING) {
            return;
        }
        Entry entry = entries[find(cursor.vendor << 32 ^ cursor.type)];
        int trailer = 8 * cursor.trailer;
        long to = (set.lengthCountsHeader() ? start : cursor.at) + 8 * cursor.length;
        if (to < cursor.at || to + trailer > cursor.end || cursor.at == start) {
            cursor.broken("the element " + (entry != null ? entry.kind().name() : "of type " + cursor.type)
                    + " has the length "
                    + cursor.length + ", and "
                    + Plurals.countAre((cursor.end - (set.lengthCountsHeader() ? start : cursor.at)) / 8, "byte")
                    + " left");
            return;
        }
        if (entry != null) {
            value(cursor, entry, (int) to);
        } else {
            cursor.elements.addUnknown();
        }
        int size = ((int) to + trailer - start) / 8;
        int padded = size
                + (Integer.bitCount(set.padding()) == 1
                        ? -size & (set.padding() - 1)
                        : Math.floorMod(-size, set.padding()));
        cursor.at = Math.min(cursor.end, start + 8 * padded);
        if (cursor.elements.size() > MAX_ELEMENTS && cursor.state == State.READING) {
            cursor.state = State.CUT;
        }
    }

    private void value(DecodeCursor cursor, Entry entry, int to) {
        int parent = cursor.element;
        int row = cursor.elements.add(entry.kind(), (int) cursor.instance, parent, cursor.at, to);
        cursor.elements.row(row).flags = (int) cursor.flags;
        int size = (to - cursor.at) >> 3;
        if (size == 0 && cursor.test(set.mayBeEmpty())) {
            cursor.elements.row(row).empty = true;
            cursor.elements.leaveUnfinished(row);
            return;
        }
        if (size >= entry.minSkippable() && size <= entry.maxSkippable() && to <= cursor.captured) {
            return;
        }
        cursor.element = row;
        cursor.within(to, entry.plan());
        cursor.element = parent;
        cursor.elements.row(row).next = cursor.elements.size();
    }
}
