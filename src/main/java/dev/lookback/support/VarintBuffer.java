package dev.lookback.support;

import java.util.Arrays;

/** Writes or reads numbers and bytes in a row. A number takes one byte for each seven bits of its magnitude. */
public final class VarintBuffer {
    private byte[] bytes;
    private int at;

    /** A buffer to write to. */
    public VarintBuffer() {
        this(new byte[64]);
    }

    /** A buffer that reads what {@link #take} gave. */
    public VarintBuffer(byte[] written) {
        bytes = written;
    }

    public void write(long number) {
        bytes = Bytes.room(bytes, at + 10);
        long rest = number << 1 ^ number >> 63;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            bytes[at++] = (byte) (rest | 0x80);
        }
        bytes[at++] = (byte) rest;
    }

    public void write(byte[] source, int from, int length) {
        bytes = Bytes.room(bytes, at + length);
        System.arraycopy(source, from, bytes, at, length);
        at += length;
    }

    /** Returns all that was written, and starts again. */
    public byte[] take() {
        byte[] written = Arrays.copyOf(bytes, at);
        at = 0;
        return written;
    }

    public boolean hasMore() {
        return at < bytes.length;
    }

    public long read() {
        long bits = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[at++];
            bits |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return bits >>> 1 ^ -(bits & 1);
            }
        }
    }

    public void read(byte[] into, int start, int length) {
        System.arraycopy(bytes, at, into, start, length);
        at += length;
    }
}
