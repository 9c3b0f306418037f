package dev.lookback.event.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The orders of slots in which the values of recent messages came, each with the shape that it makes. */
final class ShapeCache {
    private static final int BUCKETS = 256;
    private static final int MAX = 1024;

    /** One order. */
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

    /** The order of the first {@code count} slots, of which the caller has a hash. */
    Order of(int[] slots, int count, int hash) {
        int bucket = hash >>> 24;
        for (Order order = buckets[bucket]; order != null; order = order.next) {
            if (order.hash == hash && Arrays.equals(order.slots, 0, order.slots.length, slots, 0, count)) {
                return order;
            }
        }
        // A message with a great many values weighs as several.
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
