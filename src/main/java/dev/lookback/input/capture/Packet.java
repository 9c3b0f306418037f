package dev.lookback.input.capture;

import java.util.Arrays;

/** One record of a capture. A reader reuses it, and the buffer that it points into, for the next. */
public final class Packet {
    /** The link type of a record that Wireshark numbers as a frame but that holds no packet. */
    public static final int NO_LINK = -1;
    /** The largest record that is read, well above what any capturing program writes. */
    public static final int LARGEST = 16 << 20;

    public byte[] bytes = {};
    public int offset;
    public int length;
    /** The length on the wire, which is more than {@link #length} if the snap length cut the packet. */
    public int wireLength;

    public int linkType;

    /** The number of the interface that captured it. */
    public int tap;
    /** Counted from 1. */
    public long frame;
    /** Nanoseconds since 1970; negative if the record has no time. */
    public long time;

    /** A copy with bytes of its own. */
    public Packet copy() {
        Packet copy = new Packet();
        copy.bytes = Arrays.copyOfRange(bytes, offset, offset + length);
        copy.length = length;
        copy.wireLength = wireLength;
        copy.linkType = linkType;
        copy.tap = tap;
        copy.frame = frame;
        copy.time = time;
        return copy;
    }
}
