package dev.lookback.engine.state;

import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.event.value.Field;

/** A message that a step found: its position in the stream, its frame, and whether its body could not be unpacked. */
public record MessageRef(long position, long clock, Frame frame, boolean packedBody) {
    public static MessageRef of(Message message, long position) {
        return new MessageRef(position, message.clock(), message.place(), message.intact() == Field.Depth.PACKED_BODY);
    }
}
