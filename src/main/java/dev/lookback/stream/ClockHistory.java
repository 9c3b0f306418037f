package dev.lookback.stream;

import dev.lookback.event.Envelope;
import dev.lookback.event.Frame;
import dev.lookback.support.Times;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** What was odd about the times of a trace's packets: its longest silences, and its small steps back. */
public final class ClockHistory {
    private static final int MAX_SILENCES = 1024;

    /** A smaller step is the jitter of a network card with several queues. */
    static final long JITTER = 5 * Times.MILLISECOND;

    /** A time with no packet at all. */
    public record Silence(long from, long until) {
        public long length() {
            return until - from;
        }
    }

    /** A packet whose time is before that of the packet before it, on the same interface. */
    public record Step(Frame frame, long size) {}

    private final PriorityQueue<Silence> silences = new PriorityQueue<>(Comparator.comparingLong(Silence::length));
    private @Nullable Step firstStep;
    private long steps;
    private boolean stepsBetweenTaps;

    void silence(long from, long until) {
        silences.add(new Silence(from, until));
        if (silences.size() > MAX_SILENCES) {
            silences.remove();
        }
    }

    void stepBack(Envelope packet, long size, boolean sameTap) {
        stepsBetweenTaps |= !sameTap;
        if (sameTap && size >= JITTER && steps++ == 0) {
            firstStep = new Step(new Frame(packet.file, packet.frame), size);
        }
    }

    /** The longest silence between two clocks, if it is one of the trace's longest. */
    public @Nullable Silence longestBetween(long from, long until) {
        return silences.stream()
                .filter(silence -> silence.from() >= from && silence.until() <= until)
                .max(Comparator.comparingLong(Silence::length))
                .orElse(null);
    }

    public long silencesOfAtLeast(long length) {
        return silences.stream().filter(silence -> silence.length() >= length).count();
    }

    /** The step back, if the times are in order but for that one. Packets that are merely mixed up step back often. */
    public @Nullable Step loneStep() {
        return steps == 1 && !stepsBetweenTaps ? firstStep : null;
    }
}
