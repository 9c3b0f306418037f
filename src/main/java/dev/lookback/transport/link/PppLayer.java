package dev.lookback.transport.link;

import dev.lookback.event.Envelope;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;

/** PPP, with or without the address and control bytes of HDLC. */
public final class PppLayer {
    private PppLayer() {}

    public static PacketOutcome decode(LayerStack layers, Payload payload, Envelope packet) {
        if (payload.length() < 4) {
            return layers.tooShort("PPP", 4, payload, packet);
        }
        payload.skip(payload.u16(0) == 0xff03 ? 2 : 0);
        // An odd first byte is a protocol number compressed to one byte (RFC 1661 §6.5).
        boolean compressed = payload.u8(0) % 2 == 1;
        int protocol = compressed ? payload.u8(0) : payload.u16(0);
        payload.skip(compressed ? 1 : 2);
        return switch (protocol) {
            case 0x21, 0x57 -> layers.ip(payload, packet);
            case 0x281 -> MplsLayer.decode(layers, payload, packet);
            default -> PacketOutcome.other("PPP control");
        };
    }
}
