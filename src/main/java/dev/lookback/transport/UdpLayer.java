package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.event.Transport;
import dev.lookback.stream.PacketOutcome;
import org.jspecify.annotations.Nullable;

/** UDP, and the tunnels that run over it. A tunnel needs both its port and a header that fits. */
final class UdpLayer implements Layer {
    private static final int HEADER = 8;
    private static final int GTP_U = 2152;
    private static final int VXLAN = 4789;
    private static final int LINUX_VXLAN = 8472;
    private static final int GENEVE = 6081;
    private static final int NAT_TRAVERSAL = 4500;
    private static final int SCTP_OVER_UDP = 9899;

    private final LayerStack layers;

    UdpLayer(LayerStack layers) {
        this.layers = layers;
    }

    @Override
    public PacketOutcome decode(Payload payload, Envelope packet) {
        if (payload.length() < HEADER) {
            return layers.tooShort("UDP", HEADER, payload, packet);
        }
        packet.ports(Transport.UDP, payload.u16(0), payload.u16(2));
        int length = payload.u16(4);
        if (length >= HEADER) {
            payload.limit(length);
        }
        payload.skip(HEADER);
        PacketOutcome fate = tunnel(payload, packet);
        if (fate == null) {
            fate = layers.applications.datagram(packet, payload);
        }
        return fate != null ? fate : unrecognised(payload, packet);
    }

    private @Nullable PacketOutcome tunnel(Payload payload, Envelope packet) {
        int first = payload.length() < 2 ? -1 : payload.u16(0);
        if (first >> 12 == 3 && (first & 0xff) == 0xff && packet.hasPort(GTP_U)) {
            return layers.tunnelled(this::gtpU, payload, packet);
        }
        if ((first & 0x7800) == 0x0800 && (packet.hasPort(VXLAN) || packet.hasPort(LINUX_VXLAN))) {
            return layers.tunnelled(this::vxlan, payload, packet);
        }
        if (packet.destinationPort == GENEVE && first >> 14 == 0) {
            return layers.tunnelled(this::geneve, payload, packet);
        }
        return HepDecoder.starts(payload.bytes, payload.at, payload.end) ? layers.hep.deliver(packet, payload) : null;
    }

    /** These two have no mark of their own, so they are tried only after the protocols that have. */
    private PacketOutcome unrecognised(Payload payload, Envelope packet) {
        if (packet.hasPort(NAT_TRAVERSAL) && payload.length() >= 16 && payload.i32(0) != 0) {
            return layers.nested(layers.esp, payload, packet);
        }
        return packet.hasPort(SCTP_OVER_UDP)
                ? layers.sctp.decode(payload, packet)
                : OtherTrafficClassifier.datagram(layers, payload, packet);
    }

    /** A G-PDU (TS 29.281 §5). Each extension header starts with its length and ends with the type of the next. */
    private PacketOutcome gtpU(Payload payload, Envelope packet) {
        int flags = payload.u8(0);
        int length = (flags & 0x07) == 0 ? 8 : 12;
        while ((flags & 0x04) != 0 && length <= payload.length() && payload.u8(length - 1) != 0) {
            length += 4 * Math.max(1, length < payload.length() ? payload.u8(length) : 1);
        }
        if (payload.length() < length) {
            return layers.tooShort("GTP-U", length, payload, packet);
        }
        packet.teid = payload.i32(4) & 0xffffffffL;
        return layers.ip.decode(payload.skip(length), packet);
    }

    private PacketOutcome vxlan(Payload payload, Envelope packet) {
        return payload.length() < 8
                ? layers.tooShort("VXLAN", 8, payload, packet)
                : layers.ethernet.decode(payload.skip(8), packet);
    }

    private PacketOutcome geneve(Payload payload, Envelope packet) {
        int length = 8 + 4 * (payload.u8(0) & 0x3f);
        if (payload.length() < length) {
            return layers.tooShort("Geneve", length, payload, packet);
        }
        int type = payload.u16(2);
        return layers.ethernet.ofType(type, payload.skip(length), packet);
    }
}
