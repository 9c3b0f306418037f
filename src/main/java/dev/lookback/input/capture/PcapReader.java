package dev.lookback.input.capture;

import dev.lookback.support.Plurals;
import dev.lookback.support.Times;
import java.io.IOException;
import java.io.InputStream;

/** Reads pcap files: both byte orders, micro- and nanoseconds, and the "modified" variant. */
final class PcapReader extends CaptureFileReader {
    private static final int MICROSECONDS = 0xa1b2c3d4;
    private static final int NANOSECONDS = 0xa1b23c4d;
    private static final int MODIFIED = 0xa1b2cd34;
    private static final int FILE_HEADER = 24;

    /** The largest snap length of tcpdump and dumpcap. */
    private static final int LARGEST_USUAL = 262144;

    private static final long NEAR_SECONDS = 7 * 24 * 3600;

    private int recordHeader;
    private long nanosPerUnit;
    private int linkType;
    private long lastSeconds = -1;

    PcapReader(InputStream in) {
        super(in);
    }

    static boolean isMagic(int word) {
        return isNativeMagic(word) || isNativeMagic(Integer.reverseBytes(word));
    }

    private static boolean isNativeMagic(int word) {
        return word == MICROSECONDS || word == NANOSECONDS || word == MODIFIED;
    }

    @Override
    public boolean next(Packet packet) throws IOException {
        if (recordHeader == 0 && !readFileHeader()) {
            return false;
        }
        while (need("packet header", recordHeader)) {
            long length = isUsualHeader(0) && isNear(u32(0), lastSeconds) ? u32(8) : lengthOfOddRecord();
            if (length < 0) {
                if (!skipBadRecord(describeBadRecord())) {
                    return false;
                }
            } else if (need("packet", recordHeader + (int) length)) {
                read(packet, (int) length);
                return true;
            } else if (!skipOverlongRecord("packet")) {
                return false;
            }
        }
        return false;
    }

    private void read(Packet packet, int length) {
        pointPacketAt(packet, recordHeader, length, u32(12));
        lastSeconds = u32(0);
        packet.time = lastSeconds * Times.SECOND + u32(4) * nanosPerUnit;
        packet.linkType = linkType;
        packet.frame = ++frames;
        skip(recordHeader + length);
    }

    private boolean isUsualHeader(int offset) {
        long length = u32(offset + 8);
        long wireLength = u32(offset + 12);
        return length > 0
                && length <= Math.min(wireLength, LARGEST_USUAL)
                && wireLength <= Packet.LARGEST
                && u32(offset + 4) * nanosPerUnit < Times.SECOND;
    }

    private static boolean isNear(long seconds, long other) {
        return other < 0 || Math.abs(seconds - other) <= NEAR_SECONDS;
    }

    /**
     * Some writers make odd headers, and clocks jump, so what follows the record decides whether to believe it. Returns
     * its length, or -1.
     */
    private long lengthOfOddRecord() throws IOException {
        long length = u32(8);
        long wireLength = u32(12);
        if (length > wireLength && wireLength > 0 && wireLength <= LARGEST_USUAL && isNear(u32(0), lastSeconds)) {
            int next = recordHeader + (int) wireLength;
            if (endsAt(next) || isGoodRecord(next)) {
                passed(new DamagedPart(
                        describeBadRecord() + "; it was read with its length on the wire, " + wireLength, false));
                return wireLength;
            }
        }
        if (length > Packet.LARGEST || (length == 0 && u32(0) == 0)) {
            return -1;
        }
        int next = recordHeader + (int) length;
        if (!has(next + recordHeader)) {
            return has(next) || (length <= wireLength && isNear(u32(0), lastSeconds)) ? length : -1;
        }
        long nextLength = u32(next + 8);
        boolean leadsOn = isNear(u32(next), u32(0))
                ? nextLength <= Packet.LARGEST
                : (isNear(u32(0), lastSeconds) && nextLength > 0 && nextLength <= LARGEST_USUAL);
        return (leadsOn || isUsualHeader(next)) ? length : -1;
    }

    private String describeBadRecord() {
        long length = u32(8);
        return "the packet at byte " + position() + " claims " + Plurals.count(length, "byte") + ", "
                + (length > Packet.LARGEST ? "more than the limit of " + Packet.LARGEST : "which cannot be right");
    }

    /** A record has no mark, so it takes a usual header that leads to another, or exactly to the end of the file. */
    @Override
    boolean isGoodRecord(int offset) throws IOException {
        if (!has(offset + recordHeader) || !isUsualHeader(offset)) {
            return false;
        }
        int next = offset + recordHeader + i32(offset + 8);
        if (!has(next + recordHeader)) {
            return endsAt(next) && isNear(u32(offset), lastSeconds);
        }
        // Packets from another time are those of a capture that is being sent, as in a download.
        return isUsualHeader(next) && isNear(u32(next), u32(offset)) && isNear(u32(offset), lastSeconds);
    }

    private boolean readFileHeader() throws IOException {
        if (!need("file header", FILE_HEADER)) {
            return false;
        }
        littleEndian = !isNativeMagic(i32(0));
        recordHeader = i32(0) == MODIFIED ? 24 : 16;
        nanosPerUnit = i32(0) == NANOSECONDS ? 1 : 1000;
        // The upper bits tell of a frame check sequence, which the IP length leaves out anyway.
        linkType = i32(20) & 0xffff;
        skip(FILE_HEADER);
        return true;
    }
}
