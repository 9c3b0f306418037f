package dev.lookback.protocol.flow;

/** Counts lost, late and repeated packets by their sequence numbers, much as RFC 3550 §A.1 and §A.3 do. */
final class SequenceMeter {
    /** A result of {@link #add}. */
    static final int DUPLICATE = Integer.MIN_VALUE;

    /** A greater step, forward or back, means that the sender has started to count anew. */
    private static final int MAX_DROPOUT = 3000;

    private static final int MAX_MISORDER = 100;

    private final int unusedBits;
    private long highest;

    /** Bit n says that the number n before the highest has come. It is 0 before the first packet. */
    private long seen;

    private long sinceFirst;
    long lost;
    long reordered;
    long duplicates;

    SequenceMeter(int bits) {
        unusedBits = Long.SIZE - bits;
    }

    /** How far a number is ahead of another, across a wrap. */
    static long step(long from, long to, int bits) {
        return (to - from) << -bits >> -bits;
    }

    /** Returns how many numbers this one leaves out, -1 if it is late, or {@link #DUPLICATE}. */
    int add(long number) {
        long step = (number - highest) << unusedBits >> unusedBits;
        if (seen == 0 || step > MAX_DROPOUT || step < -MAX_MISORDER) {
            highest = number;
            seen = 1;
            sinceFirst = 0;
            return 0;
        }
        if (step > 0) {
            highest = number;
            seen = (step < Long.SIZE ? seen << step : 0) | 1;
            sinceFirst += step;
            lost += step - 1;
            return (int) step - 1;
        }
        long bit = -step < Long.SIZE ? 1L << -step : 0;
        if ((seen & bit) != 0) {
            duplicates++;
            return DUPLICATE;
        }
        seen |= bit;
        reordered++;
        // One from before the first packet was never counted as lost.
        lost -= -step < sinceFirst && lost > 0 ? 1 : 0;
        return -1;
    }
}
