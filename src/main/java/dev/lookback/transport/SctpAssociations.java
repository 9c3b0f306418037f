package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The SCTP associations of a trace. It tells a new chunk from a retransmitted one, makes holes of gaps, and gives a
 * multi-homed end the same address on every path: the first that it was seen with.
 */
public final class SctpAssociations {
    public static final PacketOutcome RETRANSMITTED =
            new PacketOutcome(PacketOutcome.Kind.DUPLICATE, "SCTP data seen before");

    /** INIT and its ACK, ABORT, SHUTDOWN and its ACK, COOKIE ECHO and its ACK, and SHUTDOWN COMPLETE are messages. */
    public static final Set<Integer> EVENTS = Set.of(1, 2, 6, 7, 8, 10, 11, 14);

    private static final long MEMORY_LIMIT = 32 << 20;

    /** What a sender's packets share on every path. */
    private record Tagged(int sourcePort, int destinationPort, int tag) {
        Tagged(Envelope packet, int tag) {
            this(packet.sourcePort, packet.destinationPort, tag);
        }
    }

    /** A further name for a sender, which owns none of its data. */
    private record Alias(SctpSenderState sender) implements BoundedTable.Entry {
        @Override
        public int weightInBytes() {
            // It may be all that keeps the sender and its peer in memory.
            return 2 * SctpSenderState.OWN_WEIGHT;
        }

        /** Nothing asks for it until a path fails, however long that takes. */
        @Override
        public long idleNanos() {
            return Duration.ofDays(365).toNanos();
        }

        @Override
        public void close(boolean atLimit) {}
    }

    private final StreamBuilder intake;
    private final ApplicationProtocols applications;
    private final BoundedTable<FlowKey, SctpSenderState> byPath = new BoundedTable<>(MEMORY_LIMIT);
    private final BoundedTable<Tagged, Alias> byTag = new BoundedTable<>(MEMORY_LIMIT);

    public SctpAssociations(StreamBuilder intake, ApplicationProtocols applications) {
        this.intake = intake;
        this.applications = applications;
    }

    /** Takes an INIT or INIT ACK, which gives the sender's first TSN and the tag that its peer is to use. */
    public void initiate(Envelope packet, boolean first, int peerTag, int firstSequence) {
        SctpSenderState sender = byPath.get(FlowKey.of(packet), packet.clock);
        if (sender == null || (sender.peer().tag != peerTag && (first || sender.peer().tag != 0))) {
            sender = create(packet, sender);
        }
        name(sender.peer(), packet.reversed(), peerTag);
        sender.startAt(firstSequence, packet);
    }

    /** Takes a cumulative acknowledgement. */
    public void acknowledge(Envelope packet, int tag, int sequence) {
        SctpSenderState sender = byPath.get(FlowKey.of(packet), packet.clock);
        if (sender == null) {
            Alias alias = byTag.get(new Tagged(packet, tag), packet.clock);
            sender = alias != null && alias.sender().peer().isNear(sequence) ? addPath(packet, alias.sender()) : null;
        }
        if (sender != null && (sender.tag == tag || sender.tag == 0)) {
            name(sender, packet, tag);
            sender.peer().acknowledged(sequence, packet);
        }
    }

    /**
     * Takes a DATA chunk, and sets the envelope's two ends to the association's.
     *
     * @param digest of its payload, or 0 if that is not known
     * @return its sender, or null if the chunk was seen before
     */
    public @Nullable SctpSenderState data(Envelope packet, int tag, int sequence, int digest) {
        SctpSenderState sender = byPath.get(FlowKey.of(packet), packet.clock);
        if (sender == null || (sender.tag != tag && sender.tag != 0)) {
            Alias alias = tag == 0 ? null : byTag.get(new Tagged(packet, tag), packet.clock);
            boolean known = alias != null && alias.sender().couldSend(sequence, digest);
            sender = alias != null && known ? addPath(packet, alias.sender()) : create(packet, sender);
        }
        name(sender, packet, tag);
        sender.address(packet);
        boolean fresh = sender.receive(sequence, digest, packet);
        if (sender.needsWeighing()) {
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
            replaced.peer().close(false);
        }
        return addPath(packet, new SctpSenderState(intake, applications, packet));
    }

    private SctpSenderState addPath(Envelope packet, SctpSenderState sender) {
        FlowKey flow = FlowKey.of(packet);
        byPath.put(flow.reversed(), sender.peer());
        byPath.put(flow, sender);
        return sender;
    }

    private void name(SctpSenderState sender, Envelope packet, int tag) {
        if (sender.tag != tag) {
            sender.tag = tag;
            byTag.tick(packet.clock);
            byTag.put(new Tagged(packet, tag), new Alias(sender));
        }
    }

    public void finish() {
        byPath.closeAll();
    }
}
