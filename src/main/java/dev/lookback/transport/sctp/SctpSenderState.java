package dev.lookback.transport.sctp;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.address.Address;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.PendingGaps;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.transport.ApplicationProtocol;
import dev.lookback.transport.ApplicationProtocols;
import dev.lookback.transport.FlowKey;
import dev.lookback.transport.Ranges;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One direction of an SCTP association: which TSNs it has been seen to send. Positions are TSNs unwrapped to 64 bits. */
public final class SctpSenderState {
    /** Roughly its memory while it has sent no data. */
    static final int OWN_WEIGHT = 512;

    private static final int DIGESTS = 64;
    private static final int NEAR = 1024;
    private static final int MAX_AHEAD = 16384;

    /** The verification tag on its packets; 0 until one is seen. */
    int tag;

    final SctpSenderState peer;

    private final StreamBuilder output;
    private final ApplicationProtocols applications;
    private final @Nullable Address source;
    private final @Nullable Address destination;
    /** The chunks seen beyond a gap, and the acknowledgements of chunks that were not seen. */
    private final TreeMap<Long, Envelope> ahead = new TreeMap<>();

    private final TreeMap<Long, Envelope> acknowledged = new TreeMap<>();
    /** Chunks before {@code next} that may still come: those just before the first one seen, and those in a gap. */
    private final Ranges unseen = new Ranges();

    /** Those of the latest chunks, by position. It is empty until the first, as most senders of a flood have none. */
    private long[] digests = {};

    private @Nullable SctpReassembler fragments;

    private boolean started;
    private long next;
    private long nextClock;
    private long highest;
    private @Nullable Envelope earlyAck;
    private @Nullable ApplicationProtocol carries;
    private boolean carriesOther;
    private PendingGaps.@Nullable Gap gap;

    /** The sender of a flow. Its peer is made with it, unless that is given. */
    SctpSenderState(
            StreamBuilder output, ApplicationProtocols applications, FlowKey flow, @Nullable SctpSenderState peer) {
        this.output = output;
        this.applications = applications;
        this.source = flow.source();
        this.destination = flow.destination();
        this.peer = peer != null ? peer : new SctpSenderState(output, applications, flow.reversed(), this);
    }

    SctpReassembler fragments() {
        fragments = fragments != null ? fragments : new SctpReassembler(output, this);
        return fragments;
    }

    boolean hasSentData() {
        return digests.length > 0;
    }

    void setEndpoints(Envelope packet) {
        packet.source = source;
        packet.destination = destination;
    }

    long position(int sequence) {
        return next + (sequence - (int) next);
    }

    void startAt(int sequence, Envelope packet) {
        if (!started) {
            started = true;
            next = sequence;
            highest = next - 1;
            nextClock = packet.clock;
        }
    }

    boolean isNear(int sequence) {
        return !started || Math.abs(position(sequence) - highest) < NEAR;
    }

    /** Whether a chunk on a new path continues this sender's chunks, or repeats one. */
    boolean couldSend(int sequence, long digest) {
        return !started || (isNear(sequence) && (!hasSeen(position(sequence)) || !differs(position(sequence), digest)));
    }

    private boolean hasSeen(long position) {
        return position < next ? !unseen.contains(position) : !ahead.isEmpty() && ahead.containsKey(position);
    }

    /** Whether a TSN is reused with another payload. Tools that build captures give every chunk the same TSN. */
    private boolean differs(long position, long digest) {
        long before = hasSentData() ? digests[(int) position & (DIGESTS - 1)] : 0;
        return highest - position < DIGESTS && digest != 0 && before != 0 && before != digest;
    }

    /** Notes a chunk, and returns whether it is new. */
    boolean receive(int sequence, long digest, Envelope packet) {
        if (started && Math.abs(position(sequence) - next) > 1 << 24) {
            close(false);
            lost(Hole.Cause.SCTP_GAP, nextClock, packet.clock, packet);
            started = false;
        }
        if (!started) {
            startAt(sequence, packet);
            markUnseen(next - DIGESTS, next);
        }
        long position = position(sequence);
        if (hasSeen(position) && !differs(position, digest)) {
            return false;
        }
        highest = Math.max(highest, position);
        if (highest - position < DIGESTS) {
            digests = hasSentData() ? digests : new long[DIGESTS];
            digests[(int) position & (DIGESTS - 1)] = digest;
        }
        Map.Entry<Long, Envelope> ack = acknowledged.isEmpty() ? null : acknowledged.ceilingEntry(position);
        earlyAck = ack == null ? null : ack.getValue();
        if (position < next) {
            unseen.remove(position, position + 1);
            unseen.keepLast(DIGESTS);
        } else if (position == next && gap == null) {
            next++;
            nextClock = packet.clock;
        } else {
            ahead.put(position, packet.copy());
            advance();
        }
        return true;
    }

    /** The envelope of the chunk just received. If its acknowledgement was captured first, it is moved before that. */
    public Envelope asSent(Envelope packet) {
        return earlyAck == null ? packet : packet.noLaterThan(earlyAck);
    }

    void acknowledged(int sequence, Envelope peerPacket) {
        if (!started) {
            // With two clocks, the chunks may yet come after their acknowledgement.
            startAt(sequence + 1, peerPacket);
            markUnseen(next - DIGESTS, next);
        }
        long position = position(sequence);
        if (position >= next && position - next < MAX_AHEAD && acknowledged.size() < DIGESTS) {
            acknowledged.putIfAbsent(position, peerPacket.reversed());
            advance();
        }
    }

    private void advance() {
        long before = next;
        for (Envelope packet; (packet = ahead.remove(next)) != null; next++) {
            nextClock = packet.clock;
        }
        acknowledged.headMap(next).clear();
        if (next != before) {
            output.gaps().close(gap);
            gap = null;
        }
        if (ahead.size() > MAX_AHEAD) {
            skipGap();
        } else if (gap == null && !(ahead.isEmpty() && acknowledged.isEmpty())) {
            gap = output.gaps().open(nextClock, gapEvidence().clock + PendingGaps.PATIENCE, this::skipGap);
        }
    }

    private Envelope gapEvidence() {
        return ahead.isEmpty()
                ? acknowledged.lastEntry().getValue()
                : ahead.firstEntry().getValue();
    }

    private void skipGap() {
        output.gaps().close(gap);
        gap = null;
        Envelope noticed = gapEvidence();
        long resume = ahead.isEmpty() ? acknowledged.lastKey() + 1 : ahead.firstKey();
        Map.Entry<Long, Envelope> ack = acknowledged.ceilingEntry(resume - 1);
        noticed = ack != null && ack.getValue().clock < noticed.clock ? ack.getValue() : noticed;
        lost(Hole.Cause.SCTP_GAP, nextClock, noticed.clock, noticed);
        markUnseen(Math.max(next, resume - DIGESTS), resume);
        next = resume;
        nextClock = noticed.clock;
        advance();
    }

    private void markUnseen(long from, long to) {
        unseen.add(from, to);
        unseen.keepLast(DIGESTS);
    }

    /** Notes which protocol a user message was of, if any. */
    public void delivered(@Nullable ApplicationProtocol protocol, PacketOutcome outcome) {
        carriesOther = protocol == null && outcome.kind() == PacketOutcome.Kind.OTHER;
        carries = protocol != null ? protocol : carries;
    }

    @Nullable
    ApplicationProtocol carries() {
        return carries != null ? carries : peer.carries;
    }

    void lost(Hole.Cause cause, long since, long until, Envelope noticed) {
        Envelope packet = noticed.copy();
        setEndpoints(packet);
        ApplicationProtocol protocol = carries() != null ? carries() : applications.expected(packet);
        if (protocol != null) {
            protocol.lost(cause, since, until, packet);
        } else if (!carriesOther) {
            output.hole(cause, since, until, packet, Set.of());
        }
    }

    /** Roughly its memory. An acknowledgement counts for its sender, whose packet brought it. */
    int weightInBytes() {
        return OWN_WEIGHT
                + 8 * digests.length
                + 200 * (ahead.size() + peer.acknowledged.size())
                + 96 * unseen.count()
                + (fragments == null ? 0 : fragments.heldBytes());
    }

    /** Stops waiting for missing data. {@code atLimit} is true if that is for lack of memory. */
    void close(boolean atLimit) {
        while (gap != null) {
            skipGap();
        }
        if (fragments != null) {
            fragments.dropAll(atLimit ? Hole.Cause.LIMIT : Hole.Cause.INCOMPLETE);
        }
    }
}
