package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.event.address.Address;
import java.util.Arrays;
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
        return ((Objects.hashCode(source) * 31 + sourcePort) * 31 + Objects.hashCode(destination)) * 31
                + destinationPort;
    }

    /** True for exactly one of a flow and its reverse. That one is the key of the connection. */
    public boolean isForward() {
        return sourcePort != destinationPort
                ? sourcePort < destinationPort
                : source == null || destination == null || Arrays.compare(source.toBytes(), destination.toBytes()) <= 0;
    }
}
