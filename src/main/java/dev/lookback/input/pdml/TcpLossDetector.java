package dev.lookback.input.pdml;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.input.pdml.PdmlPacket.Layer;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.PendingGaps;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.ApplicationProtocols;
import dev.lookback.transport.FlowKey;
import dev.lookback.transport.Payload;
import dev.lookback.transport.tcp.TcpLayer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes holes of the TCP gaps that Wireshark's analysis flags. Sequence numbers alone would not do, since an export
 * with a display filter leaves segments out. A gap is closed only by segments that turn into messages.
 */
final class TcpLossDetector {
    static final Set<String> FIELDS = PdmlPacket.fieldNames("""
            tcp.seq tcp.ack tcp.len tcp.flags.syn tcp.segment_data tcp.segments
            tcp.analysis.lost_segment tcp.analysis.ack_lost_segment
            """);

    private static final int MAX_FLOWS = 50_000;

    private final StreamBuilder output;
    private final ApplicationProtocols applications;
    private final Map<FlowKey, Direction> flows = new LinkedHashMap<>(16, 0.75f, true);

    private final class Direction {
        int next;
        boolean started;
        long nextClock;
        int missingFrom;
        int missingTo;

        @Nullable
        Envelope noticed;

        long since;
        PendingGaps.@Nullable Gap gap;
        String protocol = "";

        /** The protocol, where Wireshark does not know it on this port. */
        @Nullable
        ApplicationProtocol byContent;

        /** The last segment, if it ends with part of a message. */
        @Nullable
        Envelope unfinished;

        /** A FIN or a keep-alive uses one sequence number, so one missing byte is not a gap. */
        void reached(int position, Envelope packet) {
            if (started ? position - next > 1 : position != 1) {
                open(position, packet);
            }
        }

        void open(int to, Envelope packet) {
            if (gap != null && to - missingTo <= 0) {
                return;
            }
            if (gap != null && next - missingTo > 0) {
                giveUp();
            }
            missingTo = to;
            noticed = packet.copy();
            if (gap == null) {
                missingFrom = next;
                since = nextClock;
                gap = output.gaps().open(since, packet.clock + PendingGaps.PATIENCE, this::giveUp);
            }
        }

        void close() {
            output.gaps().close(gap);
            gap = null;
        }

        void giveUp() {
            close();
            lost(Hole.Cause.TCP_GAP, since, requireNonNull(noticed));
        }

        void end() {
            if (unfinished != null && (!protocol.isEmpty() || application(unfinished) != null)) {
                lost(Hole.Cause.INCOMPLETE, unfinished.clock, unfinished);
            }
            unfinished = null;
        }

        @Nullable
        ApplicationProtocol application(Envelope packet) {
            if (!protocol.isEmpty()) {
                return applications.named(protocol);
            }
            return byContent != null ? byContent : applications.expected(packet);
        }

        void lost(Hole.Cause cause, long from, Envelope packet) {
            ApplicationProtocol known = application(packet);
            if (known != null) {
                known.lost(cause, from, packet.clock, packet);
            } else {
                output.hole(cause, from, packet.clock, packet, protocol.isEmpty() ? Set.of() : Set.of(protocol));
            }
        }
    }

    TcpLossDetector(StreamBuilder output, ApplicationProtocols applications) {
        this.output = output;
        this.applications = applications;
    }

    private Direction direction(FlowKey flow, Envelope packet) {
        Direction direction = flows.get(flow);
        if (direction == null) {
            if (flows.size() == MAX_FLOWS) {
                output.health().warn(TcpLayer.TOO_MANY);
                requireNonNull(flows.remove(flows.keySet().iterator().next())).end();
            }
            direction = new Direction();
            direction.nextClock = packet.clock;
            flows.put(flow, direction);
        }
        return direction;
    }

    /**
     * Takes a segment.
     *
     * @param protocol of the messages that Wireshark found in it; empty if there are none
     * @param messageBytes their total length
     * @return what became of it, or null if that is for Wireshark's messages to tell
     */
    @Nullable
    PacketOutcome segment(PdmlPacket pdml, Layer tcp, Envelope packet, String protocol, int messageBytes) {
        Direction own = direction(FlowKey.of(packet), packet);
        Direction peer = direction(FlowKey.of(packet).reversed(), packet);
        own.protocol = protocol.isEmpty() ? own.protocol : protocol;
        peer.protocol = peer.protocol.isEmpty() ? protocol : peer.protocol;
        int sequence = (int) pdml.number(tcp, "tcp.seq");
        int length = (int) Math.max(0, pdml.number(tcp, "tcp.len"));
        if (pdml.find(tcp, "tcp.analysis.ack_lost_segment") != null) {
            peer.reached((int) pdml.number(tcp, "tcp.ack"), packet.reversed());
        }
        boolean afterGap = pdml.find(tcp, "tcp.analysis.lost_segment") != null;
        if (afterGap && length == 0) {
            own.reached(sequence, packet);
        } else if (afterGap) {
            own.open(sequence, packet);
        }
        boolean opening = pdml.number(tcp, "tcp.flags.syn") == 1;
        int end = sequence + length + (opening ? 1 : 0);
        boolean fills = own.gap != null && sequence == own.missingFrom && length > 0;
        if (fills) {
            // It was sent before whatever showed it to be missing.
            packet.set(packet.noLaterThan(requireNonNull(own.noticed)));
        }
        PacketOutcome recovered =
                fills && messageBytes == 0 ? recover(pdml.bytes(tcp, "tcp.payload"), length, own, packet) : null;
        if (recovered != null || (fills && messageBytes >= length)) {
            own.missingFrom = end;
            if (end - own.missingTo >= 0) {
                own.close();
            }
        } else if (own.started && !opening && length > 0 && end - own.next <= 0) {
            return own.gap != null && end - own.missingFrom > 0 && sequence - own.missingTo < 0
                    ? null
                    : TcpLayer.RETRANSMITTED;
        }
        if (!own.started || opening || end - own.next > 0) {
            if (opening) {
                own.end();
            } else if (length > 0) {
                own.unfinished = endsInMessage(pdml, tcp) ? packet.copy() : null;
                boolean passedOver = recovered == null && own.protocol.isEmpty() && isUndissected(pdml, tcp);
                recovered = passedOver ? recognise(pdml.bytes(tcp, "tcp.payload"), length, own, packet) : recovered;
                peer.byContent = peer.byContent != null ? peer.byContent : own.byContent;
            }
            own.started = true;
            own.next = end;
            own.nextClock = packet.clock;
        }
        return recovered;
    }

    /** Wireshark marks each part of a message as segment data, the part that completes one too. */
    private static boolean endsInMessage(PdmlPacket pdml, Layer tcp) {
        long parts = pdml.itemsOf(tcp).stream()
                .filter(item ->
                        item.name().equals("tcp.segment_data") && !item.hex().matches("(0d|0a){1,8}"))
                .count();
        return parts > (pdml.find("tcp.segments") != null ? 1 : 0);
    }

    private static boolean isUndissected(PdmlPacket pdml, Layer tcp) {
        return pdml.find(tcp, "tcp.segment_data") == null
                && pdml.carriedBy(tcp).stream()
                        .allMatch(later -> later.name.equals("fake-field-wrapper") || later.name.equals("data"));
    }

    /** Wireshark goes by the port more than lookback does. A message that spans such segments is a hole. */
    private @Nullable PacketOutcome recognise(
            byte @Nullable [] bytes, int length, Direction direction, Envelope packet) {
        if (direction.byContent == null && bytes != null && applications.startsMessage(bytes) > 0) {
            direction.byContent = applications.onStream(packet).stream()
                    .filter(candidate -> candidate.length(bytes, 0, bytes.length) > 0)
                    .findFirst()
                    .orElse(null);
        }
        PacketOutcome outcome = direction.byContent == null ? null : recover(bytes, length, direction, packet);
        if (direction.byContent != null && outcome == null) {
            direction.lost(Hole.Cause.UNDECODABLE, packet.clock, packet);
            return PacketOutcome.undecoded("TCP data that Wireshark did not dissect");
        }
        return outcome;
    }

    /** Wireshark leaves a retransmission undissected. It is read here if it is whole messages, and their declared fields will do. */
    private @Nullable PacketOutcome recover(byte @Nullable [] bytes, int length, Direction direction, Envelope packet) {
        ApplicationProtocol application = direction.application(packet);

        if (application == null || bytes == null || bytes.length != length || wantsWiresharksFields()) {
            return null;
        }
        List<Payload> messages = new ArrayList<>();
        for (int at = 0, size; (at = application.skipFiller(bytes, at, length)) < length; at += size) {
            size = application.length(bytes, at, length);
            if (size <= 0 || size > length - at) {
                return null;
            }
            messages.add(Payload.of(bytes, at, at + size, 0));
        }
        PacketOutcome outcome = PacketOutcome.DECODED;
        for (Payload message : messages) {
            outcome = application.deliver(packet, message);
        }
        return outcome;
    }

    private boolean wantsWiresharksFields() {
        FieldSlots slots = output.slots();
        return IntStream.range(0, slots.size())
                .anyMatch(slot -> slots.field(slot).type() == Field.Type.UNDECLARED);
    }

    /** The snap length cut a segment, which may have held more messages than Wireshark found. */
    void snapped(Envelope packet) {
        direction(FlowKey.of(packet), packet).lost(Hole.Cause.SNAP_LENGTH, packet.clock, packet);
    }

    void finish() {
        flows.values().forEach(Direction::end);
    }
}
