package dev.lookback.engine;

import dev.lookback.event.Message;

/** A clause that can be decided as soon as its parent is seen. */
@FunctionalInterface
interface Check {
    /** Decides it for the current message, against the messages before. */
    Outcome evaluate(Message parent);
}
