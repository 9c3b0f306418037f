package dev.lookback.generate;

import dev.lookback.event.Transport;

/**
 * The way from one socket to another. TCP connections and SCTP associations are set up when they are first used, and
 * stay, so a flow should have a bounded number of them.
 */
public record Hop(Transport transport, String from, int fromPort, String to, int toPort, int payloadId, int stream) {

    public static Hop udp(String from, int fromPort, String to, int toPort) {
        return new Hop(Transport.UDP, from, fromPort, to, toPort, 0, 0);
    }

    public static Hop tcp(String from, int fromPort, String to, int toPort) {
        return new Hop(Transport.TCP, from, fromPort, to, toPort, 0, 0);
    }

    public static Hop sctp(String from, int fromPort, String to, int toPort, int payloadId) {
        return new Hop(Transport.SCTP, from, fromPort, to, toPort, payloadId, 0);
    }

    public Hop back() {
        return new Hop(transport, to, toPort, from, fromPort, payloadId, stream);
    }

    /** The same association, on another SCTP stream. */
    public Hop onStream(int number) {
        return new Hop(transport, from, fromPort, to, toPort, payloadId, number);
    }
}
