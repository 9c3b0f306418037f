package dev.lookback.engine.state;

import dev.lookback.event.Message;
import dev.lookback.filter.Truth;

/** A part of the engine that notes the messages of its pattern, after all clauses have been evaluated for them. */
public interface MessageRecorder extends HoleListener {
    /** Takes a message that the pattern selects or, if it is truncated, may select. */
    void record(Message message, Truth match, long position);

    /** Drops the messages up to this clock, for lack of memory. */
    default void forgetUntil(long clock) {}
}
