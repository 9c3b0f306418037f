package dev.lookback.event;

/** Something at a place in the stream that the engine sees. */
public sealed interface Event permits Message, Hole {
    /** Its time on the clock that never steps back, in nanoseconds. */
    long clock();

    /** The count of packets before its own, which orders events of equal time. */
    long ordinal();
}
