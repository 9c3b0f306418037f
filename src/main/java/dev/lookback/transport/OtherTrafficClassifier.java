package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.Transport;
import dev.lookback.stream.PacketOutcome;
import java.util.Map;

/** Names traffic that is of no protocol with a definition, so that a report can say what a trace did hold. */
public final class OtherTrafficClassifier {
    private static final PacketOutcome TLS = PacketOutcome.encrypted("TLS");
    private static final PacketOutcome DTLS = PacketOutcome.encrypted("DTLS");
    private static final PacketOutcome RTP = PacketOutcome.other("RTP or RTCP");
    private static final PacketOutcome STUN = PacketOutcome.other("STUN");
    private static final int STUN_COOKIE = 0x2112a442;
    private static final int TLS_HEADER = 5;
    private static final int LONGEST_TLS_RECORD = (1 << 14) + 2048;
    private static final Map<Integer, String> DATABASES =
            Map.of(3306, "MySQL", 5432, "PostgreSQL", 6379, "Redis", 27017, "MongoDB");

    private OtherTrafficClassifier() {}

    static PacketOutcome datagram(LayerStack layers, Payload payload, Envelope packet) {
        boolean datagramTls = startsDtlsRecord(payload);
        if (datagramTls || areTlsRecords(payload)) {
            PacketOutcome fate = encrypted(layers.applications, packet);
            return datagramTls ? DTLS : fate;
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
    public static PacketOutcome encrypted(ApplicationProtocols applications, Envelope packet) {
        ApplicationProtocol hidden = applications.expectedInsideTls(packet);
        if (hidden != null) {
            hidden.lost(Hole.Cause.ENCRYPTED, packet.clock, packet.clock, packet);
            return TLS;
        }
        // Advice to decrypt a database's traffic would mislead.
        return DATABASES.containsKey(serverPort(packet)) ? byPort(packet) : TLS;
    }

    /** Three bytes are a weak sign, so each record's length has to lead to the next record (RFC 8446 §5). */
    static boolean areTlsRecords(Payload data) {
        for (int at = 0; at + TLS_HEADER <= data.length(); at += TLS_HEADER + data.u16(at + 3)) {
            boolean version = data.u8(at + 1) == 3 && data.u8(at + 2) <= 4;
            if (!isContentType(data.u8(at)) || !version || data.u16(at + 3) > LONGEST_TLS_RECORD) {
                return false;
            }
        }
        return data.length() >= TLS_HEADER;
    }

    private static boolean startsDtlsRecord(Payload data) {
        return data.length() >= TLS_HEADER
                && isContentType(data.u8(0))
                && (data.u16(1) == 0xfeff || data.u16(1) == 0xfefd);
    }

    private static boolean isContentType(int type) {
        return type >= 20 && type <= 23;
    }

    private static int serverPort(Envelope packet) {
        return Math.min(packet.sourcePort, packet.destinationPort);
    }

    static PacketOutcome byPort(Envelope packet) {
        int port = serverPort(packet);
        return PacketOutcome.other(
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
                    default -> DATABASES.getOrDefault(port, packet.transport.name() + " port " + port);
                });
    }
}
