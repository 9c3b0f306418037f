package dev.lookback.protocol.flow;

import dev.lookback.protocol.binary.layout.NumberRanges;
import dev.lookback.transport.Payload;

/**
 * A number at a fixed place in the header of a flow's packets.
 *
 * @param offset in bits
 * @param required the values without which a packet is not of this protocol
 */
record HeaderNumber(int offset, int bits, NumberRanges required) {
    long read(Payload packet) {
        int end = offset + bits;
        long word = 0;
        for (int at = offset >> 3; at << 3 < end; at++) {
            word = word << 8 | packet.u8(at);
        }
        return word >>> (-end & 7) & (1L << bits) - 1;
    }
}
