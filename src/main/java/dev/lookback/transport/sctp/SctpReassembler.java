package dev.lookback.transport.sctp;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.stream.PendingGaps;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.transport.Payload;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Joins the fragments of one sender's user messages, which have consecutive TSNs. */
final class SctpReassembler {
    private record Fragment(boolean first, boolean last, Payload data, Envelope packet) {}

    private final StreamBuilder output;
    private final SctpSenderState sender;
    private final TreeMap<Long, Fragment> held = new TreeMap<>();
    private int heldBytes;
    private PendingGaps.@Nullable Gap gap;

    SctpReassembler(StreamBuilder output, SctpSenderState sender) {
        this.output = output;
        this.sender = sender;
    }

    /** Adds a fragment, and returns the message if that completes it. */
    @Nullable
    Payload add(long position, boolean first, boolean last, Payload data, Envelope packet) {
        forget(held.subMap(position, position + 1));
        held.put(position, new Fragment(first, last, data.copy(), packet.copy()));
        heldBytes += 256 + data.length();
        Payload message = null;
        long to = runEnd(position);
        if (requireNonNull(held.get(to)).last()) {
            long from = runStart(position);
            message = requireNonNull(held.get(from)).first() ? join(held.subMap(from, to + 1), packet) : null;
        }
        if (heldBytes > Payload.MAX_MESSAGE_BYTES) {
            dropAll(Hole.Cause.LIMIT);
        }
        await();
        return message;
    }

    private long runStart(long position) {
        long from = position;
        while (!requireNonNull(held.get(from)).first() && held.containsKey(from - 1)) {
            from--;
        }
        return from;
    }

    private long runEnd(long position) {
        long to = position;
        while (!requireNonNull(held.get(to)).last() && held.containsKey(to + 1)) {
            to++;
        }
        return to;
    }

    private Payload join(Map<Long, Fragment> run, Envelope completing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int missing = 0;
        for (Fragment fragment : run.values()) {
            output.part(fragment.packet().file, fragment.packet().frame, completing);
            if (missing == 0) {
                bytes.writeBytes(fragment.data().bytes);
            } else {
                missing += fragment.data().bytes.length;
            }
            missing += fragment.data().missing;
        }
        forget(run);
        return Payload.of(bytes.toByteArray(), 0, bytes.size(), missing);
    }

    private void forget(Map<Long, Fragment> run) {
        for (Fragment fragment : run.values()) {
            heldBytes -= 256 + fragment.data().bytes.length;
        }
        run.clear();
    }

    private void await() {
        output.gaps().close(gap);
        gap = null;
        if (!held.isEmpty()) {
            long since = held.firstEntry().getValue().packet().clock;
            gap = output.gaps().open(since, since + PendingGaps.PATIENCE, () -> dropFirst(Hole.Cause.INCOMPLETE));
        }
    }

    private void dropFirst(Hole.Cause cause) {
        SortedMap<Long, Fragment> run = held.headMap(runEnd(held.firstKey()) + 1);
        Envelope first = held.firstEntry().getValue().packet();
        sender.lost(cause, first.clock, requireNonNull(run.get(run.lastKey())).packet().clock, first);
        forget(run);
        await();
    }

    void dropAll(Hole.Cause cause) {
        while (!held.isEmpty()) {
            dropFirst(cause);
        }
    }

    int heldBytes() {
        return heldBytes;
    }
}
