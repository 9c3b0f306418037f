package dev.lookback.input.capture;

import dev.lookback.support.Bytes;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A large reused buffer that slides over a stream, so that records are read in place. */
final class SlidingBuffer implements Closeable {
    /** Small enough to stay in a core's own cache. */
    private static final int USUAL_SIZE = 128 << 10;

    private final InputStream in;
    private byte[] bytes = new byte[USUAL_SIZE];
    private int at;
    private int end;
    private long discarded;
    private boolean littleEndian;
    private @Nullable String failure;

    SlidingBuffer(InputStream in) {
        this.in = in;
    }

    /** Makes the next {@code count} bytes available; false if the stream ends first. */
    boolean need(int count) throws IOException {
        return end - at >= count || fill(count);
    }

    private boolean fill(int count) throws IOException {
        System.arraycopy(bytes, at, bytes, 0, end - at);
        discarded += at;
        end -= at;
        at = 0;
        bytes = Bytes.room(bytes, count);
        try {
            for (int read; end < count && (read = in.read(bytes, end, bytes.length - end)) >= 0; ) {
                end += read;
            }
        } catch (DamagedStreamException e) {
            failure = e.getMessage();
        }
        return end >= count;
    }

    /** Why {@link #need} failed in a record that needs {@code count} bytes; null if the stream ended cleanly. */
    @Nullable
    String describeEarlyEnd(String record, int count) {
        if (failure != null) {
            return failure + " after byte " + (discarded + end) + " of its content";
        }
        return at == end
                ? null
                : "the file ends in the middle of the " + record + " at byte " + position() + ", with " + (end - at)
                        + " of its " + count + " bytes";
    }

    void littleEndian(boolean value) {
        littleEndian = value;
    }

    int u16(int offset) {
        int value = Bytes.u16(bytes, at + offset);
        return littleEndian ? Character.reverseBytes((char) value) : value;
    }

    int i32(int offset) {
        int value = Bytes.i32(bytes, at + offset);
        return littleEndian ? Integer.reverseBytes(value) : value;
    }

    long u32(int offset) {
        return i32(offset) & 0xffffffffL;
    }

    long i64(int offset) {
        long value = Bytes.word(bytes, at + offset);
        return littleEndian ? value : Long.reverseBytes(value);
    }

    int u8(int offset) {
        return Bytes.u8(bytes, at + offset);
    }

    /** Points the packet at bytes of the window. */
    void pointPacketAt(Packet packet, int offset, int length, long wireLength) {
        packet.bytes = bytes;
        packet.offset = at + offset;
        packet.length = length;
        packet.wireLength = (int) Math.min(Packet.LARGEST, Math.max(length, wireLength));
    }

    void skip(int count) {
        at += count;
    }

    boolean isEmpty() {
        return at == end;
    }

    /** The offset in the stream. */
    long position() {
        return discarded + at;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
