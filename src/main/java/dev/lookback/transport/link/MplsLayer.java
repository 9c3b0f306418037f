package dev.lookback.transport.link;

import dev.lookback.event.Envelope;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;

/** MPLS. It does not name its payload; the first four bits tell IP from an Ethernet pseudowire (RFC 4385). */
public final class MplsLayer {
    private MplsLayer() {}

    public static PacketOutcome decode(LayerStack layers, Payload payload, Envelope packet) {
        for (boolean bottom = false; !bottom; payload.skip(4)) {
            if (payload.length() < 8) {
                return layers.tooShort("MPLS", 8, payload, packet);
            }
            bottom = (payload.u8(2) & 1) != 0;
        }
        int version = payload.u8(0) >> 4;
        if (version == 4 || version == 6) {
            return layers.ip(payload, packet);
        }
        boolean controlWord = payload.u16(0) == 0;
        return layers.nested(EthernetLayer::decode, payload.skip(controlWord ? 4 : 0), packet);
    }
}
