package dev.lookback.run.watch;

import dev.lookback.event.Hole;
import dev.lookback.stream.EventSorter;
import dev.lookback.support.Times;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Moves a live trace through its timeline by the wall clock, where a file's is moved by the messages that follow. The
 * wall clock decides only <em>when</em> something is handed on; windows are still measured in the packets' times.
 */
final class WallClockPacer {
    /** How long a packet is held for one that overtook it, or that shows a loss: more than a delayed SACK takes. */
    static final long HOLD = 300 * Times.MILLISECOND;

    private static final long STEP = 20 * Times.MILLISECOND;

    /** By this reading of {@link System#nanoTime}, packets up to this clock had been read. */
    private record Mark(long at, long clock) {}

    private final EventSorter timeline;
    private final Deque<Mark> marks = new ArrayDeque<>();

    WallClockPacer(EventSorter timeline) {
        this.timeline = timeline;
    }

    /** Hands on what has been held for long enough. A time that is not negative says that no earlier packet is to come. */
    void pace(long completeUntil) {
        long now = System.nanoTime();
        if (!marks.isEmpty() && now - marks.getLast().at() < STEP) {
            return;
        }
        marks.add(new Mark(now, timeline.clock().latest()));
        long until = completeUntil < 0 ? Hole.ALWAYS : timeline.clock().clockAt(completeUntil);
        while (now - marks.getFirst().at() >= HOLD) {
            until = Math.max(
                    until, marks.removeFirst().clock() + 1 - timeline.clock().disorder());
        }
        timeline.flow(until);
    }
}
