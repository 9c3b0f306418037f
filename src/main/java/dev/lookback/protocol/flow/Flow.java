package dev.lookback.protocol.flow;

import dev.lookback.event.Envelope;
import dev.lookback.event.address.Address;
import dev.lookback.transport.Payload;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The packets from one socket to another that have the same key. */
public final class Flow {
    public static final String START = "start";
    public static final String REPORT = "report";
    public static final String PAUSE = "pause";
    public static final String RESUME = "resume";
    public static final String END = "end";

    /** The most packets that wait for their flow to be confirmed. */
    static final int MAX_HELD = 12;

    /** A packet that waits. */
    record Held(Envelope packet, Payload payload) {}

    /** The layers of its first packet, and the place in the trace of its latest. */
    final Envelope last;

    final long key;
    final long firstClock;
    final int hash;

    // These repeat what is in the envelope. With a thousand flows, each object that a packet reads is a cache miss.
    private final long ipv4Ends;
    private final int sourcePort;
    private final int destinationPort;
    long lastClock;

    /** The next in its bucket of the {@link FlowTable}. */
    @Nullable
    Flow next;

    /** Null once the flow is confirmed. */
    @Nullable
    List<Held> held = new ArrayList<>(2);

    /** How many of the held packets continue one another. */
    int inOrder;

    boolean removed;
    long number;
    long packets;
    long bytes;
    long nextReport;
    long silence;

    @Nullable
    SequenceMeter sequence;

    FlowAnalysis.@Nullable Observer observer;

    @Nullable
    Address innerSource;

    @Nullable
    Address innerDestination;

    boolean answered;

    /** The events that are to become messages when the present packet has been taken; null if there are none. */
    @Nullable
    List<String> toTell;

    Flow(Envelope first, long key, int hash) {
        this.last = first.copy();
        this.key = key;
        this.firstClock = first.clock;
        this.hash = hash;
        this.ipv4Ends = ipv4Ends(first);
        this.sourcePort = first.sourcePort;
        this.destinationPort = first.destinationPort;
        this.lastClock = first.clock;
    }

    boolean has(Envelope packet, long otherKey) {
        return key == otherKey
                && destinationPort == packet.destinationPort
                && sourcePort == packet.sourcePort
                && ipv4Ends == ipv4Ends(packet)
                && (ipv4Ends != 0
                        || (Objects.equals(last.destination, packet.destination)
                                && Objects.equals(last.source, packet.source)));
    }

    /** Both addresses in one number; 0 unless they are of IPv4. */
    private static long ipv4Ends(Envelope packet) {
        Address from = packet.source;
        Address to = packet.destination;
        return from != null && to != null && from.isIp() && to.isIp() && !from.isIpv6() && !to.isIpv6()
                ? (long) from.toIpv4() << 32 | (to.toIpv4() & 0xffffffffL)
                : 0;
    }

    void moveTo(Envelope packet) {
        lastClock = packet.clock;
        last.file = packet.file;
        last.frame = packet.frame;
        last.time = packet.time;
        last.clock = packet.clock;
        last.ordinal = packet.ordinal;
        last.frameLength = packet.frameLength;
    }

    /** Its ends, and the place of its latest packet. */
    public Envelope latest() {
        return last;
    }

    /** Asks for a message in the place of the latest packet. */
    public void tell(String event) {
        toTell = toTell != null ? toTell : new ArrayList<>(2);
        toTell.add(event);
    }

    public long key() {
        return key;
    }

    public long packets() {
        return packets;
    }

    public long lost() {
        return sequence == null ? 0 : sequence.lost;
    }
}
