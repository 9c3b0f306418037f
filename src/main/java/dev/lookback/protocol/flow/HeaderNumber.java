package dev.lookback.protocol.flow;

import dev.lookback.protocol.binary.layout.NumberRanges;
import dev.lookback.support.Bytes;
import dev.lookback.transport.Payload;

/**
 * A number at a fixed place in the header of a flow's packets.
 *
 * @param offset in bits
 * @param required the values without which a packet is not of this protocol
 */
record HeaderNumber(int offset, int bits, NumberRanges required) {
    long read(Payload packet) {
        long word = Long.reverseBytes(Bytes.firstWord(packet.bytes, packet.at + (offset >> 3), packet.end));
        return word << (offset & 7) >>> -bits;
    }
}
