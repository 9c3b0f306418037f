package dev.lookback.transport.tcp;

import dev.lookback.event.Envelope;
import dev.lookback.event.Transport;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.PendingGaps;
import dev.lookback.support.Times;
import dev.lookback.transport.BoundedTable;
import dev.lookback.transport.BoundedTable.Stage;
import dev.lookback.transport.FlowKey;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;

/** TCP: finds each segment's connection. {@link TcpStream} orders the bytes and {@link StreamFramer} cuts them into messages. */
public final class TcpLayer {
    public static final PacketOutcome RETRANSMITTED =
            new PacketOutcome(PacketOutcome.Kind.DUPLICATE, "TCP data seen before");

    /** The warning for a connection that is forgotten at a limit. */
    public static final String TOO_MANY =
            "too many TCP connections were open at once, so some idle ones were forgotten;"
                    + " if one of them goes on, it is read as from the middle of its stream";

    private static final int HEADER = 20;
    /** The header up to the flags, which is all that is read. */
    private static final int ESSENTIAL = 14;

    private static final int FIN = 0x01;
    private static final int SYN = 0x02;
    private static final int RST = 0x04;
    private static final int ACK = 0x10;
    private static final long MEMORY_LIMIT = 32 << 20;
    private static final PacketOutcome NO_DATA = PacketOutcome.other("TCP without data");

    private final LayerStack layers;
    private final BoundedTable<FlowKey, Connection> table = new BoundedTable<>(MEMORY_LIMIT);

    public TcpLayer(LayerStack layers) {
        this.layers = layers;
    }

    public PacketOutcome decode(Payload payload, Envelope packet) {
        if (payload.length() < ESSENTIAL) {
            return layers.tooShort("TCP", HEADER, payload, packet);
        }
        packet.ports(Transport.TCP, payload.u16(0), payload.u16(2));
        int header = 4 * (payload.u8(12) >> 4);
        int length = payload.wireLength() - header;
        if (payload.firstFragmentOnly || header < HEADER || length < 0) {
            return layers.tooShort("TCP", Math.max(header, HEADER), payload, packet);
        }
        int sequence = payload.i32(4);
        int acknowledged = payload.i32(8);
        int flags = payload.u8(13);
        payload.skip(Math.min(header, payload.length())).limit(length);
        layers.output.nat().translate(packet);
        FlowKey flow = FlowKey.of(packet);
        Connection connection = connection(flow, packet);
        long numbers = (long) sequence << 32 | (acknowledged & 0xffffffffL);
        if (connection.isYoung()
                && layers.output.isDuplicateSegment(packet, numbers, payload.bytes, payload.at, payload.end)) {
            // It may be a connection that is known under other addresses.
            flow = FlowKey.of(packet);
            connection = connection(flow, packet);
        }
        if (length == 0) {
            layers.output.acknowledging().add(packet);
        }
        boolean forward = flow.isForward();
        if ((flags & SYN) != 0) {
            connection.open(forward, sequence++, (flags & ACK) == 0, packet);
        }
        connection.onlySyns &= (flags & SYN) != 0 && length == 0;
        TcpStream stream = forward ? connection.forward : connection.backward;
        PacketOutcome outcome = NO_DATA;
        if ((flags & RST) == 0) {
            if ((flags & ACK) != 0) {
                (forward ? connection.backward : connection.forward).acknowledged(acknowledged, packet);
            }
            if (length > 0) {
                connection.segmentsWithData++;
                outcome = stream.data(sequence, payload, packet);
            } else {
                stream.reached(sequence, packet);
            }
        }
        if ((flags & (FIN | RST)) != 0) {
            stream.ended(packet);
        }
        if ((flags & RST) != 0) {
            (forward ? connection.backward : connection.forward).ended(packet);
        }
        connection.endedDirections |= (flags & RST) != 0 ? 3 : (flags & FIN) == 0 ? 0 : forward ? 1 : 2;
        table.put(connection);
        return outcome;
    }

    /** Takes the next bytes of a stream that another tool has already put in order. */
    public PacketOutcome decodeOrdered(Payload payload, Envelope packet) {
        FlowKey flow = FlowKey.of(packet);
        Connection connection = connection(flow, packet);
        connection.onlySyns = false;
        connection.segmentsWithData++;
        PacketOutcome outcome = (flow.isForward() ? connection.forward : connection.backward).ordered(payload, packet);
        table.put(connection);
        return outcome;
    }

    private Connection connection(FlowKey flow, Envelope packet) {
        FlowKey key = flow.isForward() ? flow : flow.reversed();
        Connection connection = table.get(key, packet.clock);
        return connection != null ? connection : new Connection(key);
    }

    public void finish() {
        table.closeAll();
    }

    /** Both directions between two sockets. */
    private final class Connection extends BoundedTable.Entry<FlowKey> {
        private static final int OWN_WEIGHT = 1024;
        private static final int FIRST_SEGMENTS = 8;

        TcpStream forward = new TcpStream(layers);
        TcpStream backward = new TcpStream(layers);
        /** A bit for each direction that has ended. */
        int endedDirections;

        boolean onlySyns = true;
        long segmentsWithData;
        private long segments;

        Connection(FlowKey key) {
            super(key);
            forward.pairWith(backward);
        }

        /** A SYN with a new sequence number starts a new connection on the same ports. */
        void open(boolean isForward, int sequence, boolean first, Envelope packet) {
            TcpStream stream = isForward ? forward : backward;
            if (stream.belongsToAnother(sequence, first)) {
                close(false);
                forward = new TcpStream(layers);
                backward = new TcpStream(layers);
                forward.pairWith(backward);
                endedDirections = 0;
            }
            (isForward ? forward : backward).open(sequence, packet);
        }

        /** Counts a segment, and tells whether it is one of the first. */
        boolean isYoung() {
            return segments++ < FIRST_SEGMENTS;
        }

        @Override
        protected int weightInBytes() {
            return OWN_WEIGHT + forward.heldBytes() + backward.heldBytes();
        }

        @Override
        protected Stage stage() {
            if (onlySyns) {
                return Stage.OPENING;
            }
            return endedDirections == 3 ? Stage.ENDED : segmentsWithData > 1 ? Stage.ESTABLISHED : Stage.NEW;
        }

        @Override
        protected long idleNanos() {
            if (onlySyns) {
                return BoundedTable.OPENING_NANOS;
            }
            return endedDirections == 3 ? 2 * PendingGaps.PATIENCE : 4 * 3600 * Times.SECOND;
        }

        @Override
        protected void close(boolean atLimit) {
            if (atLimit && endedDirections != 3) {
                layers.output.health().warn(TOO_MANY);
            }
            forward.close(atLimit);
            backward.close(atLimit);
        }
    }
}
