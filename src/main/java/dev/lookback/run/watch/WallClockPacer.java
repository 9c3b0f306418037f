package dev.lookback.run.watch;

import dev.lookback.event.Hole;
import dev.lookback.stream.EventSorter;
import dev.lookback.support.Times;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Releases a live trace's sorted events as the wall clock advances. In a file, later messages push them out instead.
 * The wall clock decides only <em>when</em> an event is released; windows are still measured in the packets' times.
 */
final class WallClockPacer {
    /**
     * How long a packet waits for one that is out of order, or that shows a loss. It is longer than a delayed SACK
     * takes.
     */
    static final long HOLD = 300 * Times.MILLISECOND;

    private static final long STEP = 20 * Times.MILLISECOND;

    /** By this reading of {@link System#nanoTime}, packets up to this clock had been read. */
    private record Mark(long at, long clock) {}

    private final EventSorter sorter;
    private final Deque<Mark> marks = new ArrayDeque<>();

    WallClockPacer(EventSorter sorter) {
        this.sorter = sorter;
    }

    /**
     * Releases what has waited long enough. {@code completeUntil} is a time before which no packet will come, or
     * negative.
     */
    void pace(long completeUntil) {
        long now = System.nanoTime();
        if (!marks.isEmpty() && now - marks.getLast().at() < STEP) {
            return;
        }
        marks.add(new Mark(now, sorter.clock().latest()));
        long until = completeUntil < 0 ? Hole.ALWAYS : sorter.clock().clockAt(completeUntil);
        while (now - marks.getFirst().at() >= HOLD) {
            until = Math.max(
                    until, marks.removeFirst().clock() + 1 - sorter.clock().disorder());
        }
        sorter.releaseUntil(until);
    }
}
