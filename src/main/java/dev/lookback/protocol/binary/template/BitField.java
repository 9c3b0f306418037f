package dev.lookback.protocol.binary.template;

import dev.lookback.support.Bytes;

/**
 * The place of a number in a message. It lies within eight bytes.
 *
 * @param index its place among the variables of a template's formulas
 * @param at in bits from the start of the message
 */
record BitField(int index, int at, int bits, boolean signed) {
    /** Its value. The array must go on for eight bytes after the message. */
    long in(byte[] message) {
        long word = Long.reverseBytes(Bytes.word(message, at >> 3)) << (at & 7);
        return signed ? word >> -bits : word >>> -bits;
    }
}
