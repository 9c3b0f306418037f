package dev.lookback.engine;

import dev.lookback.event.Bytes;
import dev.lookback.event.Values;
import dev.lookback.verdict.Reason;

/**
 * The keys of one message: one for each combination of its key fields' values. A key is the values themselves, each
 * as text after its length, so that two keys are equal exactly if their values are.
 */
final class Keys {
    static final int MOST = 4096;

    private static final int MOST_BYTES = 4 << 20;

    private byte[] bytes = new byte[256];
    private int[] ends = new int[2];
    private int[] hashes = new int[2];
    private int count;
    private boolean doubtful;
    private boolean tooMany;

    /** Builds the keys from those terms whose bits are set in {@code mask}. */
    void build(Values[] terms, long mask) {
        long combinations = 1;
        doubtful = false;
        for (int t = 0; t < terms.length; t++) {
            if ((mask >>> t & 1) != 0) {
                combinations = Math.min(combinations * terms[t].count(), MOST + 1L);
                doubtful |= terms[t].doubtful();
            }
        }
        tooMany = combinations > MOST;
        count = tooMany ? 0 : (int) combinations;
        if (count > ends.length) {
            ends = new int[count];
            hashes = new int[count];
        }
        for (int k = 0, at = 0; k < count; k++) {
            int start = at;
            for (int t = 0, rest = k; t < terms.length; t++) {
                if ((mask >>> t & 1) != 0) {
                    int choices = terms[t].count();
                    at = append(at, terms[t], rest == 0 ? 0 : rest % choices);
                    rest = rest == 0 ? 0 : rest / choices;
                }
            }
            if (at > MOST_BYTES) {
                tooMany = true;
                count = 0;
                return;
            }
            ends[k] = at;
            hashes[k] = hash(bytes, start, at);
        }
    }

    static int hash(byte[] key, int from, int to) {
        return (int) (Bytes.hash(0, key, from, to) >>> 32);
    }

    private int append(int at, Values values, int index) {
        if (values.isInteger(index)) {
            return appendDecimal(at, values.integer(index));
        }
        int from = values.from(index);
        int length = values.to(index) - from;
        room(at + length + 5);
        int end = at;
        int rest = length;
        for (; rest >= 0x80; rest >>>= 7) {
            bytes[end++] = (byte) (rest | 0x80);
        }
        bytes[end++] = (byte) rest;
        System.arraycopy(values.bytes(), from, bytes, end, length);
        return end + length;
    }

    private int appendDecimal(int at, long number) {
        room(at + 24);
        long magnitude = Math.abs(number);
        int length = number < 0 ? 2 : 1;
        for (long limit = 10; limit <= magnitude && limit > 0; limit *= 10) {
            length++;
        }
        bytes[at] = (byte) length;
        bytes[at + 1] = '-';
        int digit = at + length;
        do {
            bytes[digit--] = (byte) ('0' + magnitude % 10);
            magnitude /= 10;
        } while (magnitude > 0);
        return at + 1 + length;
    }

    private void room(int size) {
        if (size > bytes.length) {
            bytes = Bytes.room(bytes, size);
        }
    }

    int count() {
        return count;
    }

    /** Whether the message may have keys besides these. */
    boolean isIncomplete() {
        return doubtful || tooMany;
    }

    /** Why there are no keys, or may be more. */
    Reason shortcoming() {
        return tooMany ? Reason.LIMIT : doubtful ? Reason.TRUNCATED : Reason.NO_KEY;
    }

    byte[] bytes() {
        return bytes;
    }

    int from(int index) {
        return index == 0 ? 0 : ends[index - 1];
    }

    int to(int index) {
        return ends[index];
    }

    int hash(int index) {
        return hashes[index];
    }
}
