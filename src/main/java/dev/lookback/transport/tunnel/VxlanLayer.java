package dev.lookback.transport.tunnel;

import dev.lookback.event.Envelope;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;
import dev.lookback.transport.link.EthernetLayer;

/** VXLAN: Ethernet frames in UDP. */
public final class VxlanLayer {
    private VxlanLayer() {}

    public static boolean fits(Payload payload) {
        return payload.length() >= 2 && (payload.u8(0) & 0x78) == 0x08;
    }

    public static PacketOutcome decode(LayerStack layers, Payload payload, Envelope packet) {
        return layers.skipHeader("VXLAN", 8, EthernetLayer::decode, payload, packet);
    }
}
