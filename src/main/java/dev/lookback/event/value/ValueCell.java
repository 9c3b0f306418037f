package dev.lookback.event.value;

import dev.lookback.support.Bytes;
import dev.lookback.support.SipHash;
import java.util.Arrays;

/**
 * Packs one value into a long, called a <em>cell</em>. Every value is stored by its text, in one of three forms that bits 1
 * and 2 tell apart:
 *
 * <ul>
 *   <li>an integer of 61 bits;
 *   <li>text of up to seven bytes, with its length;
 *   <li>the length of longer text, and its index in an array of <em>words</em>. The array holds a digest of the text, and
 *       then its bytes, eight to a word and padded with zeros.
 * </ul>
 *
 * <p>Bit 0 is clear for plain text. It is set for a number, and for bytes or an address in a field with no declared type.
 * Equality ignores it, so the number 12 and the text "12" make the same key.
 */
public final class ValueCell {
    /** Not a value: there is none. */
    public static final long NONE = 6;

    /** Not a value: there are, or may be, several. */
    public static final long SEVERAL = 7;

    /** How many words {@link #appendToKey} may write beyond {@link #size}. */
    public static final int SLACK = 5;

    static final int TYPED = 1;

    private static final int FORM = 6;
    private static final int INTEGER = 0;
    private static final int SHORT = 2;
    private static final int LONG = 4;

    private ValueCell() {}

    public static boolean fits(long number) {
        return number << 3 >> 3 == number;
    }

    /** A number that {@link #fits}. */
    public static long of(long number) {
        return number << 3 | TYPED;
    }

    static long ofShort(long bytes, int length) {
        return bytes << 8 | (long) length << 3 | SHORT;
    }

    static long ofLong(int at, int length) {
        return (long) at << 32 | (long) length << 3 | LONG;
    }

    public static boolean isValue(long cell) {
        return (cell & FORM) != FORM;
    }

    public static boolean isText(long cell) {
        return (cell & TYPED) == 0;
    }

    /** Whether it is a number that {@link #integer} gives. */
    public static boolean isInteger(long cell) {
        return (cell & 7) == (INTEGER | TYPED);
    }

    public static long integer(long cell) {
        return cell >> 3;
    }

    /** How many words its text takes in the array. */
    public static int size(long cell) {
        return (longLength(cell) + 7) >>> 3;
    }

    private static boolean isLong(long cell) {
        return (cell & FORM) == LONG;
    }

    /** The length of its text if that is stored in the array; else 0. */
    public static int longLength(long cell) {
        return isLong(cell) ? (int) cell >>> 3 : 0;
    }

    private static int at(long cell) {
        return (int) (cell >>> 32);
    }

    /** A 64-bit digest of its text. Mix it before using it as a hash. */
    public static long digest(long cell, long[] words) {
        return isLong(cell) ? words[at(cell)] : cell | TYPED;
    }

    /** Adds its whole text to a digest that must not collide, as {@link #digest} can. */
    static void addTo(SipHash digest, long cell, long[] words) {
        if (isLong(cell)) {
            digest.add((int) cell | TYPED).add(words, at(cell) + 1, size(cell));
        } else {
            digest.add(cell | TYPED);
        }
    }

    /** Whether two values are the very same: the number 12 is not the text "12". */
    static boolean isSame(long a, long[] aWords, long b, long[] bWords) {
        return (int) a == (int) b && equal(a, aWords, b, bWords);
    }

    /** Whether two values have the same text. */
    public static boolean equal(long a, long[] aWords, long b, long[] bWords) {
        if (!isLong(a)) {
            return (a | TYPED) == (b | TYPED);
        }
        if ((int) (a | TYPED) != (int) (b | TYPED)) {
            return false;
        }
        for (int i = 0, last = size(a); i <= last; i++) {
            if (aWords[at(a) + i] != bWords[at(b) + i]) {
                return false;
            }
        }
        return true;
    }

    /**
     * Appends a value to a key, and returns the key's new end. The length of long text is left out unless {@code
     * withLength} is set. There must be room for {@link #size} plus {@link #SLACK} words.
     */
    public static int appendToKey(long cell, long[] words, boolean withLength, long[] into, int start) {
        if (!isLong(cell)) {
            into[start] = cell | TYPED;
            return start + 1;
        }
        into[start] = (int) cell | TYPED;
        int to = withLength ? start + 1 : start;
        int from = at(cell) + 1;
        int size = size(cell);
        if (size <= 4 && from + 4 <= words.length) {
            // Copying a fixed four words is faster than a loop.
            into[to] = words[from];
            into[to + 1] = words[from + 1];
            into[to + 2] = words[from + 2];
            into[to + 3] = words[from + 3];
        } else {
            System.arraycopy(words, from, into, to, size);
        }
        return to + size;
    }

    /** How many words {@link #move} writes. */
    static int footprint(long cell) {
        return isLong(cell) ? size(cell) + 1 : 0;
    }

    /** Copies its words, if it has any, to another array, and returns its cell there. */
    static long move(long cell, long[] words, long[] into, int start) {
        if (!isLong(cell)) {
            return cell;
        }
        for (int i = 0, last = size(cell); i <= last; i++) {
            into[start + i] = words[at(cell) + i];
        }
        return (long) start << 32 | (cell & 0xffffffffL);
    }

    /** The length of its text in bytes. */
    static int length(long cell) {
        return (cell & FORM) == INTEGER
                ? Long.toString(integer(cell)).length()
                : isLong(cell) ? longLength(cell) : ((int) cell >>> 3) & 7;
    }

    /** A range of its text, in UTF-8. */
    static byte[] bytes(long cell, long[] words, int from, int to) {
        if ((cell & FORM) == INTEGER) {
            return Arrays.copyOfRange(Bytes.of(Long.toString(integer(cell))), from, to);
        }
        byte[] bytes = new byte[to - from];
        int i = from;
        for (; from == 0 && i + Long.BYTES <= to; i += Long.BYTES) {
            Bytes.setWord(bytes, i, longWord(cell, words, i >>> 3));
        }
        for (; i < to; i++) {
            long word = isLong(cell) ? longWord(cell, words, i >>> 3) : cell >>> 8;
            bytes[i - from] = (byte) (word >>> (8 * (i & 7)));
        }
        return bytes;
    }

    /** Eight bytes of its text, little-endian and padded with zeros. Index 0 is valid even for empty text. */
    static long word(long cell, long[] words, int index) {
        if ((cell & FORM) == INTEGER) {
            byte[] digits = Bytes.of(Long.toString(integer(cell)));
            return Bytes.firstWord(digits, 8 * index, digits.length);
        }
        return isLong(cell) ? words[at(cell) + 1 + index] : cell >>> 8;
    }

    /** As {@link #word}, for text that is stored in the array. */
    static long longWord(long cell, long[] words, int index) {
        return words[at(cell) + 1 + index];
    }

    /** Orders two values by the bytes of their text. */
    public static int compare(long a, long[] aWords, long b, long[] bWords) {
        int shared = Math.min(length(a), length(b));
        for (int i = 0; 8 * i < shared; i++) {
            int order =
                    Long.compareUnsigned(Long.reverseBytes(word(a, aWords, i)), Long.reverseBytes(word(b, bWords, i)));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(length(a), length(b));
    }
}
