package dev.lookback.input.pdml;

import dev.lookback.event.Envelope;
import dev.lookback.input.pdml.PdmlPacket.Layer;
import dev.lookback.transport.Flows;
import dev.lookback.transport.Payload;
import dev.lookback.transport.tunnel.UdpTunnels;
import java.util.ArrayDeque;
import java.util.Deque;

/** Counts the UDP tunnels of a PDML packet in their flows, as in a capture: after what they carry, from the inside out. */
final class TunnelCounter {
    private record Datagram(Envelope outer, Payload payload) {}

    private final Flows flows;
    private final Deque<Datagram> entered = new ArrayDeque<>();
    private boolean carriesIp;

    TunnelCounter(Flows flows) {
        this.flows = flows;
    }

    /** Takes the next layer, whose addresses and ports the envelope has by now. */
    void enter(PdmlPacket pdml, Layer layer, Envelope packet, int missing) {
        carriesIp |= layer.name.equals("ip") || layer.name.equals("ipv6");
        byte[] bytes = layer.name.equals("udp") ? pdml.bytes(layer, "udp.payload") : null;
        if (bytes == null) {
            return;
        }
        Payload payload = Payload.of(bytes, 0, bytes.length, missing);
        if (UdpTunnels.on(packet.sourcePort, payload, packet) != null
                || UdpTunnels.on(packet.destinationPort, payload, packet) != null) {
            entered.push(new Datagram(packet.copy(), payload));
            carriesIp = false;
        }
    }

    /** Ends a packet, whose envelope has the innermost addresses. */
    void count(Envelope packet) {
        while (!entered.isEmpty()) {
            Datagram datagram = entered.pop();
            Envelope inner = packet.copy();
            if (!carriesIp) {
                inner.addresses(null, null);
            }
            flows.carried(datagram.outer(), datagram.payload(), inner);
        }
    }
}
