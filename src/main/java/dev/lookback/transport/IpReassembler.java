package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.address.Address;
import dev.lookback.stream.DuplicatePacketDetector;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.PendingGaps;
import dev.lookback.support.Bytes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reassembles IPv4 and IPv6 datagrams. One that never gets all its bytes is a hole. */
final class IpReassembler {
    private static final long MEMORY_LIMIT = 16 << 20;
    private static final int MAX_COMPLETED = 16;
    private static final int MAX_TUNNELS = 10_000;
    private static final PacketOutcome FRAGMENT = PacketOutcome.other("IP fragments");
    private static final PacketOutcome LOST = PacketOutcome.undecoded("fragments of a datagram that is not all there");

    private record Key(@Nullable Address source, @Nullable Address destination, int protocol, int id) {}

    private record Completed(Key key, FragmentedDatagram datagram, long clock) {}

    private final LayerStack layers;
    private final Deque<Completed> completed = new ArrayDeque<>();
    private final BoundedTable<Key, Waiting> table = new BoundedTable<>(MEMORY_LIMIT);
    private final Set<Address> tunnelEnds = new HashSet<>();

    IpReassembler(LayerStack layers) {
        this.layers = layers;
    }

    /** Notes that this packet's sender runs a tunnel, so that its lost fragments may hide anybody's messages. */
    void noteTunnel(Envelope outer) {
        if (outer.ipSource != null && tunnelEnds.size() < MAX_TUNNELS) {
            tunnelEnds.add(outer.ipSource);
        }
    }

    PacketOutcome add(int protocol, int offset, boolean more, Payload payload, Envelope packet) {
        long digest = Bytes.mix(layers.intake.digest(payload.bytes, payload.at, payload.end), offset);
        Key key = new Key(packet.ipSource, packet.ipDestination, protocol, packet.ipId);
        Waiting waiting = table.get(key, packet.clock);
        // While a datagram is open, a copy may be what completes it; afterwards it would start one that never ends.
        if (layers.intake.isDuplicate(packet, digest) && (waiting == null || waiting.datagram.has(offset, payload))) {
            return PacketOutcome.DUPLICATE;
        }
        if (waiting == null) {
            if (overlapsCompleted(key, offset, payload, packet)) {
                return PacketOutcome.DUPLICATE;
            }
            waiting = new Waiting(key, packet);
        }
        waiting.datagram.add(offset, more, payload);
        if (!waiting.datagram.isComplete()) {
            waiting.packets.add(packet.copy());
            table.put(key, waiting);
            return PacketOutcome.HELD;
        }
        waiting.leave();
        completed.addFirst(new Completed(key, waiting.datagram, packet.clock));
        if (completed.size() > MAX_COMPLETED) {
            completed.removeLast();
        }
        Envelope whole = waiting.latest(packet);
        layers.intake.part(packet.file, packet.frame, whole);
        waiting.packets.forEach(part -> layers.intake.part(part.file, part.frame, whole));
        PacketOutcome fate = layers.nested(waiting::decodeWhole, waiting.datagram.payload(), whole);
        waiting.count(fate.equals(PacketOutcome.HELD) ? FRAGMENT : fate);
        return fate;
    }

    /** Where fragments overlap, a datagram can be complete before the last of them comes. */
    private boolean overlapsCompleted(Key key, int offset, Payload fragment, Envelope packet) {
        for (Completed whole : completed) {
            if (packet.clock - whole.clock() > DuplicatePacketDetector.ON_ONE_PROBE) {
                break;
            }
            if (whole.key().equals(key) && whole.datagram().repeats(offset, fragment)) {
                return true;
            }
        }
        return false;
    }

    void finish() {
        table.closeAll();
    }

    /** A datagram that lacks some bytes, and the packets that brought the rest. */
    private final class Waiting implements BoundedTable.Entry {
        final FragmentedDatagram datagram = new FragmentedDatagram();
        final List<Envelope> packets = new ArrayList<>();
        private final Key key;
        private final PendingGaps.Gap gap;
        private boolean done;

        Waiting(Key key, Envelope first) {
            this.key = key;
            this.gap = layers.intake.gaps().open(first.clock, first.clock + PendingGaps.PATIENCE, () -> close(false));
        }

        PacketOutcome decodeWhole(Payload whole, Envelope packet) {
            return layers.ip.afterHeaders(key.protocol(), whole, packet);
        }

        /** The packet that came last by the clock, which a file that is slightly out of order may not hold last. */
        Envelope latest(Envelope completing) {
            Envelope latest = completing;
            for (Envelope packet : packets) {
                latest = packet.clock > latest.clock ? packet : latest;
            }
            return latest;
        }

        void count(PacketOutcome fate) {
            packets.forEach(packet -> layers.intake.health().packet(fate, packet));
        }

        void leave() {
            done = true;
            layers.intake.gaps().close(gap);
            table.remove(key);
        }

        @Override
        public int weightInBytes() {
            return 400 + 150 * packets.size() + datagram.capacity();
        }

        @Override
        public long idleNanos() {
            return 2 * PendingGaps.PATIENCE;
        }

        @Override
        public void close(boolean atLimit) {
            if (done) {
                return;
            }
            leave();
            count(LOST);
            Envelope first = packets.get(0).copy();
            Envelope last = latest(first).copy();
            Payload head = datagram.payload();
            Hole.Cause cause = atLimit ? Hole.Cause.LIMIT : Hole.Cause.FRAGMENT;
            if (head.length() > 0 && !atLimit) {
                // The first fragment tells whose datagram it was, and of which protocol.
                head.orphan = true;
                head.missing = FragmentedDatagram.LARGEST;
                var unused = layers.nested(this::decodeWhole, head, last);
            } else if (mayBeTunnel()) {
                layers.lostAnywhere(cause, first.clock, last.clock, first);
            } else {
                layers.intake.hole(cause, first.clock, last.clock, first, Set.of());
            }
        }

        private boolean mayBeTunnel() {
            int protocol = key.protocol();
            return tunnelEnds.contains(key.source())
                    || tunnelEnds.contains(key.destination())
                    || protocol == LayerStack.IP_IN_IP
                    || protocol == LayerStack.IPV6_IN_IP
                    || protocol == LayerStack.GRE;
        }
    }
}
