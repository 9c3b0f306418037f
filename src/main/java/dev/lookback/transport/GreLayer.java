package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.stream.PacketOutcome;

/** GRE (RFC 2784, 2890), and the ERSPAN headers that mirror ports put in it. */
final class GreLayer implements Layer {
    private static final int CHECKSUM = 0x8000;
    private static final int KEY = 0x2000;
    private static final int SEQUENCE = 0x1000;
    private static final int ACKNOWLEDGEMENT = 0x0080;
    private static final int ERSPAN_1_OR_2 = 0x88be;
    private static final int ERSPAN_3 = 0x22eb;
    private static final int PPP = 0x880b;

    private final LayerStack layers;

    GreLayer(LayerStack layers) {
        this.layers = layers;
    }

    @Override
    public PacketOutcome decode(Payload payload, Envelope packet) {
        return layers.tunnelled(this::inside, payload, packet);
    }

    private PacketOutcome inside(Payload payload, Envelope packet) {
        int flags = payload.length() < 4 ? 0 : payload.u16(0);
        int length = 4 + 4 * Integer.bitCount(flags & (CHECKSUM | KEY | SEQUENCE | ACKNOWLEDGEMENT));
        if (payload.length() < length) {
            return layers.tooShort("GRE", length, payload, packet);
        }
        int type = payload.u16(2);
        payload.skip(length);
        return switch (type) {
            // Type I has no sequence number and no header of its own.
            case ERSPAN_1_OR_2 -> mirrored((flags & SEQUENCE) == 0 ? 0 : 8, layers.ethernet, payload, packet);
            case ERSPAN_3 -> erspan3(payload, packet);
            case PPP -> layers.ethernet.ppp(payload, packet);
            default -> layers.ethernet.ofType(type, payload, packet);
        };
    }

    private PacketOutcome erspan3(Payload payload, Envelope packet) {
        int last = payload.length() < 12 ? 0 : payload.u16(10);
        boolean platformHeader = (last & 1) != 0;
        boolean bareIp = (last >> 10 & 0x1f) == 2;
        return mirrored(platformHeader ? 20 : 12, bareIp ? layers.ip : layers.ethernet, payload, packet);
    }

    private PacketOutcome mirrored(int header, Layer frame, Payload payload, Envelope packet) {
        return payload.length() < header
                ? layers.tooShort("ERSPAN", header, payload, packet)
                : frame.decode(payload.skip(header), packet);
    }
}
