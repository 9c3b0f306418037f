package dev.lookback.engine.state;

import dev.lookback.event.Frame;
import dev.lookback.event.Message;

/** A message that a step found, by its position in the stream and its frame. */
public record MessageRef(long position, long clock, Frame frame) {
    public static MessageRef of(Message message, long position) {
        return new MessageRef(position, message.clock(), message.place());
    }
}
