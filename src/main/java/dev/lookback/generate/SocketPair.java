package dev.lookback.generate;

import dev.lookback.event.Transport;

/**
 * One direction between two sockets. TCP connections and SCTP associations are set up on first use and never closed, so
 * a flow should use a bounded number of them.
 */
public record SocketPair(
        Transport transport, String from, int fromPort, String to, int toPort, int payloadId, int stream) {

    public static SocketPair udp(String from, int fromPort, String to, int toPort) {
        return new SocketPair(Transport.UDP, from, fromPort, to, toPort, 0, 0);
    }

    public static SocketPair tcp(String from, int fromPort, String to, int toPort) {
        return new SocketPair(Transport.TCP, from, fromPort, to, toPort, 0, 0);
    }

    public static SocketPair sctp(String from, int fromPort, String to, int toPort, int payloadId) {
        return new SocketPair(Transport.SCTP, from, fromPort, to, toPort, payloadId, 0);
    }

    public SocketPair back() {
        return new SocketPair(transport, to, toPort, from, fromPort, payloadId, stream);
    }

    /** The same association, on another SCTP stream. */
    public SocketPair onStream(int number) {
        return new SocketPair(transport, from, fromPort, to, toPort, payloadId, number);
    }
}
