package dev.lookback.protocol.flow;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.transport.Payload;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;

/** Holds the first packets of what may be a flow, until enough of them continue one another (as in RFC 3550 §A.1). */
final class Probation {
    private static final int MAX_CANDIDATES = 16_384;
    private static final int KEPT_BYTES = 128;

    /** The most that a sequence number may be ahead of the one before. */
    private static final int MAX_STEP = 16;

    private final FlowLayout layout;
    private final FlowTable table;
    private final BiConsumer<Envelope, Payload> otherTraffic;

    /** The oldest first. It may still hold some that were confirmed. */
    private final Deque<Flow> candidates = new ArrayDeque<>();

    /** {@code otherTraffic} gets the held packets that turn out to be no flow. */
    Probation(FlowLayout layout, FlowTable table, BiConsumer<Envelope, Payload> otherTraffic) {
        this.layout = layout;
        this.table = table;
        this.otherTraffic = otherTraffic;
    }

    void admit(Flow candidate) {
        if (candidates.size() == MAX_CANDIDATES) {
            dismiss(candidates.removeFirst());
        }
        candidates.add(candidate);
    }

    /** Whether a packet can be one of a candidate's. One that is late or a copy can, but proves nothing. */
    boolean continues(Flow candidate, Envelope packet, Payload payload) {
        return requireNonNull(candidate.held).size() < Flow.MAX_HELD
                && packet.clock - candidate.last.clock < layout.pause
                && Math.abs(step(candidate, payload)) <= MAX_STEP;
    }

    private long step(Flow candidate, Payload payload) {
        List<Flow.Held> held = requireNonNull(candidate.held);
        HeaderNumber sequence = layout.sequence;
        return sequence == null || held.isEmpty()
                ? 1
                : SequenceMeter.step(
                        sequence.read(held.get(held.size() - 1).payload()), sequence.read(payload), sequence.bits());
    }

    void hold(Flow candidate, Envelope packet, Payload payload) {
        candidate.inOrder += step(candidate, payload) > 0 ? 1 : 0;
        candidate.moveTo(packet);
        int kept = Math.min(KEPT_BYTES, payload.length());
        Payload start = Payload.of(payload.bytes, payload.at, payload.at + kept, payload.wireLength() - kept);
        requireNonNull(candidate.held).add(new Flow.Held(packet.copy(), start.copy()));
    }

    /** Gives a candidate up, unless it was confirmed. */
    void dismiss(Flow candidate) {
        if (candidate.held != null && !candidate.removed) {
            table.remove(candidate);
            candidate.held.forEach(held -> otherTraffic.accept(held.packet(), held.payload()));
        }
    }

    /** Gives up on those that have fallen silent. Returns the first clock of the oldest that is left. */
    long expire(long now) {
        for (Flow oldest; (oldest = candidates.peekFirst()) != null; candidates.removeFirst()) {
            if (oldest.held != null && !oldest.removed && now - oldest.last.clock < layout.pause) {
                return oldest.firstClock;
            }
            dismiss(oldest);
        }
        return Hole.FOREVER;
    }
}
