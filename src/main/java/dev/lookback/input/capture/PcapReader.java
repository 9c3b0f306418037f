package dev.lookback.input.capture;

import dev.lookback.support.Times;
import java.io.IOException;
import java.io.InputStream;

/** Reads pcap files: both byte orders, micro- and nanoseconds, and the "modified" variant. */
final class PcapReader extends CaptureFileReader {
    private static final int MICROSECONDS = 0xa1b2c3d4;
    private static final int NANOSECONDS = 0xa1b23c4d;
    private static final int MODIFIED = 0xa1b2cd34;
    private static final int FILE_HEADER = 24;

    private int recordHeader;
    private long nanosPerUnit;
    private int linkType;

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
        if (!need("packet header", recordHeader)) {
            return false;
        }
        long length = u32(8);
        if (length > Packet.LARGEST) {
            damage = "the packet at byte " + position() + " claims " + length + " bytes, more than the limit of "
                    + Packet.LARGEST + "; pcapfix may fix the file";
            return false;
        }
        if (!need("packet", recordHeader + (int) length)) {
            return false;
        }
        pointPacketAt(packet, recordHeader, (int) length, u32(12));
        packet.time = u32(0) * Times.SECOND + u32(4) * nanosPerUnit;
        packet.linkType = linkType;
        packet.frame = ++frames;
        skip(recordHeader + (int) length);
        return true;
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
