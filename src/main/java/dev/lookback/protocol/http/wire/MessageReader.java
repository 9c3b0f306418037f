package dev.lookback.protocol.http.wire;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;

/** Finds the messages in one direction of a connection, in one version of HTTP. */
interface MessageReader {
    /**
     * Reads what it can of some bytes.
     *
     * @return where the bytes start that it must be given again, with more after them
     */
    int read(byte[] bytes, int from, int to, Envelope packet);

    /**
     * The snap length cut off {@code missing} bytes after those that {@link #read} left.
     *
     * @return whether it still knows where the next message starts, and nothing but a part of one is lost
     */
    boolean cut(byte[] bytes, int from, int to, int missing, Envelope packet);

    /** An unknown number of bytes is missing. */
    void gap();

    /** No more bytes will come. */
    default void ended() {}

    /** Reports the messages that are still incomplete. */
    void close(Hole.Cause cause);

    int heldBytes();
}
