package dev.lookback.transport.tunnel;

import dev.lookback.event.Envelope;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;

/** Geneve: a header with options and an EtherType, in UDP. */
public final class GeneveLayer {
    public static final int PORT = 6081;

    private GeneveLayer() {}

    public static boolean fits(Payload payload, Envelope packet) {
        return packet.destinationPort == PORT && payload.length() >= 2 && payload.u8(0) >> 6 == 0;
    }

    public static PacketOutcome decode(LayerStack layers, Payload payload, Envelope packet) {
        return layers.etherTypeHeader("Geneve", 8 + 4 * (payload.u8(0) & 0x3f), 2, payload, packet);
    }
}
