package dev.lookback.protocol.binary.decode;

import dev.lookback.protocol.binary.decode.DecodeCursor.State;
import dev.lookback.protocol.binary.layout.ElementSet;
import dev.lookback.protocol.binary.layout.LayoutPart;
import dev.lookback.protocol.binary.layout.NumberRanges;
import dev.lookback.support.Bytes;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a list of type-length-value elements, and records each known one in the {@link ElementTable}. */
final class ElementListDecoder implements DecodePlan.Move {
    private static final int DEEPEST = 32;
    private static final int MAX_ELEMENTS = 100_000;

    private final ElementSet set;
    private DecodePlan header = DecodePlan.NOTHING;
    /** A kind of element, the plan for its value, and the sizes at which that plan need not run. */
    private record Entry(long key, ElementSet.Kind kind, DecodePlan plan, long leastIdle, long maxIdle) {}

    /** An open-addressed table, by vendor and type. */
    private final @Nullable Entry[] entries;

    private int depth;

    ElementListDecoder(ElementSet set) {
        this.set = set;
        this.entries = new Entry[4 * Integer.highestOneBit(set.kinds().size() + 1)];
    }

    /** Compiles the parts, apart from construction because an element may hold elements of its own set. */
    void link(
            Function<List<LayoutPart>, DecodePlan> ofHeader,
            Function<ElementSet.Kind, NumberRanges.Range> idleSizes,
            Function<ElementSet.Kind, DecodePlan> ofValue) {
        header = ofHeader.apply(set.header());
        for (ElementSet.Kind kind : set.kinds()) {
            long key = kind.vendor() << 32 ^ kind.type();
            NumberRanges.Range idle = idleSizes.apply(kind);
            Entry entry = new Entry(key, kind, ofValue.apply(kind), idle.low(), idle.high());
            entries[find(key)] = entry;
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
        if (depth == DEEPEST) {
            cursor.state = State.CUT;
        }
        depth++;
        while (cursor.at < cursor.end && cursor.state == State.GOING && !atTerminator(cursor)) {
            element(cursor);
        }
        depth--;
        if (cursor.state != State.GOING) {
            cursor.elements.leaveUnfinished(cursor.element);
        }
    }

    private boolean atTerminator(DecodeCursor cursor) {
        boolean ends = set.terminator() >= 0
                && cursor.at < cursor.captured
                && Bytes.u8(cursor.bytes, cursor.at >> 3) == set.terminator();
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
        if (cursor.state != State.GOING) {
            return;
        }
        Entry entry = entries[find(cursor.vendor << 32 ^ cursor.type)];
        int trailer = 8 * cursor.trailer;
        long to = (set.lengthCountsHeader() ? start : cursor.at) + 8 * cursor.length;
        if (to < cursor.at || to + trailer > cursor.end || cursor.at == start) {
            cursor.broken("the element " + (entry != null ? entry.kind().name() : "of type " + cursor.type)
                    + " has the length "
                    + cursor.length + ", and "
                    + (cursor.end - (set.lengthCountsHeader() ? start : cursor.at)) / 8
                    + " bytes are left");
            return;
        }
        if (entry != null) {
            value(cursor, entry, (int) to);
        }
        int size = ((int) to + trailer - start) / 8;
        int padded = size
                + (Integer.bitCount(set.padding()) == 1
                        ? -size & (set.padding() - 1)
                        : Math.floorMod(-size, set.padding()));
        cursor.at = Math.min(cursor.end, start + 8 * padded);
        if (cursor.elements.size() > MAX_ELEMENTS && cursor.state == State.GOING) {
            cursor.state = State.CUT;
        }
    }

    private static void value(DecodeCursor cursor, Entry entry, int to) {
        int parent = cursor.element;
        int row = cursor.elements.add(entry.kind(), (int) cursor.instance, parent, cursor.at, to);
        int size = (to - cursor.at) >> 3;
        if (size >= entry.leastIdle() && size <= entry.maxIdle() && to <= cursor.captured) {
            return;
        }
        cursor.element = row;
        cursor.within(to, entry.plan());
        cursor.element = parent;
        cursor.elements.row(row).next = cursor.elements.size();
    }
}
