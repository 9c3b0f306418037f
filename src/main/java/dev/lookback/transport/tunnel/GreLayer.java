package dev.lookback.transport.tunnel;

import dev.lookback.event.Envelope;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;
import dev.lookback.transport.link.EthernetLayer;
import dev.lookback.transport.link.PppLayer;

/** GRE (RFC 2784, 2890), and the ERSPAN headers that mirror ports put in it. */
public final class GreLayer {
    private static final int CHECKSUM = 0x8000;
    private static final int KEY = 0x2000;
    private static final int SEQUENCE = 0x1000;
    private static final int ACKNOWLEDGEMENT = 0x0080;
    private static final int ERSPAN_1_OR_2 = 0x88be;
    private static final int ERSPAN_3 = 0x22eb;
    private static final int PPP = 0x880b;

    private GreLayer() {}

    public static PacketOutcome decode(LayerStack layers, Payload payload, Envelope packet) {
        int flags = payload.length() < 4 ? 0 : payload.u16(0);
        int length = 4 + 4 * Integer.bitCount(flags & (CHECKSUM | KEY | SEQUENCE | ACKNOWLEDGEMENT));
        if (payload.length() < length) {
            return layers.tooShort("GRE", length, payload, packet);
        }
        int type = payload.u16(2);
        payload.skip(length);
        return switch (type) {
            // Type I has no sequence number and no header of its own.
            case ERSPAN_1_OR_2 ->
                layers.skipHeader("ERSPAN", (flags & SEQUENCE) == 0 ? 0 : 8, EthernetLayer::decode, payload, packet);
            case ERSPAN_3 -> erspan3(layers, payload, packet);
            case PPP -> PppLayer.decode(layers, payload, packet);
            default -> layers.etherType(type, payload, packet);
        };
    }

    private static PacketOutcome erspan3(LayerStack layers, Payload payload, Envelope packet) {
        int last = payload.length() < 12 ? 0 : payload.u16(10);
        boolean platformHeader = (last & 1) != 0;
        boolean bareIp = (last >> 10 & 0x1f) == 2;
        return layers.skipHeader(
                "ERSPAN", platformHeader ? 20 : 12, bareIp ? LayerStack::ip : EthernetLayer::decode, payload, packet);
    }
}
