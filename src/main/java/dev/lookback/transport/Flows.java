package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.stream.PacketOutcome;
import org.jspecify.annotations.Nullable;

/** The protocols whose datagrams are counted in flows, and are no messages. */
public interface Flows {
    /** Takes a datagram if it continues a known flow; else returns null. It is asked before any other protocol. */
    @Nullable
    PacketOutcome continued(Envelope packet, Payload payload);

    /** Takes a datagram that no other protocol knows. Returns null if it cannot start a flow either. */
    @Nullable
    PacketOutcome unknown(Envelope packet, Payload payload);

    /** Counts a tunnel's datagram, after its content was decoded. {@code inner} has the addresses of that content. */
    void carried(Envelope outer, Payload payload, Envelope inner);
}
