package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.event.address.Address;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One direction between two sockets. */
public record FlowKey(
        @Nullable Address source, int sourcePort, @Nullable Address destination, int destinationPort) {

    public static FlowKey of(Envelope packet) {
        return new FlowKey(packet.ipSource, packet.sourcePort, packet.ipDestination, packet.destinationPort);
    }

    public FlowKey reversed() {
        return new FlowKey(destination, destinationPort, source, sourcePort);
    }

    /** True for exactly one of a flow and its reverse. That one is the key of the connection. */
    public boolean isForward() {
        if (sourcePort != destinationPort || source == null || destination == null) {
            return sourcePort <= destinationPort;
        }
        int order = Integer.compare(source.hashCode(), destination.hashCode());
        return (order != 0 ? order : source.toString().compareTo(destination.toString())) <= 0;
    }

    // These two are written out because the JVM is slow to set up a record's own, which shows in a short run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FlowKey flow
                && sourcePort == flow.sourcePort
                && destinationPort == flow.destinationPort
                && Objects.equals(source, flow.source)
                && Objects.equals(destination, flow.destination);
    }

    @Override
    public int hashCode() {
        return 31 * Objects.hashCode(source) + Objects.hashCode(destination) + (sourcePort << 16 ^ destinationPort);
    }
}
