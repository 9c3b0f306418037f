package dev.lookback.transport.sctp;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.support.Times;
import dev.lookback.transport.ApplicationProtocols;
import dev.lookback.transport.BoundedTable;
import dev.lookback.transport.BoundedTable.Stage;
import dev.lookback.transport.FlowKey;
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
    private static final String TOO_MANY =
            "too many SCTP associations were open at once, so some idle ones were forgotten;"
                    + " if one of them goes on, it is read as if the capture started there";

    /** The ports and verification tag, which are the same on every path of a sender. */
    private record TagKey(int sourcePort, int destinationPort, int tag) {
        TagKey(Envelope packet, int tag) {
            this(packet.sourcePort, packet.destinationPort, tag);
        }

        // These two are written out because the JVM is slow to set up a record's own, which shows in a short run.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof TagKey key
                    && tag == key.tag
                    && sourcePort == key.sourcePort
                    && destinationPort == key.destinationPort;
        }

        @Override
        public int hashCode() {
            return 31 * tag + (sourcePort << 16 ^ destinationPort);
        }
    }

    /** Leads from a key to a sender. */
    private abstract static class SenderEntry<K> extends BoundedTable.Entry<K> {
        final SctpSenderState sender;

        SenderEntry(K key, SctpSenderState sender) {
            super(key);
            this.sender = sender;
        }

        @Override
        protected Stage stage() {
            if (sender.hasSentData() || sender.peer.hasSentData()) {
                return Stage.ESTABLISHED;
            }
            return sender.tag != 0 && sender.peer.tag != 0 ? Stage.NEW : Stage.OPENING;
        }
    }

    /** One path of a sender. It answers for the sender's data, and closes it. */
    private final class Path extends SenderEntry<FlowKey> {
        Path(FlowKey flow, SctpSenderState sender) {
            super(flow, sender);
        }

        @Override
        protected int weightInBytes() {
            return sender.weightInBytes();
        }

        @Override
        protected long idleNanos() {
            return stage() == Stage.OPENING ? BoundedTable.OPENING_NANOS : 4 * 3600 * Times.SECOND;
        }

        @Override
        protected void close(boolean atLimit) {
            if (atLimit) {
                output.health().warn(TOO_MANY);
            }
            sender.close(atLimit);
        }
    }

    /** Finds a sender by its tag. */
    private static final class Tag extends SenderEntry<TagKey> {
        Tag(TagKey key, SctpSenderState sender) {
            super(key, sender);
        }

        /** This entry alone may keep the sender and its peer in memory, with their digests. */
        @Override
        protected int weightInBytes() {
            return 5 * SctpSenderState.OWN_WEIGHT;
        }

        /** The entry is needed only when a path fails, which can be at any time. */
        @Override
        protected long idleNanos() {
            return Long.MAX_VALUE;
        }

        @Override
        protected void close(boolean atLimit) {}
    }

    private final StreamBuilder output;
    private final ApplicationProtocols applications;
    private final BoundedTable<FlowKey, Path> byPath = new BoundedTable<>(MEMORY_LIMIT);
    private final BoundedTable<TagKey, Tag> byTag = new BoundedTable<>(MEMORY_LIMIT);

    public SctpAssociations(StreamBuilder output, ApplicationProtocols applications) {
        this.output = output;
        this.applications = applications;
    }

    /** Takes an INIT or INIT ACK, which gives the sender's first TSN and the tag that its peer is to use. */
    public void initiate(Envelope packet, boolean first, int peerTag, int firstSequence) {
        Path path = byPath.get(FlowKey.of(packet), packet.clock);
        if (path == null || (path.sender.peer.tag != peerTag && (first || path.sender.peer.tag != 0))) {
            path = create(packet, path);
        }
        setTag(path.sender.peer, packet.reversed(), peerTag);
        path.sender.startAt(firstSequence, packet);
    }

    /** Takes a cumulative acknowledgement. */
    public void acknowledge(Envelope packet, int tag, int sequence) {
        output.acknowledging().add(packet);
        Path path = byPath.get(FlowKey.of(packet), packet.clock);
        if (path == null) {
            Tag tagged = byTag.get(new TagKey(packet, tag), packet.clock);
            path = tagged != null && tagged.sender.peer.isNear(sequence) ? addPath(packet, tagged.sender) : null;
        }
        if (path != null && (path.sender.tag == tag || path.sender.tag == 0)) {
            setTag(path.sender, packet, tag);
            path.sender.peer.acknowledged(sequence, packet);
            byPath.put(path);
        }
    }

    /**
     * Takes a DATA chunk, and sets the envelope's two ends to the association's.
     *
     * @param digest of its payload, or 0 if that is not known
     * @return its sender, or null if the chunk was seen before
     */
    public @Nullable SctpSenderState data(Envelope packet, int tag, int sequence, long digest) {
        Path path = byPath.get(FlowKey.of(packet), packet.clock);
        if (path == null || (path.sender.tag != tag && path.sender.tag != 0)) {
            Tag tagged = tag == 0 ? null : byTag.get(new TagKey(packet, tag), packet.clock);
            boolean known = tagged != null && tagged.sender.couldSend(sequence, digest);
            path = tagged != null && known ? addPath(packet, tagged.sender) : create(packet, path);
        }
        SctpSenderState sender = path.sender;
        setTag(sender, packet, tag);
        sender.setEndpoints(packet);
        boolean fresh = sender.receive(sequence, digest, packet);
        byPath.put(path);
        return fresh ? sender : null;
    }

    /** Counts the memory of a fragment that the sender of this packet now holds. */
    void holdsFragment(Envelope packet) {
        Path path = byPath.get(FlowKey.of(packet), packet.clock);
        if (path != null) {
            byPath.put(path);
        }
    }

    /** Some chunks of this packet cannot be read. */
    public void lost(Hole.Cause cause, Envelope packet) {
        Path path = byPath.get(FlowKey.of(packet), packet.clock);
        (path != null ? path : create(packet, null)).sender.lost(cause, packet.clock, packet.clock, packet);
    }

    private Path create(Envelope packet, @Nullable Path replaced) {
        if (replaced != null) {
            replaced.sender.close(false);
            replaced.sender.peer.close(false);
        }
        return addPath(packet, new SctpSenderState(output, applications, FlowKey.of(packet), null));
    }

    private Path addPath(Envelope packet, SctpSenderState sender) {
        FlowKey flow = FlowKey.of(packet);
        Path path = new Path(flow, sender);
        byPath.put(new Path(flow.reversed(), sender.peer));
        byPath.put(path);
        return path;
    }

    private void setTag(SctpSenderState sender, Envelope packet, int tag) {
        if (sender.tag != tag) {
            sender.tag = tag;
            byTag.advance(packet.clock);
            byTag.put(new Tag(new TagKey(packet, tag), sender));
        }
    }

    public void finish() {
        byPath.closeAll();
    }
}
