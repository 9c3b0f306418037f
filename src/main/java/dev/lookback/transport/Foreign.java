package dev.lookback.transport;

import dev.lookback.event.Bytes;
import dev.lookback.event.Envelope;
import dev.lookback.event.Fate;
import dev.lookback.event.Hole;
import dev.lookback.event.Transport;

/** Names traffic that is of no protocol with a definition, so that a report can say what a trace did hold. */
public final class Foreign {
    private static final Fate TLS = Fate.encrypted("TLS");
    private static final Fate DTLS = Fate.encrypted("DTLS");
    private static final Fate RTP = Fate.other("RTP or RTCP");
    private static final Fate STUN = Fate.other("STUN");
    private static final int STUN_COOKIE = 0x2112a442;

    private Foreign() {}

    static Fate datagram(Layers layers, Payload payload, Envelope packet) {
        if (startsTlsRecord(payload.bytes, payload.at, payload.end)) {
            encrypted(layers.applications, packet);
            return payload.u8(1) == 3 ? TLS : DTLS;
        }
        if (payload.length() >= 20 && payload.i32(4) == STUN_COOKIE) {
            return STUN;
        }
        boolean media = packet.transport == Transport.UDP
                && payload.length() >= 8
                && payload.u8(0) >> 6 == 2
                && Math.min(packet.sourcePort, packet.destinationPort) > 1023
                && !packet.hasPort(5355);
        return media ? RTP : byPort(packet);
    }

    /** Counts TLS, which is a hole only on a port where it is known to hide a protocol: most is just the web. */
    public static Fate encrypted(Applications applications, Envelope packet) {
        Application hidden = applications.expectedInsideTls(packet);
        if (hidden != null) {
            hidden.lost(Hole.Cause.ENCRYPTED, packet.clock, packet.clock, packet);
        }
        return TLS;
    }

    static boolean startsTlsRecord(byte[] bytes, int from, int to) {
        if (to - from < 5 || bytes[from] < 20 || bytes[from] > 23) {
            return false;
        }
        int version = Bytes.u16(bytes, from + 1);
        return (version >= 0x0300 && version <= 0x0304) || version == 0xfeff || version == 0xfefd;
    }

    static Fate byPort(Envelope packet) {
        int port = Math.min(packet.sourcePort, packet.destinationPort);
        return Fate.other(
                switch (port) {
                    case 22 -> "SSH";
                    case 53, 5353 -> "DNS";
                    case 67, 68, 546 -> "DHCP";
                    case 80 -> "HTTP";
                    case 123 -> "NTP";
                    case 161, 162 -> "SNMP";
                    case 500, 4500 -> "IKE";
                    case 2152 -> "GTP-U signalling";
                    case Envelope.ABSENT -> "payloads of no known protocol";
                    default -> packet.transport.name() + " port " + port;
                });
    }
}
