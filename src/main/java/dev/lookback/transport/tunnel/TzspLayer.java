package dev.lookback.transport.tunnel;

import dev.lookback.event.Envelope;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;
import dev.lookback.transport.link.EthernetLayer;

/** TZSP, in which routers such as MikroTik's send the frames that they sniff. Its usual port is often changed. */
public final class TzspLayer {
    private static final int HEADER = 4;
    private static final int ETHERNET = 1;
    private static final int PADDING = 0;
    private static final int END = 1;
    private static final int ORIGINAL_LENGTH = 41;
    private static final int ETHERNET_HEADER = 14;

    private TzspLayer() {}

    /** Whether it is version 1, with a received or sent Ethernet frame after well-formed tags. */
    public static boolean fits(Payload payload) {
        return payload.length() > HEADER
                && (payload.u16(0) & 0xfffe) == 0x0100
                && payload.u16(2) == ETHERNET
                && find(END, payload) + ETHERNET_HEADER < payload.length();
    }

    public static PacketOutcome decode(LayerStack layers, Payload payload, Envelope packet) {
        int lengthTag = find(ORIGINAL_LENGTH, payload);
        int original = payload.u8(lengthTag) == ORIGINAL_LENGTH && payload.u8(lengthTag + 1) == 2
                ? payload.u16(lengthTag + 2)
                : 0;
        payload.skip(find(END, payload) + 1);
        payload.missing = Math.max(payload.missing, original - payload.length());
        return EthernetLayer.decode(layers, payload, packet);
    }

    /** The offset of a tag; if it is not there, that of the end of the tags. */
    private static int find(int tag, Payload payload) {
        int at = HEADER;
        while (at + 1 < payload.length() && payload.u8(at) != tag && payload.u8(at) != END) {
            at += payload.u8(at) == PADDING ? 1 : 2 + payload.u8(at + 1);
        }
        return at;
    }
}
