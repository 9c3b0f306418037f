package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.protocol.sdp.DescriptionReader;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.support.Times;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** The calls that are followed. It decides how long each is kept, and parks unanswered ones when there are many. */
final class Calls {
    /** About 30 MB, if each is seen on one hop. */
    private static final int MAX_CALLS = 30_000;

    /** From so many calls without a response on, further ones are parked. */
    private static final int MANY_UNANSWERED = 2000;

    /** How long a call is kept after its end, for a second attempt or for media that goes on. */
    private static final long LINGER = 5 * Times.SECOND;

    /** How long a call is kept without any response, and without any message. */
    private static final long UNANSWERED = 64 * Times.SECOND;

    private static final long LONGEST_QUIET = 24 * 3600 * Times.SECOND;

    private static final String NOT_FOLLOWED = " were not followed to their end; use a shorter or filtered trace";
    private static final String TOO_MANY_CALLS =
            "more than " + MAX_CALLS + " calls are open at once, so the SDP and media of the quietest" + NOT_FOLLOWED;
    private static final String TOO_MANY_INVITES =
            "too many INVITEs wait for a response at once, so the SDP and media of the oldest" + NOT_FOLLOWED;

    private record Ended(Call call, long clock) {}

    private final StreamBuilder output;
    private final Ports ports;
    private final DescriptionReader descriptions;
    private final CallTable table = new CallTable();
    private final Queue<Ended> ended = new ArrayDeque<>();

    private @Nullable ParkedInvites parked;

    /** How many calls in the table have had no response. */
    private int unanswered;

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
        if (unanswered < MANY_UNANSWERED) {
            return null;
        }
        parked = parked != null ? parked : new ParkedInvites(descriptions);
        if (parked.hasOverflowed()) {
            output.health().warn(TOO_MANY_INVITES);
        }
        return parked;
    }

    void add(Call call) {
        if (table.size() >= MAX_CALLS) {
            makeRoom();
        }
        table.add(call);
        unanswered++;
    }

    /** Notes a message that a call has taken. */
    void took(Call call, SipMessage message) {
        call.lastClock = Math.max(call.lastClock, message.packet().clock);
        if (!call.forgotten) {
            table.touch(call);
            unanswered -= call.hasResponse || message.isRequest() ? 0 : 1;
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

    /** Makes way for a new call. */
    void dropQuiet(long clock) {
        Call quietest = table.quietest();
        if (quietest != null && clock - quietest.lastClock > (quietest.hasResponse ? LONGEST_QUIET : UNANSWERED)) {
            forget(quietest);
        }
        if (parked != null && !parked.dropQuiet(clock - UNANSWERED)) {
            parked = null;
        }
    }

    private void makeRoom() {
        while (table.size() >= MAX_CALLS && !ended.isEmpty()) {
            forgetIfOver(ended.remove().call());
        }
        Call quietest = table.quietest();
        if (table.size() >= MAX_CALLS && quietest != null) {
            output.health().warn(TOO_MANY_CALLS);
            forget(quietest);
        }
    }

    private void forget(Call call) {
        if (call.forgotten) {
            return;
        }
        call.forgotten = true;
        table.remove(call);
        unanswered -= call.hasResponse ? 0 : 1;
        ports.forget(call);
    }
}
