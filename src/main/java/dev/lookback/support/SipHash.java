package dev.lookback.support;

import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * SipHash-1-3, a keyed 64-bit digest (it has nothing to do with SIP). Add the parts, then call {@link #finish}. It serves
 * one thread.
 *
 * <p>The key is drawn anew in each process, so nobody can prepare traffic whose digests collide. Two different inputs
 * share a digest only by chance. For the same reason a digest must never be stored, shown or used to order anything.
 */
public final class SipHash {
    private static final long KEY_0 = ThreadLocalRandom.current().nextLong();
    private static final long KEY_1 = ThreadLocalRandom.current().nextLong();

    private long[] words = new long[64];
    private int size;

    public SipHash add(long word) {
        reserve(1);
        words[size++] = word;
        return this;
    }

    public SipHash add(long[] more, int from, int count) {
        reserve(count);
        System.arraycopy(more, from, words, size, count);
        size += count;
        return this;
    }

    /** Adds the length too, so that parts cannot run into each other. */
    public SipHash add(byte[] bytes, int from, int to) {
        reserve((to - from) / 8 + 2);
        words[size++] = (long) to - from;
        int at = from;
        for (; at + 8 <= to; at += 8) {
            words[size++] = Bytes.word(bytes, at);
        }
        words[size++] = Bytes.firstWord(bytes, at, to);
        return this;
    }

    public SipHash add(String text) {
        byte[] bytes = Bytes.of(text);
        return add(bytes, 0, bytes.length);
    }

    private void reserve(int count) {
        if (size + count > words.length) {
            words = Arrays.copyOf(words, 2 * (size + count));
        }
    }

    /** The digest of what was added since the last call. */
    public long finish() {
        return finish(KEY_0, KEY_1);
    }

    long finish(long key0, long key1) {
        // The last block holds the length in bytes. The three closing rounds take no input, which is the same as zeros.
        int blocks = size + 1;
        add((long) size << 59);
        long v0 = key0 ^ 0x736f6d6570736575L;
        long v1 = key1 ^ 0x646f72616e646f6dL;
        long v2 = key0 ^ 0x6c7967656e657261L;
        long v3 = key1 ^ 0x7465646279746573L;
        for (int i = 0; i < blocks + 3; i++) {
            long word = i < blocks ? words[i] : 0;
            v2 ^= i == blocks ? 0xff : 0;
            v3 ^= word;
            v0 += v1;
            v2 += v3;
            v1 = Long.rotateLeft(v1, 13) ^ v0;
            v3 = Long.rotateLeft(v3, 16) ^ v2;
            v0 = Long.rotateLeft(v0, 32) + v3;
            v2 += v1;
            v1 = Long.rotateLeft(v1, 17) ^ v2;
            v3 = Long.rotateLeft(v3, 21) ^ v0;
            v2 = Long.rotateLeft(v2, 32);
            v0 ^= word;
        }
        size = 0;
        return v0 ^ v1 ^ v2 ^ v3;
    }
}
