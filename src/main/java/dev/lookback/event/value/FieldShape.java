package dev.lookback.event.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How many values a message has in each slot. A trace has few shapes, so what depends only on the shape is computed
 * once. A message's values are stored in the order of their slots, and a value's <em>place</em> is its index in that
 * order.
 */
public final class FieldShape {
    /** The first place of each slot, and then the end. */
    private final int[] starts;

    private final int hash;

    /** The shape of values that have these slots, in any order. */
    FieldShape(int[] slots) {
        int end = 0;
        for (int slot : slots) {
            end = Math.max(end, slot + 1);
        }
        starts = new int[end + 1];
        for (int slot : slots) {
            starts[slot + 1]++;
        }
        for (int slot = 0; slot < end; slot++) {
            starts[slot + 1] += starts[slot];
        }
        hash = Arrays.hashCode(starts);
    }

    public int count(int slot) {
        return slot >= 0 && slot + 1 < starts.length ? starts[slot + 1] - starts[slot] : 0;
    }

    /** The place of the first value of a slot that has any. */
    public int start(int slot) {
        return starts[slot];
    }

    /** The slot after the last that has a value. */
    int slots() {
        return starts.length - 1;
    }

    public int places() {
        return starts[starts.length - 1];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || (other instanceof FieldShape shape && Arrays.equals(starts, shape.starts));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
