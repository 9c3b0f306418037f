package dev.lookback.verdict;

import dev.lookback.event.Frame;
import dev.lookback.event.Message;

/** A message as a report shows it. The index tells apart the messages of one frame. The time is in nanoseconds since 1970. */
public record MessageSummary(Frame frame, int index, long time, String source, String destination, String label) {
    /** The first message of its frame. */
    public MessageSummary(Frame frame, long time, String source, String destination, String label) {
        this(frame, 0, time, source, destination, label);
    }

    public static MessageSummary of(Message message) {
        return new MessageSummary(
                message.place(),
                message.index(),
                message.time(),
                message.source().shown(),
                message.destination().shown(),
                message.type().label());
    }
}
