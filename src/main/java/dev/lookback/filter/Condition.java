package dev.lookback.filter;

import dev.lookback.event.Message;

/** A compiled filter, for one thread. Where there is no parent, pass the message twice. */
@FunctionalInterface
public interface Condition {
    Truth test(Message own, Message parent);
}
