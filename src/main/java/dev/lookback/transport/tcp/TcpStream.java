package dev.lookback.transport.tcp;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.PendingGaps;
import dev.lookback.transport.HttpStart;
import dev.lookback.transport.LayerStack;
import dev.lookback.transport.Payload;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Puts one direction of a TCP connection in order.
 *
 * <p>Positions are sequence numbers unwrapped to 64 bits. Data beyond {@code next} is held until the bytes before it
 * come, or until waiting is given up, which makes a hole; either way it is then delivered under the packets that
 * brought it. A gap also shows when the peer acknowledges bytes that were never seen. A stream whose SYN was not
 * captured holds its first segments too, since the first to be captured need not be the first in the stream.
 * They are delivered before any later data of the peer that may answer them.
 */
final class TcpStream {
    private static final int MAX_HELD_BYTES = 4 << 20;
    private static final int FIRST_SEGMENTS = 16;
    /** A larger jump of the sequence number is another connection on the same ports. */
    private static final int MAX_JUMP = 16 << 20;

    private record Segment(Payload data, Envelope packet) {}

    private final LayerStack layers;
    private final StreamContent content;
    private final TreeMap<Long, Segment> held = new TreeMap<>();
    private final SentMarks sentMarks = new SentMarks();
    private TcpStream peer = this;
    /** Whether the capture has any segment of this direction, with or without data. */
    private boolean heard;

    private boolean positioned;
    private boolean startKnown;
    private boolean opened;
    private int initialSequence;
    private int lastAcknowledged;
    private long next;
    /** The clock at which everything before {@code next} had been sent, and nothing after. */
    private long nextClock;
    /** The last range that was skipped as a gap. At first, it is everything before the start of the capture. */
    private long skippedFrom = Long.MIN_VALUE;

    private long skippedTo = Long.MIN_VALUE;
    private int heldBytes;
    private PendingGaps.@Nullable Gap gap;
    /** A FIN or RST that waits for the bytes before it. */
    private @Nullable Envelope endedBy;

    TcpStream(LayerStack layers) {
        this.layers = layers;
        this.content = new StreamContent(layers);
    }

    void pairWith(TcpStream reverse) {
        content.pairWith(reverse.content);
        peer = reverse;
        reverse.peer = this;
    }

    /** Whether a SYN with this sequence number cannot be of this stream. */
    boolean belongsToAnother(int sequence, boolean withoutAck) {
        if (opened) {
            return sequence != initialSequence;
        }
        int ahead = (int) next - sequence;
        return positioned && (ahead <= 0 || ahead > MAX_JUMP || (withoutAck && startKnown));
    }

    void open(int sequence, Envelope packet) {
        if (!opened && !startKnown) {
            next = positioned ? position(sequence + 1) : sequence + 1;
            nextClock = packet.clock;
            positioned = true;
            startKnown = true;
            content.atStart();
            deliverHeld(null);
        }
        opened = true;
        initialSequence = sequence;
    }

    private long position(int sequence) {
        return next + (sequence - (int) next);
    }

    /** Takes the peer's acknowledgement. Tools that build captures leave it at 0 or 1, which is ignored. */
    void acknowledged(int sequence, Envelope peerPacket) {
        boolean meaningful = sequence != lastAcknowledged && (lastAcknowledged != 0 || sequence != 1);
        if (meaningful) {
            lastAcknowledged = sequence;
            if (!positioned || position(sequence) > next) {
                markSent(sequence, peerPacket.reversed());
            }
        }
    }

    /** Takes a segment without data. */
    void reached(int sequence, Envelope packet) {
        heard = true;
        if (positioned && position(sequence) == next && held.isEmpty()) {
            nextClock = packet.clock;
        } else if (!positioned || position(sequence) > next) {
            markSent(sequence, packet.copy());
        }
    }

    /** Takes a FIN of this direction, or an RST of either. */
    void ended(Envelope packet) {
        heard = true;
        endedBy = endedBy != null ? endedBy : packet.copy();
        passOnEnd();
    }

    private void passOnEnd() {
        if (endedBy != null && !isWaiting()) {
            content.ended(endedBy);
            endedBy = null;
        }
    }

    private void markSent(int sequence, Envelope packet) {
        if (!positioned) {
            startAt(sequence, packet);
        }
        long position = position(sequence);
        // A FIN or a keep-alive uses one sequence number, so one missing byte is not a gap.
        if (position > next + 1 && position - next < MAX_JUMP && sentMarks.add(position, packet)) {
            await(packet);
        }
    }

    private void startAt(int sequence, Envelope packet) {
        positioned = true;
        next = sequence;
        nextClock = packet.clock;
    }

    PacketOutcome data(int sequence, Payload data, Envelope packet) {
        heard = true;
        if (positioned && Math.abs(position(sequence) - next) > MAX_JUMP) {
            restart(packet);
        }
        if (!positioned) {
            startAt(sequence, packet);
        }
        long position = position(sequence);
        if (startKnown && position <= next) {
            if (peer.holdsAnsweredStart()) {
                peer.fixStart();
            }
            PacketOutcome outcome = deliver(position, data, packet);
            if (gap != null) {
                deliverHeld(packet);
            }
            return outcome;
        }
        return hold(position, data, packet);
    }

    PacketOutcome ordered(Payload data, Envelope packet) {
        return content.accept(data, packet);
    }

    private void restart(Envelope packet) {
        giveUp(Hole.Cause.TCP_GAP);
        if (startKnown) {
            content.gap(Hole.Cause.TCP_GAP, nextClock, packet.clock, packet);
        }
        positioned = false;
        startKnown = false;
        opened = false;
        skippedFrom = Long.MIN_VALUE;
    }

    private PacketOutcome hold(long position, Payload data, Envelope packet) {
        Segment before = held.get(position);
        if (before != null && before.data().wireLength() >= data.wireLength()) {
            return TcpLayer.RETRANSMITTED;
        }
        if (before != null) {
            heldBytes -= weight(before);
            layers.output.health().packet(TcpLayer.RETRANSMITTED, before.packet());
        }
        Segment segment = new Segment(data.copy(), packet.copy());
        held.put(position, segment);
        heldBytes += weight(segment);
        await(packet);
        if (heldBytes > MAX_HELD_BYTES) {
            giveUp(Hole.Cause.TCP_GAP);
        } else if (!startKnown && held.size() >= FIRST_SEGMENTS) {
            fixStart();
        }
        return PacketOutcome.HELD;
    }

    private static int weight(Segment segment) {
        return 256 + segment.data().bytes.length;
    }

    private boolean isWaiting() {
        return !held.isEmpty() || !sentMarks.isEmpty();
    }

    private void await(Envelope packet) {
        if (gap == null) {
            long since = Math.min(nextClock, packet.clock);
            gap = layers.output.gaps().open(since, packet.clock + PendingGaps.PATIENCE, this::timeOut);
        }
    }

    /**
     * Whether it holds its first segments, and the peer may have them. An acknowledgement, if there is one, tells. HTTP is
     * left out: its reader pairs messages in either order, and may need a response to recognise the request.
     */
    private boolean holdsAnsweredStart() {
        return !startKnown
                && !held.isEmpty()
                && (lastAcknowledged == 0 || position(lastAcknowledged) > held.firstKey())
                && !HttpStart.isAt(held.firstEntry().getValue().data());
    }

    /** Stops waiting for earlier segments. So does the peer, if its first segments may have been answered here. */
    private void fixStart() {
        if (startKnown || !isWaiting()) {
            return;
        }
        startAtLowest();
        if (peer.holdsAnsweredStart()) {
            peer.startAtLowest();
            deliverInTurns();
            peer.deliverHeld(null);
        }
        deliverHeld(null);
    }

    private void startAtLowest() {
        startKnown = true;
        if (!held.isEmpty() && held.firstKey() <= next + 1) {
            next = held.firstKey();
        }
        skippedTo = next;
    }

    /** Delivers the held segments of both directions in the order of their packets. */
    private void deliverInTurns() {
        Envelope own = null;
        Envelope peers = null;
        while (canDeliver() || peer.canDeliver()) {
            if (!peer.canDeliver() || (canDeliver() && peer.gapEvidence().isLaterThan(gapEvidence()))) {
                own = deliverFirst(own);
            } else {
                peers = peer.deliverFirst(peers);
            }
        }
    }

    private boolean canDeliver() {
        return !held.isEmpty() && held.firstKey() <= next;
    }

    /** Delivers the first held segment under the latest packet that was needed for that, and returns this packet. */
    private Envelope deliverFirst(@Nullable Envelope latestSoFar) {
        Map.Entry<Long, Segment> first = held.pollFirstEntry();
        long position = first.getKey();
        Segment segment = first.getValue();
        Envelope own = segment.packet();
        heldBytes -= weight(segment);
        boolean fresh = position + segment.data().wireLength() > next;
        Envelope completing = latestSoFar == null || (fresh && own.isLaterThan(latestSoFar)) ? own : latestSoFar;
        layers.output.part(own.file, own.frame, completing);
        layers.output.health().packet(deliver(position, segment.data(), completing), own);
        return completing;
    }

    /** Delivers the held segments that are now in order. */
    private void deliverHeld(@Nullable Envelope filler) {
        Envelope completing = filler;
        while (canDeliver()) {
            completing = deliverFirst(completing);
        }
        sentMarks.dropUpTo(next + 1);
        if (filler != null || !isWaiting()) {
            // If bytes are still missing, they are a new gap with a new timeout.
            layers.output.gaps().close(gap);
            gap = null;
            if (isWaiting()) {
                await(gapEvidence());
            }
        }
        passOnEnd();
    }

    private PacketOutcome deliver(long position, Payload data, Envelope packet) {
        long end = position + data.wireLength();
        if (position < skippedTo && end > skippedFrom && end - position > 1) {
            // These bytes were already skipped as a gap, and now come too late.
            content.report(Hole.Cause.TCP_GAP, packet.clock, packet.clock, packet);
        }
        if (end <= next) {
            return TcpLayer.RETRANSMITTED;
        }
        data.skip((int) Math.min(next - position, data.length())).limit((int) (end - next));
        next = end;
        Envelope sent = sentMarks.asSent(end, packet);
        nextClock = sent.clock;
        PacketOutcome outcome = content.accept(data, sent);
        if (!opened && !peer.heard) {
            content.peerIsUnseen(sent);
        }
        return outcome;
    }

    /** The packet that revealed the first gap. */
    private Envelope gapEvidence() {
        return held.isEmpty()
                ? sentMarks.last().packet()
                : held.firstEntry().getValue().packet();
    }

    private void timeOut() {
        gap = null;
        fixStart();
        skipGap(Hole.Cause.TCP_GAP);
        if (isWaiting()) {
            await(gapEvidence());
        }
    }

    private void skipGap(Hole.Cause cause) {
        if (!isWaiting()) {
            return;
        }
        long resume = held.isEmpty() ? sentMarks.last().position() : held.firstKey();
        Envelope noticed = sentMarks.firstToShow(resume, gapEvidence());
        content.gap(cause, nextClock, noticed.clock, noticed);
        skippedFrom = next;
        skippedTo = resume;
        next = resume;
        nextClock = noticed.clock;
        deliverHeld(null);
    }

    private void giveUp(Hole.Cause cause) {
        fixStart();
        while (isWaiting()) {
            skipGap(cause);
        }
    }

    int heldBytes() {
        return heldBytes + sentMarks.heldBytes() + content.heldBytes();
    }

    void close(boolean atLimit) {
        giveUp(atLimit ? Hole.Cause.LIMIT : Hole.Cause.TCP_GAP);
        content.close(atLimit ? Hole.Cause.LIMIT : Hole.Cause.INCOMPLETE);
    }
}
