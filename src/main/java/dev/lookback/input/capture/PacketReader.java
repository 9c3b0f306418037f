package dev.lookback.input.capture;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads the packets of a capture one after another. */
public interface PacketReader extends Closeable {
    /**
     * Fills in the next packet.
     *
     * @return false at the end of the file, or of its readable part
     */
    boolean next(Packet packet) throws IOException;

    /** What is wrong with the file, and where, if reading stopped short of a clean end. */
    @Nullable
    String damage();

    /** Whether that damage left a part of the file unread, as against a file that only ends too early. */
    default boolean leftUnread() {
        return false;
    }

    /** Takes the damage that was passed on the way to the last packet. */
    default @Nullable DamagedPart pollDamagedPart() {
        return null;
    }

    /** Takes the next of the drops that have been read about so far. */
    default @Nullable DroppedPackets pollDrops() {
        return null;
    }

    /** Whether no part of the next record has been read yet. It is called while {@link #next} waits for input. */
    boolean isBetweenRecords();

    /** A reader for a stream in the given capture format. */
    static PacketReader open(TraceFormat format, InputStream in) {
        return format == TraceFormat.PCAP ? new PcapReader(in) : new PcapngReader(in);
    }
}
