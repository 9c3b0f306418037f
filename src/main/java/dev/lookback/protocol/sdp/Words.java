package dev.lookback.protocol.sdp;

import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The words of one line after another, as ranges of its bytes. Ranges exclude their end. */
final class Words {
    private static final int MAX_DIGITS = 9;

    private byte[] bytes = {};

    /** The start and the end of each word. */
    private int[] bounds = new int[32];

    private int count;

    /** Finds the parts between the spaces, without empty ones. */
    void split(byte[] text, int from, int to) {
        bytes = text;
        count = 0;
        for (int at = from, end; at < to; at = end + 1) {
            end = Bytes.find(text, at, to, ' ');
            if (end > at) {
                bounds = 2 * count == bounds.length ? Arrays.copyOf(bounds, 4 * count) : bounds;
                bounds[2 * count] = at;
                bounds[2 * count++ + 1] = end;
            }
        }
    }

    int count() {
        return count;
    }

    int from(int word) {
        return bounds[2 * word];
    }

    int to(int word) {
        return bounds[2 * word + 1];
    }

    int length(int word) {
        return to(word) - from(word);
    }

    /** Where a word ends if anything from its first slash on is left out. */
    int beforeSlash(int word) {
        return Bytes.find(bytes, from(word), to(word), '/');
    }

    String string(int word) {
        return Bytes.string(bytes, from(word), to(word));
    }

    List<String> strings() {
        List<String> all = new ArrayList<>(count);
        for (int word = 0; word < count; word++) {
            all.add(string(word));
        }
        return all;
    }

    <T> T read(int word, TextCache<T> cache) {
        return cache.get(bytes, from(word), to(word));
    }

    boolean isDigits(int word) {
        int at = from(word);
        while (at < to(word) && bytes[at] >= '0' && bytes[at] <= '9') {
            at++;
        }
        return at == to(word);
    }

    int natural(int word) {
        return natural(bytes, from(word), to(word));
    }

    /** The value of a short run of decimal digits, or -1. */
    static int natural(byte[] text, int from, int to) {
        return to - from <= MAX_DIGITS ? (int) Numbers.natural(text, from, to) : -1;
    }

    static int skipSpace(byte[] text, int from, int to) {
        int at = from;
        while (at < to && isSpace(text[at])) {
            at++;
        }
        return at;
    }

    static int trimEnd(byte[] text, int from, int to) {
        int end = to;
        while (end > from && isSpace(text[end - 1])) {
            end--;
        }
        return end;
    }

    private static boolean isSpace(byte c) {
        return c <= ' ' && c > 0 && Character.isWhitespace(c);
    }

    static long digest(byte[] text, int from, int to) {
        long digest = Bytes.mix(0, to - from);
        for (int at = from; at < to; at += Long.BYTES) {
            digest = Bytes.mix(digest, Bytes.mix(0, Bytes.firstWord(text, at, to)));
        }
        return digest;
    }
}
