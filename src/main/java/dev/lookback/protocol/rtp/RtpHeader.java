package dev.lookback.protocol.rtp;

import dev.lookback.transport.Payload;

/** The header of a packet (RFC 3550 §5.1). */
final class RtpHeader {
    private static final int FIXED = 12;

    int type;
    boolean marker;
    int sequence;
    int timestamp;

    /** Where the payload starts. */
    int length;

    /** The size of the payload on the wire, with any padding. */
    int payloadSize;

    void read(Payload packet) {
        int first = packet.i32(0);
        type = first >> 16 & 0x7f;
        marker = (first & 0x800000) != 0;
        sequence = first & 0xffff;
        timestamp = packet.i32(4);
        length = FIXED + 4 * (first >> 24 & 0xf);
        if ((first & 0x10000000) != 0) {
            length += 4 + (length + 4 <= packet.length() ? 4 * packet.u16(length + 2) : 0);
        }
        payloadSize = packet.wireLength() - length;
    }

    /** Type 19 was comfort noise in a draft of RFC 3551, and is still sent as such. */
    boolean isComfortNoise() {
        return type == 13 || type == 19;
    }
}
