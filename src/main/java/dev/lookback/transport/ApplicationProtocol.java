package dev.lookback.transport;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.stream.PacketOutcome;

/** A protocol above the transport layer. Finding where its messages start is cheap, and separate from parsing them. */
public interface ApplicationProtocol {
    /** A result of {@link #length}: a message may start here, but it takes more bytes to tell its length. */
    int NEED_MORE = 0;
    /** A result of {@link #length}: no message starts here. */
    int NOT_A_START = -1;

    /** The length of the message at the start of a range. It may be longer than the range. */
    int length(byte[] bytes, int from, int to);

    /** As {@link #length}, for the first message of a stream that only its content can identify. */
    default int lengthOffItsPort(byte[] bytes, int from, int to) {
        return length(bytes, from, to);
    }

    /**
     * Finds the first message in a range of a stream that may start in the middle of one.
     *
     * @return its offset; if there is none, {@code ~offset} of the first byte that may be part of a later message
     */
    default int find(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            int length = length(bytes, at, to);
            if (length != NOT_A_START) {
                return length == NEED_MORE ? ~at : at;
            }
        }
        return ~to;
    }

    /** Skips the keep-alive bytes that may come between messages, and returns the offset after them. */
    default int skipFiller(byte[] bytes, int from, int to) {
        return from;
    }

    /** Whether a payload is one of its messages by its content alone. */
    default boolean isUnmistakable(Payload payload) {
        return false;
    }

    /** Turns one whole or truncated message into events. */
    PacketOutcome deliver(Envelope packet, Payload message);

    /** Reports that messages of this protocol may have been lost between two clock readings. */
    void lost(Hole.Cause cause, long from, long until, Envelope noticed);

    /** Reports that this packet may have held messages of this protocol. */
    default void lost(Hole.Cause cause, Envelope packet) {
        lost(cause, packet.clock, packet.clock, packet);
    }
}
