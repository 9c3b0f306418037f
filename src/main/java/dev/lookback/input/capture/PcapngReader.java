package dev.lookback.input.capture;

import dev.lookback.support.Plurals;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads pcapng files: any number of sections and interfaces, all three kinds of packet block, and drop counts. */
final class PcapngReader extends CaptureFileReader {
    static final int SECTION = 0x0a0d0d0a;

    private static final int BYTE_ORDER = 0x1a2b3c4d;
    private static final int INTERFACE = 1;
    private static final int OBSOLETE_PACKET = 2;
    private static final int SIMPLE_PACKET = 3;
    private static final int STATISTICS = 5;
    private static final int ENHANCED_PACKET = 6;
    /** Journal entries, system-call events and custom blocks, which Wireshark gives frame numbers. */
    private static final Set<Integer> OTHER_FRAMES = Set.of(9, 0x204, 0x216, 0x221, 0xbad, 0x40000bad);

    private static final int IF_TSRESOL = 9;
    private static final int IF_TSOFFSET = 14;
    private static final int EPB_DROPCOUNT = 4;
    private static final int ISB_IFDROP = 5;
    private static final int ISB_OSDROP = 7;
    private static final int SMALLEST_BLOCK = 12;
    private static final int SMALLEST_PACKET_BLOCK = 32;
    private static final int LARGEST_USUAL_BLOCK = 1 << 20;
    private static final int MAX_DROPS = 1024;
    private static final int MAX_INTERFACES = 1 << 16;

    private final List<PcapngInterface> interfaces = new ArrayList<>();
    private final Deque<DroppedPackets> drops = new ArrayDeque<>();
    /** Where the current block's body ends. */
    private int end;

    /** What is wrong with the current block, if anything. */
    private @Nullable String problem;

    /** Whether nothing can be trusted before the next section. */
    private boolean sectionLost;

    PcapngReader(InputStream in) {
        super(in);
    }

    @Override
    public boolean next(Packet packet) throws IOException {
        while (need("block", SMALLEST_BLOCK)) {
            problem = null;
            boolean loaded = loadBlock();
            boolean isFrame = loaded && readBlock(packet);
            if (loaded && problem == null) {
                skip(end + 4);
                if (isFrame) {
                    packet.frame = ++frames;
                    return true;
                }
                continue;
            }
            // Without this block, the numbers of the interfaces after it would stand for the wrong ones.
            sectionLost = i32(0) == SECTION || i32(0) == INTERFACE;
            if (!(problem != null ? skipBadRecord(problem) : skipOverlongRecord("block"))) {
                return false;
            }
        }
        return false;
    }

    private boolean loadBlock() throws IOException {
        if (i32(0) == SECTION) {
            littleEndian = u8(8) == (BYTE_ORDER & 0xff);
            if (i32(8) != BYTE_ORDER) {
                return damaged("has no byte-order mark, as after a copy in text mode");
            }
        }
        long length = (u32(4) + 3) & ~3L;
        if (length < SMALLEST_BLOCK || length > Packet.LARGEST) {
            return damaged(
                    "claims " + Plurals.count(length, "byte") + ", where 12 to " + Packet.LARGEST + " are possible");
        }
        if (!need("block", (int) length)) {
            return false;
        }
        end = (int) length - 4;
        return ((u32(end) + 3) & ~3L) == length || damaged("does not end with its own length");
    }

    private boolean damaged(String how) {
        problem = "the block at byte " + position() + " " + how;
        return false;
    }

    /** A section's mark, or a packet of a known interface with its length at both ends. */
    @Override
    boolean isGoodRecord(int offset) throws IOException {
        if (!has(offset + SMALLEST_BLOCK)) {
            return false;
        }
        int type = i32(offset);
        if (type == SECTION) {
            return i32(offset + 8) == BYTE_ORDER || Integer.reverseBytes(i32(offset + 8)) == BYTE_ORDER;
        }
        int length = i32(offset + 4);
        boolean packet = type == SIMPLE_PACKET
                || (type == ENHANCED_PACKET && u32(offset + 8) < interfaces.size())
                || (type == OBSOLETE_PACKET && u16(offset + 8) < interfaces.size());
        return !sectionLost
                && packet
                && length >= SMALLEST_PACKET_BLOCK
                && length <= LARGEST_USUAL_BLOCK
                && length % 4 == 0
                && has(offset + length)
                && i32(offset + length - 4) == length;
    }

    private void readSection() throws IOException {
        interfaces.clear();
        if (holds(16) && u16(12) != 1) {
            String version = "version " + u16(12) + "." + u16(14) + " of pcapng";
            if (position() == 0) {
                throw new IOException("this is " + version
                        + ", and only version 1 is known; have the program that wrote it save as pcap");
            }
            damaged("starts a section in " + version + ", which is another format");
        }
    }

    private boolean readBlock(Packet packet) throws IOException {
        int type = i32(0);
        switch (type) {
            case ENHANCED_PACKET, OBSOLETE_PACKET -> {
                return holds(28) && readPacket(packet, type == OBSOLETE_PACKET);
            }
            case SIMPLE_PACKET -> {
                return holds(12) && readSimplePacket(packet);
            }
            case SECTION -> readSection();
            case INTERFACE -> readInterface();
            case STATISTICS -> readStatistics();
            default -> {
                pointPacketAt(packet, 8, 0, 0);
                packet.linkType = Packet.NO_LINK;
                packet.time = -1;
                return OTHER_FRAMES.contains(type);
            }
        }
        return false;
    }

    private boolean holds(long bytes) {
        return bytes <= end || damaged("has " + (end + 4) + " bytes and needs " + (bytes + 4));
    }

    private @Nullable PcapngInterface interfaceNumbered(long number) {
        if (number < interfaces.size()) {
            return interfaces.get((int) number);
        }
        damaged("is from interface " + number + ", which the file has not described");
        return null;
    }

    private void readInterface() {
        if (!holds(16) || (interfaces.size() == MAX_INTERFACES && !damaged("describes one interface too many"))) {
            return;
        }
        PcapngInterface described = new PcapngInterface(u16(8), u32(12), longOption(16, IF_TSOFFSET));
        int resolution = option(16, IF_TSRESOL, 1);
        if (resolution >= 0) {
            described.resolution(u8(resolution));
        }
        interfaces.add(described);
    }

    private boolean readPacket(Packet packet, boolean obsolete) {
        packet.tap = obsolete ? u16(8) : i32(8);
        PcapngInterface from = interfaceNumbered(Integer.toUnsignedLong(packet.tap));
        long length = u32(20);
        if (from == null || !holds(28 + length)) {
            return false;
        }
        pointPacketAt(packet, 28, (int) length, u32(24));
        packet.linkType = from.linkType;
        packet.time = from.time(u32(12) << 32 | u32(16));
        // An obsolete block that does not know its drops says 0xffff.
        long dropped = obsolete ? u16(10) % 0xffff : longOption(28 + ((packet.length + 3) & ~3), EPB_DROPCOUNT);
        note(from.packet(packet.time, dropped));
        return true;
    }

    private boolean readSimplePacket(Packet packet) {
        PcapngInterface from = interfaceNumbered(0);
        if (from == null) {
            return false;
        }
        long kept = Math.min(end - 12, from.snapLength == 0 ? Long.MAX_VALUE : from.snapLength);
        pointPacketAt(packet, 12, (int) Math.min(kept, u32(8)), u32(8));
        packet.linkType = from.linkType;
        packet.time = -1;
        return true;
    }

    private void readStatistics() {
        PcapngInterface from = holds(20) ? interfaceNumbered(u32(8)) : null;
        if (from != null) {
            note(from.statistics(Math.max(0, longOption(20, ISB_IFDROP)) + Math.max(0, longOption(20, ISB_OSDROP))));
        }
    }

    private void note(@Nullable DroppedPackets dropped) {
        if (dropped != null) {
            drops.add(drops.size() < MAX_DROPS ? dropped : drops.removeLast().and(dropped));
        }
    }

    private long longOption(int from, int code) {
        int at = option(from, code, 8);
        return at < 0 ? 0 : i64(at);
    }

    /** Where the value of the option with this code and length is, or -1. */
    private int option(int from, int code, int length) {
        for (int at = from; at + 4 + length <= end && u16(at) != 0; at += 4 + ((u16(at + 2) + 3) & ~3)) {
            if (u16(at) == code && u16(at + 2) == length) {
                return at + 4;
            }
        }
        return -1;
    }

    @Override
    public @Nullable DroppedPackets pollDrops() {
        return drops.poll();
    }
}
