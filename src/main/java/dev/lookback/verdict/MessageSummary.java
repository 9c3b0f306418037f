package dev.lookback.verdict;

import dev.lookback.event.Frame;
import dev.lookback.event.Message;

/** A message as a report shows it. The time is in nanoseconds since 1970. */
public record MessageSummary(Frame frame, long time, String source, String destination, String label) {
    public static MessageSummary of(Message message) {
        return new MessageSummary(
                message.place(),
                message.time(),
                message.source().shown(),
                message.destination().shown(),
                message.type().label());
    }
}
