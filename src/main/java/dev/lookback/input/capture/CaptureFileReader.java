package dev.lookback.input.capture;

import dev.lookback.support.Bytes;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * What the readers of pcap and pcapng share. A large reused buffer slides over the file, so that records are read in
 * place. Offsets count from the start of the current record.
 */
abstract class CaptureFileReader implements PacketReader {
    /** Small enough to stay in a core's own cache. */
    private static final int USUAL_SIZE = 128 << 10;

    private final InputStream in;
    private byte[] bytes = new byte[USUAL_SIZE];
    private int at;
    private int end;
    private long discarded;
    private @Nullable String failure;
    boolean littleEndian;
    long frames;

    @Nullable
    String damage;

    CaptureFileReader(InputStream in) {
        this.in = in;
    }

    /** Makes the next bytes available. If the file ends first, returns false and notes in which kind of record. */
    boolean need(String record, int count) throws IOException {
        if (end - at >= count || fill(count)) {
            return true;
        }
        if (failure != null) {
            damage = failure + " after byte " + (discarded + end) + " of its content";
        } else if (at < end) {
            damage = "the file ends in the middle of the " + record + " at byte " + position() + ", with " + (end - at)
                    + " of its " + count + " bytes";
        }
        return false;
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

    /** Points the packet at bytes of the buffer. */
    void pointPacketAt(Packet packet, int offset, int length, long wireLength) {
        packet.bytes = bytes;
        packet.offset = at + offset;
        packet.length = length;
        packet.wireLength = (int) Math.min(Packet.LARGEST, Math.max(length, wireLength));
    }

    void skip(int count) {
        at += count;
    }

    @Override
    public @Nullable String damage() {
        return damage;
    }

    @Override
    public boolean isBetweenRecords() {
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
