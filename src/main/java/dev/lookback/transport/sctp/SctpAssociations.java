package dev.lookback.transport.sctp;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.transport.ApplicationProtocols;
import dev.lookback.transport.BoundedTable;
import dev.lookback.transport.FlowKey;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The SCTP associations of a trace. This class detects retransmitted chunks and reports gaps as holes. A multi-homed
 * node gets the same address on every path: the first one that it was seen with.
 */
public final class SctpAssociations {
    public static final PacketOutcome RETRANSMITTED =
            new PacketOutcome(PacketOutcome.Kind.DUPLICATE, "SCTP data seen before");

    /** INIT and its ACK, ABORT, SHUTDOWN and its ACK, COOKIE ECHO and its ACK, and SHUTDOWN COMPLETE are messages. */
    public static final Set<Integer> EVENTS = Set.of(1, 2, 6, 7, 8, 10, 11, 14);

    private static final long MEMORY_LIMIT = 32 << 20;

    /** The ports and verification tag, which are the same on every path of a sender. */
    private record TagKey(int sourcePort, int destinationPort, int tag) {
        TagKey(Envelope packet, int tag) {
            this(packet.sourcePort, packet.destinationPort, tag);
        }
    }

    /** Finds a sender by its tag. The entry in {@code byPath} owns the sender's data and closes it. */
    private record TagEntry(SctpSenderState sender) implements BoundedTable.Entry {
        @Override
        public int weightInBytes() {
            // This entry alone may keep the sender and its peer in memory.
            return 2 * SctpSenderState.OWN_WEIGHT;
        }

        /** The entry is needed only when a path fails, which can be at any time. */
        @Override
        public long idleNanos() {
            return Duration.ofDays(365).toNanos();
        }

        @Override
        public void close(boolean atLimit) {}
    }

    private final StreamBuilder output;
    private final ApplicationProtocols applications;
    private final BoundedTable<FlowKey, SctpSenderState> byPath = new BoundedTable<>(MEMORY_LIMIT);
    private final BoundedTable<TagKey, TagEntry> byTag = new BoundedTable<>(MEMORY_LIMIT);

    public SctpAssociations(StreamBuilder output, ApplicationProtocols applications) {
        this.output = output;
        this.applications = applications;
    }

    /** Takes an INIT or INIT ACK, which gives the sender's first TSN and the tag that its peer is to use. */
    public void initiate(Envelope packet, boolean first, int peerTag, int firstSequence) {
        SctpSenderState sender = byPath.get(FlowKey.of(packet), packet.clock);
        if (sender == null || (sender.peer.tag != peerTag && (first || sender.peer.tag != 0))) {
            sender = create(packet, sender);
        }
        setTag(sender.peer, packet.reversed(), peerTag);
        sender.startAt(firstSequence, packet);
    }

    /** Takes a cumulative acknowledgement. */
    public void acknowledge(Envelope packet, int tag, int sequence) {
        output.acknowledging().add(packet);
        SctpSenderState sender = byPath.get(FlowKey.of(packet), packet.clock);
        if (sender == null) {
            TagEntry tagged = byTag.get(new TagKey(packet, tag), packet.clock);
            sender = tagged != null && tagged.sender().peer.isNear(sequence) ? addPath(packet, tagged.sender()) : null;
        }
        if (sender != null && (sender.tag == tag || sender.tag == 0)) {
            setTag(sender, packet, tag);
            sender.peer.acknowledged(sequence, packet);
        }
    }

    /**
     * Takes a DATA chunk, and sets the envelope's two ends to the association's.
     *
     * @param digest of its payload, or 0 if that is not known
     * @return its sender, or null if the chunk was seen before
     */
    public @Nullable SctpSenderState data(Envelope packet, int tag, int sequence, long digest) {
        SctpSenderState sender = byPath.get(FlowKey.of(packet), packet.clock);
        if (sender == null || (sender.tag != tag && sender.tag != 0)) {
            TagEntry tagged = tag == 0 ? null : byTag.get(new TagKey(packet, tag), packet.clock);
            boolean known = tagged != null && tagged.sender().couldSend(sequence, digest);
            sender = tagged != null && known ? addPath(packet, tagged.sender()) : create(packet, sender);
        }
        setTag(sender, packet, tag);
        sender.setEndpoints(packet);
        boolean fresh = sender.receive(sequence, digest, packet);
        if (sender.weightHasChanged()) {
            byPath.put(FlowKey.of(packet), sender);
        }
        return fresh ? sender : null;
    }

    /** Some chunks of this packet cannot be read. */
    public void lost(Hole.Cause cause, Envelope packet) {
        SctpSenderState sender = byPath.get(FlowKey.of(packet), packet.clock);
        (sender != null ? sender : create(packet, null)).lost(cause, packet.clock, packet.clock, packet);
    }

    private SctpSenderState create(Envelope packet, @Nullable SctpSenderState replaced) {
        if (replaced != null) {
            replaced.close(false);
            replaced.peer.close(false);
        }
        return addPath(packet, new SctpSenderState(output, applications, FlowKey.of(packet), null));
    }

    private SctpSenderState addPath(Envelope packet, SctpSenderState sender) {
        FlowKey flow = FlowKey.of(packet);
        byPath.put(flow.reversed(), sender.peer);
        byPath.put(flow, sender);
        return sender;
    }

    private void setTag(SctpSenderState sender, Envelope packet, int tag) {
        if (sender.tag != tag) {
            sender.tag = tag;
            byTag.tick(packet.clock);
            byTag.put(new TagKey(packet, tag), new TagEntry(sender));
        }
    }

    public void finish() {
        byPath.closeAll();
    }
}
