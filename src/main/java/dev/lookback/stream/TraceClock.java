package dev.lookback.stream;

import dev.lookback.support.Times;

/** Turns the times of packets into a clock that keeps running forward when the capturing host's clock is set back. */
public final class TraceClock {
    /** Packets up to this much out of order are sorted; more is a step of the clock. */
    static final long HORIZON = Times.SECOND;

    /**
     * If the time jumps ahead and back again within this many packets, the jump was a wrong time and not a silence.
     */
    private static final int OUTLIERS = 64;

    private boolean started;
    private long first;
    private long latest;
    private long offset;
    private long disorder;
    private long step;
    private long beforeJump;
    private long jumpOrdinal = Long.MIN_VALUE;
    private long offsetBeforeStep;
    private long latestBeforeStep = Long.MAX_VALUE;

    /** The clock for a packet's time. */
    long tick(long time, long ordinal) {
        step = 0;
        if (!started) {
            started = true;
            first = time;
            latest = time;
        }
        long clock = shifted(time);
        if (clock > latest + HORIZON
                && offset != offsetBeforeStep
                && time + offsetBeforeStep >= latestBeforeStep - HORIZON) {
            // The times are back where they were before the step.
            offset = offsetBeforeStep;
            clock = Math.max(shifted(time), latest);
        }
        if (clock < latest - HORIZON) {
            step = latest - clock;
            offsetBeforeStep = offset;
            latestBeforeStep = latest;
            offset = latest - time;
            return latest;
        }
        if (clock > latest + HORIZON) {
            beforeJump = latest;
            jumpOrdinal = ordinal;
        }
        disorder = Math.max(disorder, latest - clock);
        first = Math.min(first, clock);
        latest = Math.max(latest, clock);
        return clock;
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
