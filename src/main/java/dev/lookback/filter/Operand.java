package dev.lookback.filter;

import dev.lookback.event.Message;
import dev.lookback.event.Values;

/** A compiled expression. It reuses its result, so it serves one thread and the result lasts until the next call. */
@FunctionalInterface
public interface Operand {
    Values read(Message own, Message parent);
}
