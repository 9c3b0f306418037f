package dev.lookback.transport.link;

import dev.lookback.event.Envelope;
import dev.lookback.event.Transport;
import dev.lookback.event.address.Address;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.support.Bytes;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;

/** Wireshark's "exported PDU" link type: tags that name a dissector, addresses and ports, and then one payload. */
public final class ExportedPduLayer {
    private static final int DISSECTOR = 12;
    private static final int HEURISTIC_DISSECTOR = 13;
    private static final int IPV4_SOURCE = 20;
    private static final int IPV4_DESTINATION = 21;
    private static final int IPV6_SOURCE = 22;
    private static final int IPV6_DESTINATION = 23;
    private static final int PORT_TYPE = 24;
    private static final int SOURCE_PORT = 25;
    private static final int DESTINATION_PORT = 26;
    private static final Transport[] PORT_TYPES = {Transport.NONE, Transport.SCTP, Transport.TCP, Transport.UDP};

    private ExportedPduLayer() {}

    public static PacketOutcome decode(LayerStack layers, Payload payload, Envelope packet) {
        String dissector = "";
        for (int tag = -1; tag != 0; ) {
            int length = payload.length() < 4 ? 0 : payload.u16(2);
            if (payload.length() < 4 + length) {
                return layers.tooShort("exported PDU", 4 + length, payload, packet);
            }
            tag = payload.u16(0);
            payload.skip(4);
            if (tag == DISSECTOR || tag == HEURISTIC_DISSECTOR) {
                dissector = Bytes.string(
                        payload.bytes, payload.at, Bytes.find(payload.bytes, payload.at, payload.at + length, '\0'));
            } else {
                readTag(layers, packet, tag, length, payload);
            }
            payload.skip(length);
        }
        packet.source = packet.ipSource;
        packet.destination = packet.ipDestination;
        return dissect(layers, dissector, payload, packet);
    }

    private static void readTag(LayerStack layers, Envelope packet, int tag, int length, Payload value) {
        if (length != (tag == IPV6_SOURCE || tag == IPV6_DESTINATION ? 16 : 4)) {
            return;
        }
        switch (tag) {
            case IPV4_SOURCE -> packet.ipSource = Address.of(value.bytes, value.at, 4);
            case IPV4_DESTINATION -> packet.ipDestination = Address.of(value.bytes, value.at, 4);
            case IPV6_SOURCE -> packet.ipSource = layers.addresses.v6(value.bytes, value.at);
            case IPV6_DESTINATION -> packet.ipDestination = layers.addresses.v6(value.bytes, value.at);
            case PORT_TYPE ->
                packet.transport = value.u8(3) < PORT_TYPES.length ? PORT_TYPES[value.u8(3)] : Transport.NONE;
            case SOURCE_PORT -> packet.sourcePort = value.u16(2);
            case DESTINATION_PORT -> packet.destinationPort = value.u16(2);
            default -> {}
        }
    }

    private static PacketOutcome dissect(LayerStack layers, String dissector, Payload payload, Envelope packet) {
        if (dissector.equals("ip") || dissector.equals("ipv6")) {
            return layers.ip(payload, packet);
        }
        if (dissector.startsWith("eth")) {
            return EthernetLayer.decode(layers, payload, packet);
        }
        // Decrypted TLS records are exported as they came, so one may hold several messages or part of one.
        if (dissector.endsWith(".tcp") || dissector.endsWith("_tcp") || dissector.startsWith("http")) {
            return layers.orderedTcpPayload(payload, packet);
        }
        ApplicationProtocol application = layers.applications.named(dissector);
        PacketOutcome outcome = application != null
                ? application.deliver(packet, payload)
                : layers.applications.datagram(packet, payload);
        return outcome != null
                ? outcome
                : PacketOutcome.other("exported " + (dissector.isEmpty() ? "PDUs" : dissector));
    }
}
