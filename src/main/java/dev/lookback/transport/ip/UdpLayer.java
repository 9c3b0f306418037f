package dev.lookback.transport.ip;

import dev.lookback.event.Envelope;
import dev.lookback.event.Transport;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;

/** UDP. */
public final class UdpLayer {
    private static final int HEADER = 8;

    private UdpLayer() {}

    public static PacketOutcome decode(LayerStack layers, Payload payload, Envelope packet) {
        if (payload.length() < HEADER) {
            return layers.tooShort("UDP", HEADER, payload, packet);
        }
        packet.ports(Transport.UDP, payload.u16(0), payload.u16(2));
        int length = payload.u16(4);
        return layers.udpPayload((length < HEADER ? payload : payload.limit(length)).skip(HEADER), packet);
    }
}
