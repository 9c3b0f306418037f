package dev.lookback.protocol.flow;

import dev.lookback.event.Envelope;
import dev.lookback.support.Bytes;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Finds a packet's flow. Every packet comes here, so it makes no key object as a HashMap would need. */
final class FlowTable {
    /** Keeps a sender from choosing keys that share a bucket. Nothing depends on the order of the buckets. */
    private final long seed = ThreadLocalRandom.current().nextLong();

    private @Nullable Flow[] buckets = new Flow[64];
    private int size;

    int hash(Envelope packet, long key) {
        long ends = (long) Objects.hashCode(packet.source) << 32 ^ Objects.hashCode(packet.destination);
        long rest = key << 32 ^ (long) packet.sourcePort << 16 ^ packet.destinationPort;
        return (int) (Bytes.mix(Bytes.mix(seed, ends), rest) >>> 32);
    }

    @Nullable
    Flow find(Envelope packet, long key) {
        int hash = hash(packet, key);
        Flow flow = buckets[hash & (buckets.length - 1)];
        while (flow != null && !(flow.hash == hash && flow.has(packet, key))) {
            flow = flow.next;
        }
        return flow;
    }

    void add(Flow flow) {
        if (++size > buckets.length / 2) {
            @Nullable Flow[] old = buckets;
            buckets = new Flow[2 * old.length];
            for (Flow chain : old) {
                while (chain != null) {
                    Flow rest = chain.next;
                    link(chain);
                    chain = rest;
                }
            }
        }
        link(flow);
    }

    private void link(Flow flow) {
        int index = flow.hash & (buckets.length - 1);
        flow.next = buckets[index];
        buckets[index] = flow;
    }

    @SuppressWarnings("ReferenceEquality") // A flow is equal only to itself.
    void remove(Flow flow) {
        int index = flow.hash & (buckets.length - 1);
        if (buckets[index] == flow) {
            buckets[index] = flow.next;
        }
        for (Flow before = buckets[index]; before != null; before = before.next) {
            before.next = before.next == flow ? flow.next : before.next;
        }
        flow.next = null;
        flow.removed = true;
        size--;
    }
}
