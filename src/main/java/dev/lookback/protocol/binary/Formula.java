package dev.lookback.protocol.binary;

/** Integer arithmetic on the values that a layout has read so far. A test is 1 if true and 0 if not. */
@FunctionalInterface
public interface Formula {
    long of(long[] variables);
}
