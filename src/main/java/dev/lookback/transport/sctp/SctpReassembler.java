package dev.lookback.transport.sctp;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.stream.PendingGaps;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.transport.Payload;
import dev.lookback.transport.Ranges;
import java.io.ByteArrayOutputStream;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Joins the fragments of one sender's user messages, which have consecutive TSNs. */
final class SctpReassembler {
    private record Fragment(boolean first, boolean last, Payload data, Envelope packet) {
        int weight() {
            return 256 + data.length();
        }
    }

    private final StreamBuilder output;
    private final SctpSenderState sender;
    private final TreeMap<Long, Fragment> held = new TreeMap<>();

    /** The links of each held fragment to the next of its message. A run of them is found without a walk along it. */
    private final Ranges links = new Ranges();

    private int heldBytes;
    private PendingGaps.@Nullable Gap gap;

    SctpReassembler(StreamBuilder output, SctpSenderState sender) {
        this.output = output;
        this.sender = sender;
    }

    /** Adds a fragment, and returns the message if that completes it. */
    @Nullable
    Payload add(long position, boolean first, boolean last, Payload data, Envelope packet) {
        Fragment fragment = new Fragment(first, last, data.copy(), packet.copy());
        Fragment replaced = held.put(position, fragment);
        heldBytes += fragment.weight() - (replaced == null ? 0 : replaced.weight());
        links.remove(position - 1, position + 1);
        linkToNext(position - 1);
        linkToNext(position);
        long from = links.contains(position - 1) ? links.startOf(position - 1) : position;
        long to = links.endOf(position);
        boolean whole = requireNonNull(held.get(from)).first()
                && requireNonNull(held.get(to)).last();
        Payload message = whole ? join(from, to, packet) : null;
        if (heldBytes > Payload.MAX_MESSAGE_BYTES) {
            dropAll(Hole.Cause.LIMIT);
        }
        await();
        return message;
    }

    private void linkToNext(long position) {
        Fragment fragment = held.get(position);
        Fragment next = held.get(position + 1);
        if (fragment != null && next != null && !fragment.last() && !next.first()) {
            links.add(position, position + 1);
        }
    }

    private Payload join(long from, long to, Envelope completing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int missing = 0;
        for (Fragment fragment : held.subMap(from, to + 1).values()) {
            output.part(fragment.packet().file, fragment.packet().frame, completing);
            if (missing == 0) {
                bytes.writeBytes(fragment.data().bytes);
            } else {
                missing += fragment.data().bytes.length;
            }
            missing += fragment.data().missing;
        }
        forget(from, to);
        return Payload.of(bytes.toByteArray(), 0, bytes.size(), missing);
    }

    /** Drops a run of fragments, with both of its ends. */
    private void forget(long from, long to) {
        for (long position = from; position <= to; position++) {
            heldBytes -= requireNonNull(held.remove(position)).weight();
        }
        links.remove(from - 1, to + 1);
    }

    /** Waits for the rest of the first message. */
    private void await() {
        long since =
                held.isEmpty() ? Hole.FOREVER : held.firstEntry().getValue().packet().clock;
        if (gap == null || gap.since() != since) {
            output.gaps().close(gap);
            gap = held.isEmpty() ? null : output.gaps().open(since, since + PendingGaps.PATIENCE, this::timeOut);
        }
    }

    private void timeOut() {
        gap = null;
        dropFirst(Hole.Cause.INCOMPLETE);
        await();
    }

    private void dropFirst(Hole.Cause cause) {
        long from = held.firstKey();
        long to = links.endOf(from);
        Envelope first = held.firstEntry().getValue().packet();
        sender.lost(cause, first.clock, requireNonNull(held.get(to)).packet().clock, first);
        forget(from, to);
    }

    void dropAll(Hole.Cause cause) {
        while (!held.isEmpty()) {
            dropFirst(cause);
        }
        await();
    }

    int heldBytes() {
        return heldBytes;
    }
}
