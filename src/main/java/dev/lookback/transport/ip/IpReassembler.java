package dev.lookback.transport.ip;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.address.Address;
import dev.lookback.stream.DuplicatePacketDetector;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.PendingGaps;
import dev.lookback.transport.BoundedTable;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reassembles IPv4 and IPv6 datagrams. One that never gets all its bytes is a hole. */
final class IpReassembler {
    private static final long MEMORY_LIMIT = 16 << 20;
    private static final int MAX_COMPLETED = 16;
    private static final PacketOutcome FRAGMENT = PacketOutcome.other("IP fragments");
    private static final PacketOutcome LOST = PacketOutcome.undecoded("fragments of a datagram that is not all there");

    private record Key(@Nullable Address source, @Nullable Address destination, int protocol, int id) {}

    private record Completed(Key key, FragmentedDatagram datagram, long clock) {}

    private final LayerStack layers;
    private final IpLayer ip;
    private final Deque<Completed> completed = new ArrayDeque<>();
    private final BoundedTable<Key, PendingDatagram> table = new BoundedTable<>(MEMORY_LIMIT);

    IpReassembler(LayerStack layers, IpLayer ip) {
        this.layers = layers;
        this.ip = ip;
    }

    PacketOutcome add(int protocol, int offset, boolean more, Payload payload, Envelope packet) {
        Key key = new Key(packet.ipSource, packet.ipDestination, protocol, packet.ipId);
        PendingDatagram pending = table.get(key, packet.clock);
        // A duplicate may still complete a pending datagram. If none is pending, it must not start a new one.
        if (layers.output.isDuplicate(packet, offset, payload.bytes, payload.at, payload.end)
                && (pending == null || pending.datagram.has(offset, payload))) {
            return PacketOutcome.DUPLICATE;
        }
        if (pending == null) {
            if (overlapsCompleted(key, offset, payload, packet)) {
                return PacketOutcome.DUPLICATE;
            }
            pending = new PendingDatagram(key, packet);
        }
        pending.datagram.add(offset, more, payload);
        if (!pending.datagram.isComplete()) {
            pending.packets.add(packet.copy());
            table.put(pending);
            return PacketOutcome.HELD;
        }
        pending.stopWaiting();
        completed.addFirst(new Completed(key, pending.datagram, packet.clock));
        if (completed.size() > MAX_COMPLETED) {
            completed.removeLast();
        }
        Envelope whole = pending.latest(packet);
        layers.output.part(packet.file, packet.frame, whole);
        pending.packets.forEach(part -> layers.output.part(part.file, part.frame, whole));
        PacketOutcome outcome = pending.decode(pending.datagram.payload(), whole);
        pending.count(outcome.equals(PacketOutcome.HELD) ? FRAGMENT : outcome);
        return outcome;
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
    private final class PendingDatagram extends BoundedTable.Entry<Key> {
        final FragmentedDatagram datagram = new FragmentedDatagram();
        final List<Envelope> packets = new ArrayList<>(2);
        private final PendingGaps.Gap gap;
        private boolean done;

        PendingDatagram(Key key, Envelope first) {
            super(key);
            this.gap = layers.output.gaps().open(first.clock, first.clock + PendingGaps.PATIENCE, () -> close(false));
        }

        PacketOutcome decode(Payload bytes, Envelope packet) {
            return layers.nested((stack, rest, same) -> ip.afterHeaders(key.protocol(), rest, same), bytes, packet);
        }

        /**
         * The packet with the latest time. In a file that is slightly out of order, it may not be the last one read.
         */
        Envelope latest(Envelope completing) {
            Envelope latest = completing;
            for (Envelope packet : packets) {
                latest = packet.clock > latest.clock ? packet : latest;
            }
            return latest;
        }

        void count(PacketOutcome outcome) {
            packets.forEach(packet -> layers.output.health().packet(outcome, packet));
        }

        void stopWaiting() {
            done = true;
            layers.output.gaps().close(gap);
            table.remove(this);
        }

        @Override
        protected int weightInBytes() {
            return 500 + 150 * packets.size() + datagram.heldBytes();
        }

        @Override
        protected BoundedTable.Stage stage() {
            return BoundedTable.Stage.NEW;
        }

        @Override
        protected long idleNanos() {
            return 2 * PendingGaps.PATIENCE;
        }

        @Override
        protected void close(boolean atLimit) {
            if (done) {
                return;
            }
            stopWaiting();
            count(LOST);
            Envelope first = packets.get(0).copy();
            Envelope last = latest(first).copy();
            Payload head = datagram.payload();
            Hole.Cause cause = atLimit ? Hole.Cause.LIMIT : Hole.Cause.FRAGMENT;
            if (head.length() > 0 && !atLimit) {
                // The first fragment tells whose datagram it was, and of which protocol.
                head.firstFragmentOnly = true;
                head.missing = FragmentedDatagram.MAX_BYTES;
                var unused = decode(head, last);
            } else if (mayBeTunnel()) {
                layers.output.holeAnywhere(cause, first.clock, last.clock, first);
            } else {
                layers.output.hole(cause, first.clock, last.clock, first, Set.of());
            }
        }

        private boolean mayBeTunnel() {
            int protocol = key.protocol();
            return layers.isTunnelEnd(key.source())
                    || layers.isTunnelEnd(key.destination())
                    || protocol == LayerStack.IP_IN_IP
                    || protocol == LayerStack.IPV6_IN_IP
                    || protocol == LayerStack.GRE;
        }
    }
}
