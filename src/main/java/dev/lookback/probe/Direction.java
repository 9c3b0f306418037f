package dev.lookback.probe;

import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a trace shows of the messages from one node to another, on any ports. */
final class Direction {
    final Endpoint source;
    final Endpoint destination;

    /** The way back. Between two ports of one node, it is this same object. */
    Direction reverse = this;

    @Nullable
    Message first;

    String lastOnUdp = "";
    final Set<String> protocolsOnUdp = new HashSet<>(2);
    final ExchangeCounts exchanges = new ExchangeCounts();

    /** How many of its messages show that their sender heard from its peer, and the first of them. */
    long signsOfAnswers;

    @Nullable
    Message firstSign;

    /** Whether a TCP or SCTP acknowledgement showed data that the trace lacks. */
    boolean hasGap;

    /** Whether the network returned an error for a message to this direction's destination. */
    boolean hasDeliveryError;

    /** Of the requests that were answered on the way back: how many, their shortest delay, and the sum of the
     * delays' binary logarithms. A few very slow answers would spoil a plain mean. */
    long roundTrips;

    long shortestDelay = Long.MAX_VALUE;
    long totalLogDelay;

    Direction(Endpoint source, Endpoint destination) {
        this.source = source;
        this.destination = destination;
    }

    boolean isEmpty() {
        return first == null;
    }

    boolean isLoop() {
        return source.equals(destination);
    }

    void addSign(Message sign) {
        signsOfAnswers++;
        firstSign = firstSign == null || sign.clock() < firstSign.clock() ? sign : firstSign;
    }

    void addRoundTrip(long delay) {
        roundTrips++;
        shortestDelay = Math.min(shortestDelay, delay);
        totalLogDelay += Long.SIZE - Long.numberOfLeadingZeros(delay);
    }

    @Override
    public String toString() {
        return "from " + source.shown() + " to " + destination.shown();
    }
}
