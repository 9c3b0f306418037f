package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.event.address.Address;
import java.util.Arrays;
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
        return sourcePort != destinationPort
                ? sourcePort < destinationPort
                : source == null || destination == null || Arrays.compare(source.toBytes(), destination.toBytes()) <= 0;
    }
}
