package dev.lookback.event.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Maps the order in which a decoder added values to the {@link FieldShape} that results. A trace has few such orders. */
final class ShapeCache {
    private static final int BUCKETS = 256;
    private static final int MAX = 1024;

    /** One order of slots, as an entry in the chain of a hash bucket. */
    static final class Order {
        final FieldShape shape;

        /** The place of each value. */
        final int[] places;

        private final int[] slots;
        private final int hash;
        private final @Nullable Order next;

        private Order(int[] slots, int hash, @Nullable Order next) {
            this.slots = slots;
            this.hash = hash;
            this.next = next;
            shape = new FieldShape(slots);
            places = new int[slots.length];
            int[] taken = new int[shape.slots()];
            for (int i = 0; i < slots.length; i++) {
                places[i] = shape.start(slots[i]) + taken[slots[i]]++;
            }
        }
    }

    private final @Nullable Order[] buckets = new Order[BUCKETS];
    private int size;

    /** Finds or makes the entry for the first {@code count} slots. {@code hash} is their hash. */
    Order of(int[] slots, int count, int hash) {
        int bucket = hash >>> 24;
        for (Order order = buckets[bucket]; order != null; order = order.next) {
            if (order.hash == hash && Arrays.equals(order.slots, 0, order.slots.length, slots, 0, count)) {
                return order;
            }
        }
        // A long order counts as several entries, which bounds the memory.
        size += 1 + count / 64;
        if (size > MAX) {
            Arrays.fill(buckets, null);
            size = 0;
        }
        Order order = new Order(Arrays.copyOf(slots, count), hash, buckets[bucket]);
        buckets[bucket] = order;
        return order;
    }
}
