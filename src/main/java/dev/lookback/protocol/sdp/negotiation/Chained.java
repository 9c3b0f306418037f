package dev.lookback.protocol.sdp.negotiation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A member of a short list that runs through its members. A trace has many thousands of calls at once, mostly with one
 * dialog on one hop, so a list of its own would cost each more memory and time than the members do.
 */
abstract class Chained<T extends Chained<T>> {
    @Nullable
    T next;

    static <T extends Chained<T>> int size(@Nullable T first) {
        int size = 0;
        for (T one = first; one != null; one = one.next) {
            size++;
        }
        return size;
    }

    /** Adds a member at the end, and returns the first. */
    static <T extends Chained<T>> T with(@Nullable T first, T added) {
        if (first == null) {
            return added;
        }
        T last = first;
        while (last.next != null) {
            last = last.next;
        }
        last.next = added;
        return first;
    }

    /** The same, but the oldest leaves a list that is full. */
    static <T extends Chained<T>> T withNewest(@Nullable T first, T added, int limit) {
        return with(first != null && size(first) == limit ? first.next : first, added);
    }

    /** Takes a member out, and returns the first. */
    @SuppressWarnings("ReferenceEquality") // A member is equal only to itself.
    static <T extends Chained<T>> @Nullable T without(@Nullable T first, T removed) {
        for (T one = first; one != null; one = one.next) {
            if (one.next == removed) {
                one.next = removed.next;
                break;
            }
        }
        return first == removed ? removed.next : first;
    }

    static <T extends Chained<T>> List<T> list(@Nullable T first) {
        List<T> all = new ArrayList<>(2);
        for (T one = first; one != null; one = one.next) {
            all.add(one);
        }
        return all;
    }
}
