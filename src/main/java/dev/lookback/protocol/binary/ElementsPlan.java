package dev.lookback.protocol.binary;

import dev.lookback.event.Bytes;
import dev.lookback.protocol.binary.Cursor.State;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Walks a list of elements, and goes into the value only of those that hold something wanted. */
final class ElementsPlan implements Plan.Move {
    private static final int DEEPEST = 32;
    private static final int MOST_ELEMENTS = 100_000;

    private final ElementSet set;
    private Plan header = Plan.NOTHING;
    /** An open-addressed table from vendor and type to a kind of element and its plan. */
    private final long[] keys;

    private final ElementSet.@Nullable Kind[] kinds;
    private final Plan[] plans;
    private int depth;

    ElementsPlan(ElementSet set) {
        this.set = set;
        int size = 4 * Integer.highestOneBit(set.kinds().size() + 1);
        this.keys = new long[size];
        this.kinds = new ElementSet.Kind[size];
        this.plans = new Plan[size];
    }

    /** Compiles the parts, apart from construction because an element may hold elements of its own set. */
    void link(Function<List<Part>, Plan> ofHeader, Function<ElementSet.Kind, Plan> ofValue) {
        header = ofHeader.apply(set.header());
        for (ElementSet.Kind kind : set.kinds()) {
            long key = kind.vendor() << 32 ^ kind.type();
            int at = find(key);
            keys[at] = key;
            kinds[at] = kind;
            plans[at] = ofValue.apply(kind);
        }
    }

    private int find(long key) {
        int at = (int) (Bytes.mix(0, key) >>> 32) & (keys.length - 1);
        while (kinds[at] != null && keys[at] != key) {
            at = (at + 1) & (keys.length - 1);
        }
        return at;
    }

    @Override
    public void run(Cursor cursor) {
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

    private boolean atTerminator(Cursor cursor) {
        boolean ends = set.terminator() >= 0
                && cursor.at < cursor.captured
                && Bytes.u8(cursor.bytes, cursor.at >> 3) == set.terminator();
        cursor.at += ends ? 8 : 0;
        return ends;
    }

    private void element(Cursor cursor) {
        int start = cursor.at;
        cursor.set(Part.Role.INSTANCE, 0);
        cursor.set(Part.Role.VENDOR, 0);
        cursor.trailer = 0;
        header.run(cursor);
        cursor.align();
        if (cursor.state != State.GOING) {
            return;
        }
        int found = find(cursor.get(Part.Role.VENDOR) << 32 ^ cursor.get(Part.Role.TYPE));
        ElementSet.Kind kind = kinds[found];
        int trailer = 8 * cursor.trailer;
        long to = (set.lengthCountsHeader() ? start : cursor.at) + 8 * cursor.get(Part.Role.LENGTH);
        if (to < cursor.at || to + trailer > cursor.end || cursor.at == start) {
            cursor.broken("the element " + (kind != null ? kind.name() : "of type " + cursor.get(Part.Role.TYPE))
                    + " has the length "
                    + cursor.get(Part.Role.LENGTH) + ", and "
                    + (cursor.end - (set.lengthCountsHeader() ? start : cursor.at)) / 8
                    + " bytes are left");
            return;
        }
        if (kind != null) {
            value(cursor, kind, plans[found], (int) to);
        }
        int size = ((int) to + trailer - start) / 8;
        int padded = set.padding() == 1 ? size : size + Math.floorMod(-size, set.padding());
        cursor.at = Math.min(cursor.end, start + 8 * padded);
        if (cursor.elements.size() > MOST_ELEMENTS && cursor.state == State.GOING) {
            cursor.state = State.CUT;
        }
    }

    private static void value(Cursor cursor, ElementSet.Kind kind, Plan plan, int to) {
        int parent = cursor.element;
        int row = cursor.elements.add(kind, (int) cursor.get(Part.Role.INSTANCE), parent, cursor.at, to);
        cursor.element = row;
        cursor.within(to, plan);
        cursor.element = parent;
        cursor.elements.row(row).next = cursor.elements.size();
    }
}
