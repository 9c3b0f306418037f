package dev.lookback.engine;

import dev.lookback.event.Frame;
import dev.lookback.event.Message;

/** A message that a step found, by its position in the stream and its frame. */
record Mark(long position, long clock, Frame frame) {
    static Mark of(Message message, long position) {
        return new Mark(position, message.clock(), message.place());
    }
}
