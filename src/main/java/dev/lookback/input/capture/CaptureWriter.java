package dev.lookback.input.capture;

import dev.lookback.support.Bytes;
import dev.lookback.support.Times;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Writes packets as pcap, which has one link type, or as pcapng, which can have several and a comment on each packet. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is one that buffer() allocated.
public final class CaptureWriter {
    private static final int SNAP_LENGTH = 262144;
    private static final int COMMENT = 1;
    private static final int LONGEST_COMMENT = 16_000;

    private final OutputStream out;
    private final boolean pcapng;
    private final List<Integer> linkTypes = new ArrayList<>();

    private CaptureWriter(OutputStream out, boolean pcapng) {
        this.out = out;
        this.pcapng = pcapng;
    }

    /** A pcap file with times in microseconds. */
    public static CaptureWriter pcap(OutputStream out, int linkType) throws IOException {
        ByteBuffer header = buffer(24).putInt(0xa1b2c3d4);
        header.putShort((short) 2).putShort((short) 4);
        out.write(header.putLong(0).putInt(SNAP_LENGTH).putInt(linkType).array());
        return new CaptureWriter(out, false);
    }

    /** A pcapng file with times in nanoseconds. */
    public static CaptureWriter pcapng(OutputStream out) throws IOException {
        CaptureWriter writer = new CaptureWriter(out, true);
        ByteBuffer section = buffer(16).putInt(0x1a2b3c4d);
        section.putShort((short) 1).putShort((short) 0).putLong(-1);
        writer.block(PcapngReader.SECTION, section);
        return writer;
    }

    /** Writes a packet. The comment may be empty, and pcap has no place for one. */
    public void write(Packet packet, String comment) throws IOException {
        long time = Math.max(0, packet.time);
        if (!pcapng) {
            ByteBuffer header = buffer(16);
            header.putInt((int) (time / Times.SECOND)).putInt((int) (time % Times.SECOND / 1000));
            out.write(header.putInt(packet.length).putInt(packet.wireLength).array());
            out.write(packet.bytes, packet.offset, packet.length);
            return;
        }
        if (!linkTypes.contains(packet.linkType)) {
            linkTypes.add(packet.linkType);
            ByteBuffer description = buffer(20).putInt(packet.linkType).putInt(0);
            // The one option, if_tsresol, says that times are in units of 10^-9 s.
            block(1, description.putShort((short) 9).putShort((short) 1).putInt(9));
        }
        byte[] text = Bytes.of(comment.substring(0, Math.min(comment.length(), LONGEST_COMMENT)));
        ByteBuffer body = buffer(20 + padded(packet.length) + (text.length == 0 ? 0 : 8 + padded(text.length)));
        body.putInt(linkTypes.indexOf(packet.linkType));
        body.putInt((int) (time >>> 32)).putInt((int) time);
        body.putInt(packet.length).putInt(packet.wireLength).put(packet.bytes, packet.offset, packet.length);
        if (text.length > 0) {
            body.position(20 + padded(packet.length));
            body.putShort((short) COMMENT).putShort((short) text.length).put(text);
        }
        block(6, body);
    }

    private void block(int type, ByteBuffer body) throws IOException {
        int length = body.capacity() + 12;
        ByteBuffer block = buffer(length).putInt(type).putInt(length);
        out.write(block.put(body.array()).putInt(length).array());
    }

    private static int padded(int length) {
        return (length + 3) & ~3;
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
