package dev.lookback.transport.tunnel;

import dev.lookback.event.Envelope;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.transport.Layer;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;
import dev.lookback.transport.link.EthernetLayer;
import org.jspecify.annotations.Nullable;

/** The tunnels that run on UDP ports of their own: GTP-U, VXLAN and Geneve. */
public final class UdpTunnels {
    private UdpTunnels() {}

    /** The tunnel on this port. Null if there is none, or the payload does not start with that tunnel's header. */
    public static @Nullable Layer on(int port, Payload payload, Envelope packet) {
        if (payload.length() < 2) {
            return null;
        }
        return switch (port) {
            case 2152 -> payload.u8(0) >> 4 == 3 && payload.u8(1) == 0xff ? UdpTunnels::gtpU : null;
            case 4789, 8472 -> (payload.u8(0) & 0x78) == 0x08 ? UdpTunnels::vxlan : null;
            case 6081 -> packet.destinationPort == port && payload.u8(0) >> 6 == 0 ? UdpTunnels::geneve : null;
            default -> null;
        };
    }

    /** GTP-U packets that carry user data, called G-PDUs (TS 29.281 §5). */
    private static PacketOutcome gtpU(LayerStack layers, Payload payload, Envelope packet) {
        int flags = payload.u8(0);
        int length = (flags & 0x07) == 0 ? 8 : 12;
        // Each extension header starts with its length and ends with the type of the next.
        while ((flags & 0x04) != 0 && length <= payload.length() && payload.u8(length - 1) != 0) {
            length += 4 * Math.max(1, length < payload.length() ? payload.u8(length) : 1);
        }
        if (payload.length() < length) {
            return layers.tooShort("GTP-U", length, payload, packet);
        }
        packet.teid = payload.i32(4) & 0xffffffffL;
        return layers.ip(payload.skip(length), packet);
    }

    private static PacketOutcome vxlan(LayerStack layers, Payload payload, Envelope packet) {
        return layers.skipHeader("VXLAN", 8, EthernetLayer::decode, payload, packet);
    }

    /** Geneve's header has options and an EtherType. */
    private static PacketOutcome geneve(LayerStack layers, Payload payload, Envelope packet) {
        return layers.etherTypeHeader("Geneve", 8 + 4 * (payload.u8(0) & 0x3f), 2, payload, packet);
    }
}
