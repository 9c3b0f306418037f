package dev.lookback.transport.tunnel;

import dev.lookback.event.Envelope;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;

/** GTP-U packets that carry user data, called G-PDUs (TS 29.281 §5). */
public final class GtpULayer {
    private GtpULayer() {}

    public static boolean fits(Payload payload) {
        return payload.length() >= 2 && payload.u8(0) >> 4 == 3 && payload.u8(1) == 0xff;
    }

    public static PacketOutcome decode(LayerStack layers, Payload payload, Envelope packet) {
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
}
