package dev.lookback.transport;

import dev.lookback.event.Address;
import dev.lookback.event.Envelope;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One direction between two sockets. */
public record Flow(
        @Nullable Address source, int sourcePort, @Nullable Address destination, int destinationPort) {

    public static Flow of(Envelope packet) {
        return new Flow(packet.ipSource, packet.sourcePort, packet.ipDestination, packet.destinationPort);
    }

    public Flow reversed() {
        return new Flow(destination, destinationPort, source, sourcePort);
    }

    /** Picks one of a flow and its reverse to stand for both. */
    boolean isForward() {
        return sourcePort != destinationPort
                ? sourcePort < destinationPort
                : source == null || destination == null || Arrays.compare(source.toBytes(), destination.toBytes()) <= 0;
    }
}
