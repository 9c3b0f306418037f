package dev.lookback.probe;

import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a trace shows of the messages from one node to another, on any ports. */
final class Direction {
    final Endpoint source;
    final Endpoint destination;

    /** What {@link DirectionTable} finds it by, and whether that is two IPv4 addresses. */
    final long code;

    final boolean ipv4;

    /** False if its link came after the limit of the table. */
    boolean surveyed;

    /** The way back. Between two ports of one node, it is this same object. */
    Direction reverse = this;

    @Nullable
    Message first;

    List<String> protocolsOnUdp = List.of();

    /** Whether one of its requests was answered, or one of its answers had a request. */
    boolean hasPair;

    /** Of its messages that are not paired. */
    final ExchangeCounts exchanges = new ExchangeCounts();

    /** How many of its messages show that their sender heard from its peer, and the first of them. */
    long signsOfAnswers;

    @Nullable
    Message firstSign;

    /** Whether a TCP or SCTP acknowledgement showed data that the trace lacks. */
    boolean hasGap;

    /** Whether one of its requests was sent once, and had no answer to acknowledge. */
    boolean hasIgnoredRequest;

    /** Whether the network returned an error for a message to this direction's destination. */
    boolean hasDeliveryError;

    /** Of the requests that were answered on the way back: how many, their shortest delay, and the sum of the
     * delays' binary logarithms. A few very slow answers would spoil a plain mean. */
    long roundTrips;

    long shortestDelay = Long.MAX_VALUE;
    long totalLogDelay;

    Direction(Endpoint source, Endpoint destination, long code, boolean ipv4) {
        this.code = code;
        this.ipv4 = ipv4;
        this.source = source;
        this.destination = destination;
    }

    boolean isEmpty() {
        return first == null;
    }

    boolean isLoop() {
        return source.equals(destination);
    }

    void addProtocolOnUdp(String protocol) {
        if (protocolsOnUdp.isEmpty()) {
            protocolsOnUdp = List.of(protocol);
        } else if (!protocolsOnUdp.contains(protocol)) {
            protocolsOnUdp =
                    Stream.concat(protocolsOnUdp.stream(), Stream.of(protocol)).toList();
        }
    }

    void addSign(Message sign) {
        signsOfAnswers++;
        firstSign = firstSign == null || sign.clock() < firstSign.clock() ? Witness.of(sign) : firstSign;
    }

    void addRoundTrip(long delay) {
        addRoundTrips(1, delay, log(delay));
    }

    void addRoundTrips(long count, long shortest, long totalLog) {
        roundTrips += count;
        shortestDelay = Math.min(shortestDelay, shortest);
        totalLogDelay += totalLog;
    }

    static int log(long delay) {
        return Long.SIZE - Long.numberOfLeadingZeros(delay);
    }

    @Override
    public String toString() {
        return "from " + source.shown() + " to " + destination.shown();
    }
}
