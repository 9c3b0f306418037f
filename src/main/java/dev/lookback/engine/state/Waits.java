package dev.lookback.engine.state;

import dev.lookback.event.Hole;

/** A part of the engine in which triggers wait for later messages, each until its deadline. */
public interface Waits {
    /** Opens and closes the windows that are due before {@code clock}, and returns when the next one is due. */
    long expire(long clock);

    /** Gives up on the triggers up to the end of a hole, for lack of memory. */
    void forget(Hole hole);

    /** Closes every window, at a trace whose last packet is at {@code clock}. */
    void end(long clock);
}
