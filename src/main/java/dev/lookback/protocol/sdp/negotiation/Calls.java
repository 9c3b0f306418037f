package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.protocol.sdp.DescriptionReader;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.support.Times;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The calls that are followed. It decides how long each is kept, and parks unanswered ones when there are many. */
final class Calls {
    /** About 40 MB, and three times that with many hops. */
    private static final int MAX_CALLS = 30_000;

    /** From so many calls without a response on, further ones are parked. */
    private static final int MANY_UNANSWERED = 2000;

    /** How long a call is kept after its end, for a second attempt or for media that goes on. */
    private static final long LINGER = 5 * Times.SECOND;

    /** How long a call is kept without any response, and without any message. */
    private static final long UNANSWERED = 64 * Times.SECOND;

    private static final long LONGEST_QUIET = 24 * 3600 * Times.SECOND;

    private record Ended(Call call, long clock) {}

    private final StreamBuilder output;
    private final Ports ports;
    private final DescriptionReader descriptions;
    private final CallTable table = new CallTable();
    private final Queue<Ended> ended = new ArrayDeque<>();

    /** The calls without any response, the one that has been quiet longest first. */
    private final Set<Call> unanswered = new LinkedHashSet<>();

    private @Nullable ParkedInvites parked;
    private long messages;
    private long nextSweep = Long.MIN_VALUE;

    Calls(StreamBuilder output, Ports ports, DescriptionReader descriptions) {
        this.output = output;
        this.ports = ports;
        this.descriptions = descriptions;
    }

    /** Null if the call is parked, or not known. */
    @Nullable
    Call get(long key) {
        return table.get(key);
    }

    /** Without those that are parked. */
    List<Call> quietestFirst() {
        return table.quietestFirst();
    }

    /** Null if no call is parked. */
    @Nullable
    ParkedInvites parked() {
        return parked;
    }

    /** Where to park the first INVITE of a new call; null if there is no need. */
    @Nullable
    ParkedInvites parking() {
        if (unanswered.size() < MANY_UNANSWERED) {
            return null;
        }
        parked = parked != null ? parked : new ParkedInvites(descriptions);
        if (parked.hasOverflowed()) {
            warn("too many INVITEs wait for a response at once, so the SDP and media of the oldest");
        }
        return parked;
    }

    void add(Call call) {
        if (table.size() >= MAX_CALLS) {
            makeRoom();
        }
        call.lastMessage = messages++;
        table.add(call);
        unanswered.add(call);
    }

    /** Notes a message that a call has taken. */
    void took(Call call, SipMessage message) {
        long clock = message.packet().clock;
        call.lastMessage = messages++;
        call.lastClock = Math.max(call.lastClock, clock);
        if (!call.hasResponse && unanswered.remove(call) && message.isRequest()) {
            unanswered.add(call);
        }
        call.hasResponse |= !message.isRequest();
    }

    void ended(Call call, long clock) {
        if (ended.size() < 4 * MAX_CALLS) {
            ended.add(new Ended(call, clock));
        }
    }

    void dropEnded(long clock) {
        while (!ended.isEmpty() && clock - ended.element().clock() > LINGER) {
            forgetIfOver(ended.remove().call());
        }
    }

    private void forgetIfOver(Call call) {
        if (call.isOver()) {
            forget(call);
        }
    }

    void dropQuiet(long clock) {
        while (!unanswered.isEmpty()) {
            Call quietest = unanswered.iterator().next();
            if (clock - quietest.lastClock <= UNANSWERED) {
                break;
            }
            forget(quietest);
        }
        if (parked != null && !parked.dropQuiet(clock - UNANSWERED)) {
            parked = null;
        }
        if (clock >= nextSweep) {
            nextSweep = clock + LONGEST_QUIET / 24;
            for (Call call : table.quietestFirst()) {
                if (clock - call.lastClock > LONGEST_QUIET) {
                    forget(call);
                }
            }
        }
    }

    private void makeRoom() {
        while (table.size() >= MAX_CALLS && !ended.isEmpty()) {
            forgetIfOver(ended.remove().call());
        }
        if (table.size() >= MAX_CALLS) {
            warn("more than " + MAX_CALLS + " calls are open at once, so the SDP and media of the quietest");
            // Many go at once, since it takes a sort to find them.
            table.quietestFirst().subList(0, MAX_CALLS / 8).forEach(this::forget);
        }
    }

    private void warn(String what) {
        output.health().warn(what + " were not followed to their end; use a shorter or filtered trace");
    }

    private void forget(Call call) {
        if (call.forgotten) {
            return;
        }
        call.forgotten = true;
        table.remove(call);
        if (!call.hasResponse) {
            unanswered.remove(call);
        }
        ports.forget(call);
    }
}
