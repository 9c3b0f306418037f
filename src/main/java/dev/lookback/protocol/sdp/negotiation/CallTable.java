package dev.lookback.protocol.sdp.negotiation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The calls that are followed, by the digest of their Call-ID. The calls of one bucket are chained, and all are linked
 * in the order of their latest messages.
 */
final class CallTable {
    private @Nullable Call[] buckets = new Call[64];
    private @Nullable Call quietest;
    private @Nullable Call latest;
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
            buckets = new Call[4 * buckets.length];
            quietestFirst().forEach(this::chain);
        }
        chain(call);
        append(call);
        size++;
    }

    private void chain(Call call) {
        call.next = buckets[bucket(call.key)];
        buckets[bucket(call.key)] = call;
    }

    void remove(Call call) {
        buckets[bucket(call.key)] = Chained.without(buckets[bucket(call.key)], call);
        call.next = null;
        unlink(call);
        size--;
    }

    private int bucket(long key) {
        return (int) key & (buckets.length - 1);
    }

    /** Notes that a call has had a message. */
    void touch(Call call) {
        unlink(call);
        append(call);
    }

    private void append(Call call) {
        call.quieter = latest;
        if (latest == null) {
            quietest = call;
        } else {
            latest.later = call;
        }
        latest = call;
    }

    private void unlink(Call call) {
        if (call.quieter == null) {
            quietest = call.later;
        } else {
            call.quieter.later = call.later;
        }
        if (call.later == null) {
            latest = call.quieter;
        } else {
            call.later.quieter = call.quieter;
        }
        call.quieter = null;
        call.later = null;
    }

    /** The call that has been quiet longest, if there is any. */
    @Nullable
    Call quietest() {
        return quietest;
    }

    List<Call> quietestFirst() {
        List<Call> all = new ArrayList<>(size);
        for (Call call = quietest; call != null; call = call.later) {
            all.add(call);
        }
        return all;
    }
}
