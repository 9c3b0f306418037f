package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.stream.PendingGaps;
import java.util.ArrayDeque;
import java.util.Deque;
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
 */
final class TcpStream {
    private static final int MAX_HELD_BYTES = 4 << 20;
    private static final int FIRST_SEGMENTS = 16;
    private static final int MAX_ACKNOWLEDGEMENTS = 64;
    /** A larger jump of the sequence number is another connection on the same ports. */
    private static final int LARGEST_JUMP = 16 << 20;

    private static final PacketOutcome RETRANSMITTED =
            new PacketOutcome(PacketOutcome.Kind.DUPLICATE, "TCP data seen before");

    private record Segment(Payload data, Envelope packet) {}

    /** Proof that the bytes before a position had been sent by the time of a packet. */
    private record Proof(long position, Envelope packet) {}

    private final LayerStack layers;
    private final StreamFramer framer;
    private final TreeMap<Long, Segment> held = new TreeMap<>();
    private final Deque<Proof> proofs = new ArrayDeque<>();
    private boolean positioned;
    private boolean settled;
    private boolean opened;
    private int initialSequence;
    private int lastAcknowledged;
    private long next;
    /** The clock at which everything before {@code next} had been sent, and nothing after. */
    private long nextClock;
    /** The last range that was given up on. It starts as all that came before the capture. */
    private long skippedFrom = Long.MIN_VALUE;

    private long skippedTo = Long.MIN_VALUE;
    private int heldBytes;
    private PendingGaps.@Nullable Gap gap;

    TcpStream(LayerStack layers) {
        this.layers = layers;
        this.framer = new StreamFramer(layers);
    }

    void pairWith(TcpStream reverse) {
        framer.pairWith(reverse.framer);
    }

    /** Whether a SYN with this sequence number cannot be of this stream. */
    boolean belongsToAnother(int sequence, boolean withoutAck) {
        if (opened) {
            return sequence != initialSequence;
        }
        int ahead = (int) next - sequence;
        return positioned && (ahead <= 0 || ahead > LARGEST_JUMP || (withoutAck && settled));
    }

    void open(int sequence, Envelope packet) {
        if (!opened && !settled) {
            next = positioned ? position(sequence + 1) : sequence + 1;
            nextClock = packet.clock;
            positioned = true;
            settled = true;
            framer.atStart();
            deliverHeld(null);
        }
        opened = true;
        initialSequence = sequence;
    }

    private long position(int sequence) {
        return next + (sequence - (int) next);
    }

    /** Takes the peer's acknowledgement. Tools that make up captures leave it at 0 or 1, which says nothing. */
    void acknowledged(int sequence, Envelope peerPacket) {
        boolean meaningful = sequence != lastAcknowledged && (lastAcknowledged != 0 || sequence != 1);
        if (meaningful) {
            lastAcknowledged = sequence;
            if (!positioned || position(sequence) > next) {
                prove(sequence, peerPacket.reversed());
            }
        }
    }

    /** Takes a segment without data. */
    void reached(int sequence, Envelope packet) {
        if (positioned && position(sequence) == next && held.isEmpty()) {
            nextClock = packet.clock;
        } else if (!positioned || position(sequence) > next) {
            prove(sequence, packet.copy());
        }
    }

    private void prove(int sequence, Envelope packet) {
        if (!positioned) {
            startAt(sequence, packet);
        }
        long position = position(sequence);
        // A FIN, or the byte of a keep-alive, accounts for one.
        if (position > next + 1
                && position - next < LARGEST_JUMP
                && (proofs.isEmpty() || position > proofs.getLast().position())) {
            if (proofs.size() == MAX_ACKNOWLEDGEMENTS) {
                proofs.removeLast();
            }
            proofs.add(new Proof(position, packet));
            await(packet);
        }
    }

    private void startAt(int sequence, Envelope packet) {
        positioned = true;
        next = sequence;
        nextClock = packet.clock;
    }

    PacketOutcome data(int sequence, Payload data, Envelope packet) {
        if (positioned && Math.abs(position(sequence) - next) > LARGEST_JUMP) {
            restart(packet);
        }
        if (!positioned) {
            startAt(sequence, packet);
        }
        long position = position(sequence);
        if (settled && position <= next) {
            PacketOutcome fate = deliver(position, data, packet);
            if (gap != null) {
                deliverHeld(packet);
            }
            return fate;
        }
        return hold(position, data, packet);
    }

    PacketOutcome ordered(Payload data, Envelope packet) {
        return framer.accept(data, packet);
    }

    private void restart(Envelope packet) {
        giveUp(Hole.Cause.TCP_GAP);
        if (settled) {
            framer.gap(Hole.Cause.TCP_GAP, nextClock, packet.clock, packet);
        }
        positioned = false;
        settled = false;
        opened = false;
        skippedFrom = Long.MIN_VALUE;
    }

    private PacketOutcome hold(long position, Payload data, Envelope packet) {
        Segment before = held.get(position);
        if (before != null && before.data().length() + before.data().missing >= data.length() + data.missing) {
            return RETRANSMITTED;
        }
        if (before != null) {
            heldBytes -= weight(before);
            layers.intake.health().packet(RETRANSMITTED, before.packet());
        }
        Segment segment = new Segment(Payload.of(data.copy(), 0, data.length(), data.missing), packet.copy());
        held.put(position, segment);
        heldBytes += weight(segment);
        await(packet);
        if (heldBytes > MAX_HELD_BYTES) {
            giveUp(Hole.Cause.TCP_GAP);
        } else if (!settled && held.size() >= FIRST_SEGMENTS) {
            settle();
        }
        return PacketOutcome.HELD;
    }

    private static int weight(Segment segment) {
        return 256 + segment.data().bytes.length;
    }

    private void await(Envelope packet) {
        if (gap == null) {
            long since = Math.min(nextClock, packet.clock);
            gap = layers.intake.gaps().open(since, packet.clock + PendingGaps.PATIENCE, this::timeOut);
        }
    }

    /** Takes the lowest position seen for the start of the stream. */
    private void settle() {
        if (!settled && !(held.isEmpty() && proofs.isEmpty())) {
            settled = true;
            if (!held.isEmpty() && held.firstKey() <= next + 1) {
                next = held.firstKey();
            }
            skippedTo = next;
            deliverHeld(null);
        }
    }

    /** Delivers what is now in order. A message is completed by the last packet to bring a part, or to let it through. */
    private void deliverHeld(@Nullable Envelope filler) {
        Envelope completing = filler;
        while (!held.isEmpty() && held.firstKey() <= next) {
            Map.Entry<Long, Segment> first = held.pollFirstEntry();
            Envelope own = first.getValue().packet();
            heldBytes -= weight(first.getValue());
            boolean fresh = first.getKey()
                            + first.getValue().data().length()
                            + first.getValue().data().missing
                    > next;
            if (completing == null || (fresh && own.isLaterThan(completing))) {
                completing = own;
            }
            layers.intake.part(own.file, own.frame, completing);
            layers.intake
                    .health()
                    .packet(deliver(first.getKey(), first.getValue().data(), completing), own);
        }
        while (!proofs.isEmpty() && proofs.getFirst().position() <= next + 1) {
            proofs.removeFirst();
        }
        if (filler != null || (held.isEmpty() && proofs.isEmpty())) {
            // Whatever is still missing is a gap of its own, with its own time to be filled.
            layers.intake.gaps().close(gap);
            gap = null;
            if (!held.isEmpty() || !proofs.isEmpty()) {
                await(evidence());
            }
        }
    }

    private PacketOutcome deliver(long position, Payload data, Envelope packet) {
        long end = position + data.length() + data.missing;
        if (position < skippedTo && end > skippedFrom && end - position > 1) {
            // It comes after the stream has moved on without it.
            framer.report(Hole.Cause.TCP_GAP, packet.clock, packet.clock, packet);
        }
        if (end <= next) {
            return RETRANSMITTED;
        }
        data.skip((int) Math.min(next - position, data.length())).limit((int) (end - next));
        next = end;
        Envelope sent = asSent(end, packet);
        nextClock = sent.clock;
        return framer.accept(data, sent);
    }

    /** Bytes that the peer had acknowledged belong before that acknowledgement, whenever the capture got them. */
    private Envelope asSent(long end, Envelope packet) {
        for (Proof proof : proofs) {
            if (proof.position() >= end) {
                return packet.noLaterThan(proof.packet());
            }
        }
        return packet;
    }

    /** The packet that shows the first missing bytes to be missing. */
    private Envelope evidence() {
        return held.isEmpty()
                ? proofs.getLast().packet()
                : held.firstEntry().getValue().packet();
    }

    private void timeOut() {
        gap = null;
        settle();
        skipGap(Hole.Cause.TCP_GAP);
        if (!held.isEmpty() || !proofs.isEmpty()) {
            await(evidence());
        }
    }

    private void skipGap(Hole.Cause cause) {
        if (held.isEmpty() && proofs.isEmpty()) {
            return;
        }
        long resume = held.isEmpty() ? proofs.getLast().position() : held.firstKey();
        Envelope noticed = evidence();
        for (Proof proof : proofs) {
            noticed = proof.position() >= resume && noticed.isLaterThan(proof.packet()) ? proof.packet() : noticed;
        }
        framer.gap(cause, nextClock, noticed.clock, noticed);
        skippedFrom = next;
        skippedTo = resume;
        next = resume;
        nextClock = noticed.clock;
        deliverHeld(null);
    }

    private void giveUp(Hole.Cause cause) {
        settle();
        while (!held.isEmpty() || !proofs.isEmpty()) {
            skipGap(cause);
        }
    }

    int heldBytes() {
        return heldBytes + framer.heldBytes();
    }

    void close(boolean atLimit) {
        giveUp(atLimit ? Hole.Cause.LIMIT : Hole.Cause.TCP_GAP);
        framer.close(atLimit ? Hole.Cause.LIMIT : Hole.Cause.INCOMPLETE);
    }
}
