package dev.lookback.procedure;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.MessagePacker;
import dev.lookback.procedure.key.ExchangeKey;
import org.jspecify.annotations.Nullable;

/** A hash table of requests, with at most one for each key. The requests hold its links, so an entry needs no object. */
@SuppressWarnings("ReferenceEquality") // A request is equal only to itself.
final class RequestIndex {
    /** Which of a request's two links it uses: that for the key of its attempt, or that for its own key. */
    private final boolean ofAttempts;

    private final MessagePacker packer;
    private @Nullable WaitingRequest[] buckets = new WaitingRequest[16];
    private int size;

    private RequestIndex(boolean ofAttempts, MessagePacker packer) {
        this.ofAttempts = ofAttempts;
        this.packer = packer;
    }

    static RequestIndex byKey(MessagePacker packer) {
        return new RequestIndex(false, packer);
    }

    static RequestIndex byAttempt(MessagePacker packer) {
        return new RequestIndex(true, packer);
    }

    boolean isEmpty() {
        return size == 0;
    }

    @Nullable
    WaitingRequest find(ExchangeKey key) {
        WaitingRequest request = buckets[key.hash() & (buckets.length - 1)];
        while (request != null && !(hash(request) == key.hash() && key.isKeyOf(request.message(packer)))) {
            request = next(request);
        }
        return request;
    }

    /** The request must have its hash. */
    void add(WaitingRequest request) {
        if (++size > buckets.length) {
            grow();
        }
        link(request);
    }

    private void grow() {
        @Nullable WaitingRequest[] old = buckets;
        buckets = new WaitingRequest[2 * old.length];
        for (WaitingRequest first : old) {
            for (WaitingRequest request = first, next; request != null; request = next) {
                next = next(request);
                link(request);
            }
        }
    }

    private void link(WaitingRequest request) {
        int at = hash(request) & (buckets.length - 1);
        setNext(request, buckets[at]);
        buckets[at] = request;
    }

    void remove(WaitingRequest request) {
        int at = hash(request) & (buckets.length - 1);
        WaitingRequest before = requireNonNull(buckets[at]);
        if (before == request) {
            buckets[at] = next(request);
        } else {
            while (next(before) != request) {
                before = requireNonNull(next(before));
            }
            setNext(before, next(request));
        }
        setNext(request, null);
        size--;
    }

    private int hash(WaitingRequest request) {
        return ofAttempts ? request.attemptHash : request.hash;
    }

    private @Nullable WaitingRequest next(WaitingRequest request) {
        return ofAttempts ? request.nextByAttempt : request.nextByKey;
    }

    private void setNext(WaitingRequest request, @Nullable WaitingRequest next) {
        if (ofAttempts) {
            request.nextByAttempt = next;
        } else {
            request.nextByKey = next;
        }
    }
}
