package dev.lookback.engine.operator;

/**
 * Tells the usual windows of one forward step from the very long ones, which a parent can ask for with a field such as
 * {@code Expires: 4294967295}.
 *
 * <p>Parked triggers are freed in the order that they came. One with a very long window would keep all later ones in
 * memory, so it is not parked. At most a quarter of any set of lengths is above four times their mean.
 */
final class WindowLengths {
    private static final int MAX_TIMES_MEAN = 4;

    private double sum;
    private long count;

    /** Counts one more window, and tells whether it is a usual one. */
    boolean addAndIsUsual(long nanos) {
        sum += (double) Math.max(0, nanos);
        return (double) nanos <= MAX_TIMES_MEAN * sum / (double) ++count;
    }
}
