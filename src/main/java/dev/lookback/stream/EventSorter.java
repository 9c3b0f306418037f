package dev.lookback.stream;

import dev.lookback.event.Event;
import dev.lookback.event.EventSink;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sorts messages and holes by time and passes them to a sink.
 *
 * <p>A loss shows only afterwards: when the next TCP segment comes, or in the statistics at the end of the file. So
 * the sorter runs some thousand messages behind the reader, and further while reassembly waits for something. A hole
 * that is older than what the sink already has is <em>late</em>. It takes effect from then on, and is kept so that the
 * trace can be read a second time with the hole known from the start.
 */
public final class EventSorter {
    private static final int LOOKAHEAD = 4096;
    private static final int BURST = 32;
    private static final int MAX_WAITING = 32768;
    private static final int MAX_WAITING_BYTES = 24 << 20;
    private static final int MAX_LATE_HOLES = 20_000;

    private final EventSink sink;
    private final int repeatSlot;
    private final boolean secondReading;
    private final TraceClock clock = new TraceClock();
    private final PendingGaps gaps = new PendingGaps();
    private final RecentDigests recentMessages = new RecentDigests();
    private final PriorityQueue<Hole> holes = new PriorityQueue<>(EventSorter::compare);
    private final PriorityQueue<Hole> knownInAdvance = new PriorityQueue<>(EventSorter::compare);
    private final List<Hole> late = new ArrayList<>();
    private final ReorderBuffer messages = new ReorderBuffer();

    /** Messages that a correction has put beyond the latest packet. They would slow every insertion into the buffer. */
    private final PriorityQueue<Message> postponed = new PriorityQueue<>(EventSorter::compare);

    private boolean begun;
    private long released = Hole.ALWAYS;

    /** On a second reading, {@code known} holds the late holes of the first. */
    EventSorter(EventSink sink, FieldSlots slots, List<Hole> known) {
        this.sink = sink;
        this.repeatSlot = slots.find(BuiltinField.REPEAT);
        this.secondReading = !known.isEmpty();
        knownInAdvance.addAll(known);
    }

    static int compare(Event a, Event b) {
        return a.clock() != b.clock() ? Long.compare(a.clock(), b.clock()) : Long.compare(a.ordinal(), b.ordinal());
    }

    public TraceClock clock() {
        return clock;
    }

    PendingGaps gaps() {
        return gaps;
    }

    /** Whether the message is too late to be put in its place. */
    boolean hasPassed(Message message) {
        return message.clock() < released;
    }

    public long released() {
        return released;
    }

    void add(Message message) {
        if (message.clock() > clock.latest()) {
            postponed.add(message);
        } else {
            messages.add(message);
        }
    }

    private void admitPostponed(long until) {
        while (!postponed.isEmpty() && (postponed.element().clock() <= until || postponed.size() > MAX_WAITING)) {
            messages.add(postponed.remove());
        }
    }

    /** Takes a hole before the first packet is read. */
    void addInAdvance(Hole hole) {
        knownInAdvance.add(hole);
    }

    void add(Hole hole) {
        if (hole.clock() < released && !secondReading) {
            remember(hole);
        }
        holes.add(hole);
    }

    private void remember(Hole hole) {
        if (late.size() < MAX_LATE_HOLES) {
            late.add(hole);
            return;
        }
        Hole last = late.remove(late.size() - 1);
        long from = Math.min(last.clock(), hole.clock());
        long until = Math.max(last.until(), hole.until());
        late.add(new Hole(Hole.Cause.LIMIT, from, until, Set.of(), hole.shadow().anywhere()));
    }

    /** The holes that were found after verdicts that they could have changed. */
    public List<Hole> lateHoles() {
        return late;
    }

    /** Hands on what is old enough. Called between packets. */
    void drain() {
        gaps.expire(clock.latest());
        if (!postponed.isEmpty()) {
            admitPostponed(clock.latest());
        }
        if (messages.size() + holes.size() > LOOKAHEAD + BURST || messages.bytes() > MAX_WAITING_BYTES) {
            releaseSurplus();
        }
    }

    private void releaseSurplus() {
        int count = 0;
        for (int waiting;
                (waiting = messages.size() + holes.size()) > LOOKAHEAD || messages.bytes() > MAX_WAITING_BYTES; ) {
            long next = frontClock();
            boolean full = waiting > MAX_WAITING || messages.bytes() > MAX_WAITING_BYTES;
            if (full && gaps.reachBackTo(next)) {
                gaps.giveUpEarliest();
            } else if (full || (next <= clock.settled() && !gaps.reachBackTo(next))) {
                if (count++ == 1) {
                    // The first may be alone, if something holds the stream back.
                    messages.prefetch(BURST, recentMessages);
                }
                release();
            } else {
                return;
            }
        }
    }

    /** For a live trace: hands on all from before {@code until}, as far as reassembly waits for nothing earlier. */
    public void releaseUntil(long until) {
        gaps.expire(until);
        long reach = Math.min(until, gaps.earliest());
        while ((messages.size() > 0 || !holes.isEmpty()) && frontClock() < reach) {
            release();
        }
        if (reach > released) {
            begin();
            released = reach;
            sink.tick(reach);
        }
    }

    /** Hands on everything, and ends the stream. */
    void finish() {
        gaps.expire(Long.MAX_VALUE);
        admitPostponed(Long.MAX_VALUE);
        while (messages.size() > 0 || !holes.isEmpty()) {
            release();
        }
        begin();
        while (!knownInAdvance.isEmpty()) {
            sink.hole(knownInAdvance.remove());
        }
        sink.end(Math.max(clock.latest(), released));
    }

    /** The hole that is next to be handed on, unless a message is. */
    private @Nullable Hole holeInFront() {
        Hole hole = holes.peek();
        return hole != null && (messages.size() == 0 || compare(hole, messages.first()) <= 0) ? hole : null;
    }

    private long frontClock() {
        Hole hole = holeInFront();
        return hole != null ? hole.clock() : messages.firstClock();
    }

    private void release() {
        begin();
        Hole hole = holeInFront();
        while (!knownInAdvance.isEmpty()
                && compare(knownInAdvance.element(), hole != null ? hole : messages.first()) <= 0) {
            sink.hole(knownInAdvance.remove());
        }
        if (hole != null) {
            sink.hole(holes.remove());
            return;
        }
        released = messages.firstClock();
        if (messages.firstRepeats(recentMessages)) {
            messages.first().fields().replace(repeatSlot, 1);
        }
        sink.message(messages.removeFirst());
    }

    private void begin() {
        if (!begun) {
            begun = true;
            sink.begin(clock.first());
        }
    }
}
