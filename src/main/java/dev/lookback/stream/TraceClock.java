package dev.lookback.stream;

import dev.lookback.event.Envelope;
import dev.lookback.support.Times;

/** Turns the times of packets into a clock that keeps running forward when the capturing host's clock is set back. */
public final class TraceClock {
    /** Packets up to this much out of order are sorted; more is a step of the clock. */
    static final long HORIZON = Times.SECOND;

    /**
     * If the time jumps ahead and back again within this many packets, the jump was a wrong time and not a silence.
     */
    private static final int OUTLIERS = 64;

    /** So few packets after a step back, any jump that is large enough undoes it: those packets had wrong times. */
    private static final int STRAY_TIMES = 3;

    private static final long SHORTEST_TIMED_INTERVAL = 50 * Times.MILLISECOND;

    private final ClockHistory history = new ClockHistory();
    private boolean keepsFileOrder;
    private boolean started;
    private long first;
    private long latest;
    private long offset;
    private long disorder;
    private long step;
    private long smallStep;
    private long previous;
    private int previousTap;
    private long beforeJump;
    private long jumpOrdinal = Long.MIN_VALUE;
    private long offsetBeforeStep;
    private long stepOrdinal;

    /** The clock for a packet's time. */
    long tick(long time, Envelope packet) {
        long ordinal = packet.ordinal;
        step = 0;
        smallStep = 0;
        if (!started) {
            started = true;
            first = time;
            latest = time;
        }
        long clock = shifted(time);
        if (clock > latest + HORIZON && offset != offsetBeforeStep && undoesStep(time, ordinal)) {
            offset = offsetBeforeStep;
            clock = Math.max(shifted(time), latest);
        }
        if (clock < latest - HORIZON) {
            step = latest - clock;
            offsetBeforeStep = offset;
            stepOrdinal = ordinal;
            previous = latest;
            offset = latest - time;
            return latest;
        }
        if (clock > latest + HORIZON) {
            beforeJump = latest;
            jumpOrdinal = ordinal;
            history.silence(latest, clock);
        }
        if (clock < previous) {
            smallStep = previous - clock;
            history.stepBack(packet, smallStep, packet.tap != Envelope.ABSENT && packet.tap == previousTap);
        }
        previous = clock;
        previousTap = packet.tap;
        clock = keepsFileOrder ? Math.max(clock, latest) : clock;
        disorder = Math.max(disorder, latest - clock);
        first = Math.min(first, clock);
        latest = Math.max(latest, clock);
        return clock;
    }

    /** Whether a jump ahead brings the times back to where they would be without the last step. It may be a mere pause. */
    private boolean undoesStep(long time, long ordinal) {
        long ahead = time + offsetBeforeStep - latest;
        return ordinal - stepOrdinal <= STRAY_TIMES
                ? ahead >= -HORIZON
                : ahead >= -ClockHistory.JITTER && ahead <= HORIZON;
    }

    /** With the file's order kept, a packet whose time is a little before the latest gets the latest clock. */
    void prepareFor(Corrections corrections) {
        keepsFileOrder = corrections.keepFileOrder();
        corrections.moves().values().forEach(move -> disorder = Math.max(disorder, move.distance()));
    }

    /** Whether keeping the file's order has just made the time between two packets seem shorter than a timer. */
    boolean hasShortenedAnInterval() {
        return keepsFileOrder && smallStep >= SHORTEST_TIMED_INTERVAL;
    }

    public ClockHistory history() {
        return history;
    }

    private long shifted(long time) {
        return offset > Times.LATEST - time ? Times.LATEST : time + offset;
    }

    /** How far the last packet's time stepped back; 0 if it did not. */
    long step() {
        return step;
    }

    /** After a step back at this packet: the clock from which the times cannot be trusted. */
    long suspectSince(long ordinal) {
        return jumpOrdinal >= ordinal - OUTLIERS ? beforeJump : latest;
    }

    long first() {
        return first;
    }

    /** The clock of the latest packet. */
    public long latest() {
        return latest;
    }

    /** The time that the latest clock reading stands for. */
    long latestTime() {
        return latest - offset;
    }

    /** The furthest that a packet has been out of order. */
    public long disorder() {
        return disorder;
    }

    /** The clock that a time after the latest packet's stands for. */
    public long clockAt(long time) {
        return time + offset;
    }

    /** The clock before which no packet is likely to turn up any more. */
    long settled() {
        return latest - disorder;
    }
}
