package dev.lookback.event.value;

import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;
import dev.lookback.support.Times;
import java.math.BigDecimal;
import java.util.Arrays;

/** Encodes values as {@link ValueCell}s. It owns the array of words in which long values are stored. */
final class CellEncoder {
    /** Text with one of these bits set in its first bytes is no integer: digits and the minus sign have none. */
    private static final long LETTER_BITS = 0xc0c0c0c0c0c0c0c0L;

    private static final long HIGH_BITS = 0x8080808080808080L;

    private static final int LONGEST_INTEGER = 20;

    /** Room to write a number or an address, from its end. */
    private final byte[] digits = new byte[24];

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
        return ValueCell.fits(number) ? ValueCell.of(number) : text(Long.toString(number)) | ValueCell.TYPED;
    }

    long number(BigDecimal number) {
        return text(Numbers.text(number)) | ValueCell.TYPED;
    }

    /** The cell that {@link #number(BigDecimal)} would give for so many billionths, made without a string. */
    long seconds(long nanos) {
        if (nanos < Times.SECOND || nanos % Times.SECOND == 0) {
            return number(BigDecimal.valueOf(nanos, 9));
        }
        int start = digits.length;
        int end = start;
        for (long rest = nanos; rest > 0; rest /= 10) {
            if (start == digits.length - 9) {
                digits[--start] = '.';
            }
            digits[--start] = (byte) ('0' + rest % 10);
        }
        while (digits[end - 1] == '0') {
            end--;
        }
        return text(digits, start, end) | ValueCell.TYPED;
    }

    /** Bytes or an address, in their usual text. One byte such as 0x12 must not get the cell of the number 12. */
    long binary(String text) {
        byte[] bytes = Bytes.of(text);
        return ValueCell.TYPED
                | (bytes.length < 8
                        ? ValueCell.ofShort(Bytes.firstWord(bytes, 0, bytes.length), bytes.length)
                        : text(bytes, 0, bytes.length));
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
        long[] into = ensureCapacity(length / 8 + 2);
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

    /** Adds a word to a digest. It mixes twice, or else a change in the next word could cancel one in this word's last byte. */
    private static long fold(long digest, long word) {
        return Bytes.mix(digest, Bytes.mix(0, word));
    }

    /** The cell for text that is an integer of 61 bits without leading zeros; else {@link ValueCell#NONE}. */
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
        return ValueCell.fits(value) ? ValueCell.of(value) & ~ValueCell.TYPED : ValueCell.NONE;
    }

    /** The cell for the dotted text of an IPv4 address, made without a string. */
    long dotted(int address) {
        int start = digits.length;
        for (int shift = 0; shift < 32; shift += 8) {
            int octet = address >>> shift & 0xff;
            do {
                digits[--start] = (byte) ('0' + octet % 10);
                octet /= 10;
            } while (octet > 0);
            digits[--start] = '.';
        }
        return text(digits, start + 1, digits.length);
    }

    /** The cell for a range of the text of a value from another array. */
    long part(long cell, long[] sourceWords, int from, int to) {
        if (to < 8) {
            long bytes = (ValueCell.word(cell, sourceWords, 0) & ((1L << (8 * to)) - 1)) >>> (8 * from);
            if ((bytes & LETTER_BITS) != 0) {
                return ValueCell.ofShort(bytes, to - from);
            }
        }
        return text(ValueCell.bytes(cell, sourceWords, from, to), 0, to - from);
    }

    /** Copies a value from another array, and returns its cell here. */
    long copy(long cell, long[] sourceWords) {
        int footprint = ValueCell.footprint(cell);
        long copy = ValueCell.move(cell, sourceWords, ensureCapacity(footprint), size);
        size += footprint;
        return copy;
    }

    /** Copies a {@link PackedValue}, and returns its cell here. */
    long unpack(int[] packed, int at) {
        long cell = PackedValue.cell(packed, at);
        int count = ValueCell.size(cell);
        if (count == 0) {
            return cell;
        }
        long[] into = ensureCapacity(1 + count);
        for (int i = 0; i < count; i++) {
            into[size + 1 + i] = PackedValue.word(packed, at, i);
        }
        return finishText(ValueCell.longLength(cell)) | (cell & ValueCell.TYPED);
    }

    /** The cell for text from another array in lower case; {@link ValueCell#NONE} unless it is all ASCII. */
    long lowerCase(long cell, long[] sourceWords) {
        int count = ValueCell.size(cell);
        if (count == 0) {
            // An integer has no letters.
            return ValueCell.isInteger(cell | ValueCell.TYPED)
                    ? cell
                    : (cell & HIGH_BITS) != 0 ? ValueCell.NONE : lowerCase(cell >>> 8) << 8 | (cell & 0xff);
        }
        long[] into = ensureCapacity(1 + count);
        for (int i = 0; i < count; i++) {
            long word = ValueCell.longWord(cell, sourceWords, i);
            if ((word & HIGH_BITS) != 0) {
                return ValueCell.NONE;
            }
            into[size + 1 + i] = lowerCase(word);
        }
        return finishText(ValueCell.longLength(cell));
    }

    /** Takes eight ASCII characters at once. The sums carry into a byte's high bit from 'A' on, and from beyond 'Z' on. */
    private static long lowerCase(long word) {
        long capitals = (word + 0x3f3f3f3f3f3f3f3fL) & ~(word + 0x2525252525252525L) & HIGH_BITS;
        return word | capitals >>> 2;
    }

    /** Takes in long text that has been written after the next free word, which gets its digest. */
    private long finishText(int length) {
        long cell = ValueCell.ofLong(size, length);
        long digest = Bytes.mix(0, length);
        for (int i = 1, last = ValueCell.size(cell); i <= last; i++) {
            digest = fold(digest, words[size + i]);
        }
        words[size] = digest;
        size += ValueCell.footprint(cell);
        return cell;
    }

    private long[] ensureCapacity(int more) {
        if (size + more > words.length) {
            words = Arrays.copyOf(words, Math.max(size + more, 2 * words.length));
        }
        return words;
    }
}
