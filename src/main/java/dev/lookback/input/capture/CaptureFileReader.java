package dev.lookback.input.capture;

import dev.lookback.support.Bytes;
import dev.lookback.support.Plurals;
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
    private boolean ended;
    private @Nullable DamagedStreamException failure;
    private @Nullable DamagedPart passed;
    private boolean unread;
    boolean littleEndian;
    long frames;

    @Nullable
    String damage;

    CaptureFileReader(InputStream in) {
        this.in = in;
    }

    /** Makes the next bytes available. If the file ends first, returns false and notes in which kind of record. */
    boolean need(String record, int count) throws IOException {
        if (has(count)) {
            return true;
        }
        if (failure != null) {
            damage = failure.getMessage() + " after byte " + (discarded + end) + " of its content";
            unread |= failure.isCorrupt();
        } else if (at < end) {
            damage = "the file ends in the middle of the " + record + " at byte " + position() + ", with " + (end - at)
                    + " of its " + count + " bytes";
        }
        return false;
    }

    /** Makes the next bytes available, if the file has them. */
    boolean has(int count) throws IOException {
        return end - at >= count || (!ended && fill(count));
    }

    /** Whether the file ends exactly at this offset. */
    boolean endsAt(int offset) throws IOException {
        return has(offset) && !has(offset + 1);
    }

    /** Whether a record that is surely good starts at this offset. */
    abstract boolean isGoodRecord(int offset) throws IOException;

    /** Moves from a bad record to the next good one. If there is none, the rest of the file is unread. */
    boolean skipBadRecord(String problem) throws IOException {
        if (findGoodRecord(problem)) {
            return true;
        }
        unread = true;
        damage = problem + ", and no good record follows it (pcapfix may repair the file)";
        return false;
    }

    /**
     * Handles a record that reaches past the end of the file. If good records lie within it, its length is wrong, and
     * this moves to the first of them.
     */
    boolean skipOverlongRecord(String record) throws IOException {
        return findGoodRecord("the " + record + " at byte " + position() + " claims more bytes than the file has");
    }

    private boolean findGoodRecord(String problem) throws IOException {
        long from = position();
        while (has(1)) {
            skip(1);
            if (isGoodRecord(0)) {
                damage = null;
                unread = true;
                passed(new DamagedPart(
                        problem + ", so " + Plurals.count(position() - from, "byte")
                                + (position() - from == 1 ? " was" : " were") + " skipped",
                        true));
                return true;
            }
        }
        return false;
    }

    void passed(DamagedPart part) {
        passed = passed != null && passed.skipped() ? passed : part;
    }

    private boolean fill(int count) throws IOException {
        System.arraycopy(bytes, at, bytes, 0, end - at);
        discarded += at;
        end -= at;
        at = 0;
        // The spare room keeps a search that looks far ahead from moving the buffer at every step.
        bytes = Bytes.room(bytes, count + count / 4);
        try {
            for (int read; end < count && (read = in.read(bytes, end, bytes.length - end)) >= 0; ) {
                end += read;
            }
        } catch (DamagedStreamException e) {
            failure = e;
        }
        ended = end < count;
        return !ended;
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
    public boolean leftUnread() {
        return unread;
    }

    @Override
    public @Nullable DamagedPart pollDamagedPart() {
        DamagedPart polled = passed;
        passed = null;
        return polled;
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
