package dev.lookback.protocol.sdp.negotiation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calls that are followed, by the digest of their Call-ID. The calls of one bucket are chained. */
final class CallTable {
    private @Nullable Call[] buckets = new Call[64];
    private int size;

    int size() {
        return size;
    }

    @Nullable
    Call get(long key) {
        Call call = buckets[bucket(key)];
        while (call != null && call.key != key) {
            call = call.next;
        }
        return call;
    }

    void add(Call call) {
        if (4 * size >= buckets.length) {
            List<Call> all = all();
            buckets = new Call[4 * buckets.length];
            all.forEach(this::link);
        }
        link(call);
        size++;
    }

    private void link(Call call) {
        call.next = buckets[bucket(call.key)];
        buckets[bucket(call.key)] = call;
    }

    void remove(Call call) {
        buckets[bucket(call.key)] = Chained.without(buckets[bucket(call.key)], call);
        call.next = null;
        size--;
    }

    private int bucket(long key) {
        return (int) key & (buckets.length - 1);
    }

    private List<Call> all() {
        List<Call> all = new ArrayList<>(size);
        for (Call first : buckets) {
            for (Call call = first; call != null; call = call.next) {
                all.add(call);
            }
        }
        return all;
    }

    /** All calls, the one that has been quiet longest first. */
    List<Call> quietestFirst() {
        List<Call> all = all();
        all.sort(Comparator.comparingLong(call -> call.lastMessage));
        return all;
    }
}
