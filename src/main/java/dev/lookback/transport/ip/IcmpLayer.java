package dev.lookback.transport.ip;

import dev.lookback.event.Envelope;
import dev.lookback.event.Transport;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.transport.ApplicationProtocols;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;
import java.util.Set;

/** ICMP and ICMPv6. An error about a packet of a known protocol is passed on; what it quotes is not a new message. */
public final class IcmpLayer {
    private static final PacketOutcome ICMP = PacketOutcome.other("ICMP");
    private static final Set<Integer> V4_ERRORS = Set.of(3, 11, 12);
    private static final Set<Integer> V6_ERRORS = Set.of(1, 2, 3, 4);
    private static final int HEADER = 8;
    private static final int PORTS = 4;
    private static final int UDP_HEADER = 8;

    private IcmpLayer() {}

    public static PacketOutcome decode(ApplicationProtocols applications, Payload payload, Envelope packet) {
        if (payload.length() < HEADER + 20 + PORTS) {
            return ICMP;
        }
        boolean v6 = payload.u8(HEADER) >> 4 == 6;
        int ports = HEADER + (v6 ? 40 : 4 * (payload.u8(HEADER) & 0xf));
        int protocol = payload.u8(HEADER + (v6 ? 6 : 9));
        boolean laterFragment = !v6 && (payload.u16(HEADER + 6) & 0x1fff) != 0;
        boolean sameVersion = packet.ipSource != null && packet.ipSource.isIpv6() == v6;
        if (sameVersion
                && (v6 ? V6_ERRORS : V4_ERRORS).contains(payload.u8(0))
                && (protocol == LayerStack.UDP || protocol == LayerStack.SCTP)
                && !laterFragment
                && ports >= HEADER + 20
                && payload.length() >= ports + PORTS) {
            Envelope quoted = packet.copy();
            quoted.ports(
                    protocol == LayerStack.UDP ? Transport.UDP : Transport.SCTP,
                    payload.u16(ports),
                    payload.u16(ports + 2));
            int content =
                    protocol == LayerStack.UDP ? Math.min(payload.end, payload.at + ports + UDP_HEADER) : payload.end;
            applications.deliveryError(
                    packet,
                    Payload.of(payload.bytes, payload.at, payload.at + ports + PORTS, 0),
                    quoted,
                    Payload.of(payload.bytes, content, payload.end, 0));
        }
        return ICMP;
    }
}
