package dev.lookback.wireshark;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.Intake;
import dev.lookback.event.OpenGaps;
import dev.lookback.transport.Application;
import dev.lookback.transport.Applications;
import dev.lookback.transport.Flow;
import dev.lookback.wireshark.PdmlPacket.Layer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes holes of the TCP gaps that Wireshark's analysis flags. Sequence numbers alone would not do, since an export
 * with a display filter leaves segments out. A gap is closed only by segments that Wireshark turned into messages.
 */
final class TcpLosses {
    static final Set<String> FIELDS = Set.of(
            "tcp.seq",
            "tcp.ack",
            "tcp.len",
            "tcp.flags.syn",
            "tcp.analysis.lost_segment",
            "tcp.analysis.ack_lost_segment");

    private static final int MOST_FLOWS = 50_000;

    private final Intake intake;
    private final Applications applications;
    private final Map<Flow, Direction> flows = new LinkedHashMap<>(16, 0.75f, true);

    private final class Direction {
        int next;
        boolean started;
        long nextClock;
        int missingFrom;
        int missingTo;

        @Nullable
        Envelope noticed;

        long since;
        OpenGaps.@Nullable Gap gap;
        String protocol = "";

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
                gap = intake.gaps().open(since, packet.clock + OpenGaps.PATIENCE, this::giveUp);
            }
        }

        void close() {
            intake.gaps().close(gap);
            gap = null;
        }

        void giveUp() {
            close();
            Envelope packet = requireNonNull(noticed);
            Application known = protocol.isEmpty() ? applications.expected(packet) : applications.named(protocol);
            if (known != null) {
                known.lost(Hole.Cause.TCP_GAP, since, packet.clock, packet);
            } else {
                intake.hole(
                        Hole.Cause.TCP_GAP,
                        since,
                        packet.clock,
                        packet,
                        protocol.isEmpty() ? Set.of() : Set.of(protocol));
            }
        }
    }

    TcpLosses(Intake intake, Applications applications) {
        this.intake = intake;
        this.applications = applications;
    }

    private Direction direction(Flow flow, Envelope packet) {
        Direction direction = flows.get(flow);
        if (direction == null) {
            if (flows.size() == MOST_FLOWS) {
                flows.remove(flows.keySet().iterator().next());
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
     * @return false if its data was seen before
     */
    boolean segment(PdmlPacket pdml, Layer tcp, Envelope packet, String protocol, int messageBytes) {
        Direction own = direction(Flow.of(packet), packet);
        Direction peer = direction(Flow.of(packet).reversed(), packet);
        own.protocol = protocol.isEmpty() ? own.protocol : protocol;
        peer.protocol = peer.protocol.isEmpty() ? protocol : peer.protocol;
        int sequence = (int) pdml.number(tcp, "tcp.seq");
        int length = (int) Math.max(0, pdml.number(tcp, "tcp.len"));
        if (pdml.find(tcp, "tcp.analysis.ack_lost_segment") != null) {
            peer.open((int) pdml.number(tcp, "tcp.ack"), packet.reversed());
        }
        if (pdml.find(tcp, "tcp.analysis.lost_segment") != null) {
            own.open(sequence, packet);
        }
        boolean opening = pdml.number(tcp, "tcp.flags.syn") == 1;
        int end = sequence + length + (opening ? 1 : 0);
        if (own.gap != null && sequence == own.missingFrom && length > 0 && messageBytes >= length) {
            own.missingFrom = end;
            if (end - own.missingTo >= 0) {
                own.close();
            }
        } else if (own.started && !opening && length > 0 && end - own.next <= 0) {
            return own.gap != null && end - own.missingFrom > 0 && sequence - own.missingTo < 0;
        }
        if (!own.started || opening || end - own.next > 0) {
            own.started = true;
            own.next = end;
            own.nextClock = packet.clock;
        }
        return true;
    }
}
