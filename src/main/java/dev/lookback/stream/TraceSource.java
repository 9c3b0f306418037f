package dev.lookback.stream;

import dev.lookback.event.Envelope;
import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One input file, read a packet at a time, so that several can be merged by time. */
public interface TraceSource extends Closeable {
    /**
     * Moves to the next packet.
     *
     * @return false at the end of the input, or of its readable part
     */
    boolean advance() throws IOException;

    /** The packet's number, as Wireshark counts. */
    long frame();

    /** The packet's time in nanoseconds since 1970; negative if it has none. */
    long time();

    /** The number of the interface that captured the packet, if that is known. */
    default int tap() {
        return Envelope.ABSENT;
    }

    /** Decodes the packet into the stream. The envelope already has the packet's place in the trace. */
    PacketOutcome decode(Envelope envelope);

    /** What is wrong with the file, if {@link #advance} stopped short of a clean end. */
    @Nullable
    String damage();

    /** Whether a damaged part of the file was not read. A file that only ends too early has no such part. */
    default boolean leftUnread() {
        return false;
    }

    /** Whether no part of the next packet has been read yet. It is called while {@link #advance} waits for input. */
    default boolean isBetweenPackets() {
        return false;
    }

    /** Reports what the end of the file shows to be lost. The envelope is that of the last packet. */
    default void finish(Envelope last) {}
}
