package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.event.Envelope;
import dev.lookback.event.address.Address;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Two neighbours on the path of a dialog, from the side of one party to that of the other. Ports count only between nodes
 * with one address, since a node may send from any port.
 */
record Hop(@Nullable Address near, int nearPort, @Nullable Address far, int farPort) {

    /** The hop of a packet, which comes from the near end or from the far one. */
    static Hop of(Envelope packet, boolean fromNear) {
        return fromNear
                ? new Hop(packet.source, packet.sourcePort, packet.destination, packet.destinationPort)
                : new Hop(packet.destination, packet.destinationPort, packet.source, packet.sourcePort);
    }

    boolean isSame(Hop other) {
        return Objects.equals(near, other.near)
                && Objects.equals(far, other.far)
                && (!Objects.equals(near, far) || (nearPort == other.nearPort && farPort == other.farPort));
    }
}
