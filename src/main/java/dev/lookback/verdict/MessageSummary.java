package dev.lookback.verdict;

import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;

/** A message as a report shows it. The index tells apart the messages of one frame. The time is in nanoseconds since 1970. */
public record MessageSummary(
        Frame frame,
        int index,
        long time,
        String source,
        int sourcePort,
        String destination,
        int destinationPort,
        String label) {
    /** The first message of its frame, without ports. */
    public MessageSummary(Frame frame, long time, String source, String destination, String label) {
        this(frame, 0, time, source, Endpoint.NO_PORT, destination, Endpoint.NO_PORT, label);
    }

    public static MessageSummary of(Message message) {
        return new MessageSummary(
                message.place(),
                message.index(),
                message.time(),
                message.source().shown(),
                message.source().port(),
                message.destination().shown(),
                message.destination().port(),
                message.type().label());
    }
}
