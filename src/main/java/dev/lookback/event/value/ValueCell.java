package dev.lookback.event.value;

import dev.lookback.support.Bytes;
import dev.lookback.support.SipHash;
import java.util.Arrays;

/**
 * One value in a long. Its lowest bit says whether it is a number; the rest stands for its spelling, so that a number
 * and the text that spells it differ in that bit alone. A spelling has one of three forms:
 *
 * <ul>
 *   <li>an integer of 61 bits;
 *   <li>up to seven bytes, and their count;
 *   <li>a longer one's length, and its place in an array of <em>words</em>. There stands a digest of it, and then its
 *       bytes, eight to a word and padded with zeros.
 * </ul>
 */
public final class ValueCell {
    /** Not a value: there is none. */
    public static final long NONE = 6;

    /** Not a value: there are, or may be, several. */
    public static final long SEVERAL = 7;

    /** See {@link #spell}. */
    public static final int SLACK = 5;

    static final int NUMBER = 1;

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
        return number << 3 | NUMBER;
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
        return (cell & NUMBER) == 0;
    }

    /** Whether it is a number that {@link #integer} gives. */
    public static boolean isInteger(long cell) {
        return (cell & 7) == (INTEGER | NUMBER);
    }

    public static long integer(long cell) {
        return cell >> 3;
    }

    /** How many words of bytes it has in its array. */
    public static int size(long cell) {
        return (longLength(cell) + 7) >>> 3;
    }

    private static boolean isLong(long cell) {
        return (cell & FORM) == LONG;
    }

    /** The length of its spelling if that is in its array; else 0. */
    public static int longLength(long cell) {
        return isLong(cell) ? (int) cell >>> 3 : 0;
    }

    private static int at(long cell) {
        return (int) (cell >>> 32);
    }

    /** A 64-bit digest of its spelling, whose bits are not yet mixed. */
    public static long digest(long cell, long[] words) {
        return isLong(cell) ? words[at(cell)] : cell | NUMBER;
    }

    /** Adds its whole spelling to a digest that must not collide, as {@link #digest} can. */
    static void addTo(SipHash digest, long cell, long[] words) {
        if (isLong(cell)) {
            digest.add((int) cell | NUMBER).add(words, at(cell) + 1, size(cell));
        } else {
            digest.add(cell | NUMBER);
        }
    }

    /** Whether two values are spelt alike. */
    public static boolean equal(long a, long[] aWords, long b, long[] bWords) {
        if (!isLong(a)) {
            return (a | NUMBER) == (b | NUMBER);
        }
        if ((int) (a | NUMBER) != (int) (b | NUMBER)) {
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
     * Writes words that stand for its spelling alone, perhaps without the length of a long one, and returns where they end.
     * There must be room for {@link #size} and {@link #SLACK} words.
     */
    public static int spell(long cell, long[] words, boolean withLength, long[] into, int start) {
        if (!isLong(cell)) {
            into[start] = cell | NUMBER;
            return start + 1;
        }
        into[start] = (int) cell | NUMBER;
        int to = withLength ? start + 1 : start;
        int from = at(cell) + 1;
        int size = size(cell);
        if (size <= 4 && from + 4 <= words.length) {
            // Copying too much is quicker than a loop.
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

    /** The length of its spelling in bytes. */
    static int length(long cell) {
        return (cell & FORM) == INTEGER
                ? Long.toString(integer(cell)).length()
                : isLong(cell) ? longLength(cell) : ((int) cell >>> 3) & 7;
    }

    /** A range of its spelling, in UTF-8. */
    static byte[] bytes(long cell, long[] words, int from, int to) {
        if ((cell & FORM) == INTEGER) {
            return Arrays.copyOfRange(Bytes.of(Long.toString(integer(cell))), from, to);
        }
        byte[] bytes = new byte[to - from];
        for (int i = from; i < to; i++) {
            long word = isLong(cell) ? words[at(cell) + 1 + (i >>> 3)] : cell >>> 8;
            bytes[i - from] = (byte) (word >>> (8 * (i & 7)));
        }
        return bytes;
    }

    /** Eight bytes of its spelling, the first of them lowest, padded with zeros. The first word may always be asked for. */
    static long word(long cell, long[] words, int index) {
        if ((cell & FORM) == INTEGER) {
            byte[] digits = Bytes.of(Long.toString(integer(cell)));
            return Bytes.firstWord(digits, 8 * index, digits.length);
        }
        return isLong(cell) ? words[at(cell) + 1 + index] : cell >>> 8;
    }

    /** Orders two spellings by their bytes. */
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
