package dev.lookback.event;

import dev.lookback.event.address.Address;
import org.jspecify.annotations.Nullable;

/**
 * What the layers below a message say about it. One envelope is reused for every packet and filled in from the
 * outside in, so that the innermost addresses stay; whoever needs it later takes a {@link #copy}.
 */
public final class Envelope {
    /** The value of a number that the packet does not have. */
    public static final int ABSENT = -1;

    /** The input, counted from 0. */
    public int file;

    public long frame;
    /** Nanoseconds since 1970. */
    public long time;
    /** The time on a clock that never steps back, which is what windows are measured on. */
    public long clock;
    /** How far {@link #clock} was put back, because the packet's acknowledgement was captured before it. */
    public long putBack;

    /** How many packets came before this one, in all inputs. */
    public long ordinal;

    /** The interface of the input that captured it. */
    public int tap = ABSENT;

    public int frameLength = ABSENT;
    public int vlan = ABSENT;
    public long teid = ABSENT;
    public @Nullable Address ipSource;
    public @Nullable Address ipDestination;
    public int hopLimit = ABSENT;
    public int dscp = ABSENT;
    public int ipId;
    /** Who sent the message: mostly {@link #ipSource}, but a point code, or a multi-homed node's first address. */
    public @Nullable Address source;

    public @Nullable Address destination;
    public Transport transport = Transport.NONE;
    public int sourcePort = ABSENT;
    public int destinationPort = ABSENT;
    public int stream = ABSENT;
    public long payloadId = ABSENT;
    /** Whether the message was captured bare, on a link whose two ends cannot be told apart. */
    public boolean bare;

    /** Forgets all but the packet's place in the trace. */
    public void clearLayers() {
        vlan = ABSENT;
        teid = ABSENT;
        addresses(null, null);
    }

    /** Enters an IP header, which makes any transport header seen so far that of a tunnel. */
    public void addresses(@Nullable Address from, @Nullable Address to) {
        ipSource = from;
        ipDestination = to;
        source = from;
        destination = to;
        hopLimit = ABSENT;
        dscp = ABSENT;
        ipId = 0;
        ports(Transport.NONE, ABSENT, ABSENT);
    }

    public void ports(Transport carrier, int from, int to) {
        transport = carrier;
        sourcePort = from;
        destinationPort = to;
        stream = ABSENT;
        payloadId = ABSENT;
    }

    public boolean hasPort(int port) {
        return sourcePort == port || destinationPort == port;
    }

    public Envelope copy() {
        Envelope copy = new Envelope();
        copy.set(this);
        return copy;
    }

    public boolean isLaterThan(Envelope other) {
        return clock != other.clock ? clock > other.clock : ordinal > other.ordinal;
    }

    /** This envelope or, if it is later than the other, a copy that stands just before that in the stream. */
    public Envelope noLaterThan(Envelope other) {
        if (!isLaterThan(other)) {
            return this;
        }
        Envelope earlier = copy();
        earlier.putBack += clock - other.clock;
        earlier.clock = other.clock;
        earlier.ordinal = other.ordinal - 1;
        return earlier;
    }

    /** A copy with the two ends swapped. */
    public Envelope reversed() {
        Envelope reversed = copy();
        reversed.ipSource = ipDestination;
        reversed.ipDestination = ipSource;
        reversed.source = destination;
        reversed.destination = source;
        reversed.sourcePort = destinationPort;
        reversed.destinationPort = sourcePort;
        return reversed;
    }

    public void set(Envelope other) {
        file = other.file;
        frame = other.frame;
        time = other.time;
        clock = other.clock;
        putBack = other.putBack;
        ordinal = other.ordinal;
        tap = other.tap;
        frameLength = other.frameLength;
        vlan = other.vlan;
        teid = other.teid;
        ipSource = other.ipSource;
        ipDestination = other.ipDestination;
        hopLimit = other.hopLimit;
        dscp = other.dscp;
        ipId = other.ipId;
        source = other.source;
        destination = other.destination;
        transport = other.transport;
        sourcePort = other.sourcePort;
        destinationPort = other.destinationPort;
        stream = other.stream;
        payloadId = other.payloadId;
        bare = other.bare;
    }
}
