package dev.lookback.event.value;

import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;
import java.math.BigDecimal;
import java.util.Arrays;

/** Makes {@link ValueCell}s, and holds the words of the long ones. */
final class CellEncoder {
    /** No digit or minus sign has any of these bits. */
    private static final long LETTER_BITS = 0xc0c0c0c0c0c0c0c0L;

    private static final int LONGEST_INTEGER = 20;

    /** For each octet, its digits in the low bytes and their count in the top one. */
    private static final int[] OCTETS = new int[256];

    static {
        for (int octet = 0; octet < OCTETS.length; octet++) {
            int digits = 0;
            int count = 0;
            for (int rest = octet; count == 0 || rest > 0; rest /= 10, count++) {
                digits = digits << 8 | ('0' + rest % 10);
            }
            OCTETS[octet] = count << 24 | digits;
        }
    }

    private long[] words = new long[8];
    private int size;

    void clear() {
        size = 0;
    }

    long[] words() {
        return words;
    }

    int size() {
        return size;
    }

    long number(long number) {
        return ValueCell.fits(number) ? ValueCell.of(number) : text(Long.toString(number)) | ValueCell.NUMBER;
    }

    long number(BigDecimal number) {
        return text(Numbers.text(number)) | ValueCell.NUMBER;
    }

    long text(String text) {
        byte[] bytes = Bytes.of(text);
        return text(bytes, 0, bytes.length);
    }

    long text(byte[] bytes, int from, int to) {
        int length = to - from;
        long first = Bytes.firstWord(bytes, from, to);
        if ((first & LETTER_BITS) == 0 && length <= LONGEST_INTEGER) {
            long integer = integer(bytes, from, to);
            if (integer != ValueCell.NONE) {
                return integer;
            }
        }
        if (length < 8) {
            return ValueCell.ofShort(first, length);
        }
        long[] into = room(length / 8 + 2);
        int start = size;
        int end = start + 1;
        long digest = Bytes.mix(0, length);
        for (int at = from; at < to - 8; at += 8) {
            long word = Bytes.word(bytes, at);
            into[end++] = word;
            digest = fold(digest, word);
        }
        long last = Bytes.word(bytes, to - 8) >>> (-8 * length & 63);
        into[end] = last;
        into[start] = fold(digest, last);
        size = end + 1;
        return ValueCell.ofLong(start, length);
    }

    /** Mixed only once, a change in a word's last byte would reach so few bits that the next word could undo it. */
    private static long fold(long digest, long word) {
        return Bytes.mix(digest, Bytes.mix(0, word));
    }

    /** The cell of text that is the one spelling of an integer that fits; else {@link ValueCell#NONE}. */
    private static long integer(byte[] bytes, int from, int to) {
        boolean negative = from < to && bytes[from] == '-';
        int start = negative ? from + 1 : from;
        if (start == to || (bytes[start] == '0' && to - from > 1)) {
            return ValueCell.NONE;
        }
        long value = 0;
        for (int at = start; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit < 0 || digit > 9 || value > Long.MAX_VALUE / 16) {
                return ValueCell.NONE;
            }
            value = value * 10 + digit;
        }
        value = negative ? -value : value;
        return ValueCell.fits(value) ? ValueCell.of(value) & ~ValueCell.NUMBER : ValueCell.NONE;
    }

    /** The text of an IPv4 address. */
    long dotted(int address) {
        long front = twoOctets(address >>> 16);
        long back = twoOctets(address & 0xffff);
        int frontLength = lengthOf(front) + 1;
        int length = frontLength + lengthOf(back);
        long first = front | (long) '.' << (8 * (frontLength - 1)) | back << (8 * frontLength - 1) << 1;
        if (length < 8) {
            return ValueCell.ofShort(first, length);
        }
        long[] into = room(3);
        int start = size;
        long digest = fold(Bytes.mix(0, length), first);
        into[start + 1] = first;
        into[start + 2] = back >>> (64 - 8 * frontLength);
        into[start] = length == 8 ? digest : fold(digest, into[start + 2]);
        size += length == 8 ? 2 : 3;
        return ValueCell.ofLong(start, length);
    }

    private static long twoOctets(int both) {
        int high = OCTETS[both >>> 8];
        return (high & 0xffffff) | ((OCTETS[both & 0xff] & 0xffffffL) << 8 | '.') << (8 * (high >>> 24));
    }

    private static int lengthOf(long signs) {
        return 8 - Long.numberOfLeadingZeros(signs) / 8;
    }

    /** The text of a range of a value whose words are elsewhere. */
    long part(long cell, long[] itsWords, int from, int to) {
        if (to < 8) {
            long bytes = (ValueCell.word(cell, itsWords, 0) & ((1L << (8 * to)) - 1)) >>> (8 * from);
            if ((bytes & LETTER_BITS) != 0) {
                return ValueCell.ofShort(bytes, to - from);
            }
        }
        return text(ValueCell.bytes(cell, itsWords, from, to), 0, to - from);
    }

    /** A cell for a value whose words are elsewhere. */
    long copy(long cell, long[] itsWords) {
        int footprint = ValueCell.footprint(cell);
        long copy = ValueCell.move(cell, itsWords, room(footprint), size);
        size += footprint;
        return copy;
    }

    private long[] room(int more) {
        if (size + more > words.length) {
            words = Arrays.copyOf(words, Math.max(size + more, 2 * words.length));
        }
        return words;
    }
}
