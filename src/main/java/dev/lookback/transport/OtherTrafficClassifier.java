package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.Transport;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.support.Bytes;
import java.util.Map;

/** Names traffic that no definition covers, so that a report can say what else the trace holds. */
public final class OtherTrafficClassifier {
    private static final PacketOutcome TLS = PacketOutcome.encrypted("TLS");
    private static final PacketOutcome DTLS = PacketOutcome.encrypted("DTLS");
    private static final PacketOutcome RTP = PacketOutcome.other("RTP or RTCP");
    private static final PacketOutcome STUN = PacketOutcome.other("STUN");
    private static final int STUN_COOKIE = 0x2112a442;
    private static final int HTTP2_HEADER = 9;
    private static final int TLS_HEADER = 5;
    private static final int MAX_TLS_RECORD = (1 << 14) + 2048;
    private static final Map<Integer, String> DATABASES =
            Map.of(3306, "MySQL", 5432, "PostgreSQL", 6379, "Redis", 27017, "MongoDB");

    private OtherTrafficClassifier() {}

    public static PacketOutcome datagram(ApplicationProtocols applications, Payload payload, Envelope packet) {
        boolean datagramTls = startsDtlsRecord(payload);
        if (datagramTls || areTlsRecords(payload)) {
            PacketOutcome outcome = encrypted(applications, packet);
            return datagramTls ? DTLS : outcome;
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

    /** Counts a TLS packet. It is a hole only on the TLS port of a known protocol, since most TLS is web traffic. */
    public static PacketOutcome encrypted(ApplicationProtocols applications, Envelope packet) {
        ApplicationProtocol hidden = applications.expectedInsideTls(packet);
        if (hidden != null) {
            hidden.lost(Hole.Cause.ENCRYPTED, packet);
            return TLS;
        }
        // Advice to decrypt a database's traffic would mislead.
        return isOfDatabase(packet) ? byPort(packet) : TLS;
    }

    /** Whether a packet is on the usual port of a database. */
    public static boolean isOfDatabase(Envelope packet) {
        return DATABASES.containsKey(serverPort(packet));
    }

    /** Checks that each record's length leads to the next record (RFC 8446 §5). One header alone may be chance. */
    public static boolean areTlsRecords(Payload data) {
        for (int at = 0; at + TLS_HEADER <= data.length(); at += TLS_HEADER + data.u16(at + 3)) {
            boolean version = data.u8(at + 1) == 3 && data.u8(at + 2) <= 4;
            if (!isContentType(data.u8(at)) || !version || data.u16(at + 3) > MAX_TLS_RECORD) {
                return false;
            }
        }
        return data.length() >= TLS_HEADER;
    }

    /** Whether a segment starts with the preface, or is whole frames among which are HEADERS or SETTINGS (RFC 9113 §3.4, §4.1). */
    public static boolean isHttp2(Payload data) {
        if (data.length() >= 14
                && data.u8(0) == 'P'
                && Bytes.string(data.bytes, data.at, data.at + 14).equals("PRI * HTTP/2.0")) {
            return true;
        }
        boolean typical = false;
        int at = 0;
        while (at + HTTP2_HEADER <= data.length() && data.u8(at + 3) <= 9) {
            int length = data.i32(at) >>> 8;
            int stream = data.i32(at + 5);
            typical |= data.u8(at + 3) == 1
                    ? stream > 0 && stream % 2 == 1
                    : data.u8(at + 3) == 4 && stream == 0 && length % 6 == 0;
            at += HTTP2_HEADER + length;
        }
        return typical && at == data.length();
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

    public static PacketOutcome byPort(Envelope packet) {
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
