package dev.lookback.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Reads and scans byte arrays, a word at a time where that pays. Ranges exclude their end. */
public final class Bytes {
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    private Bytes() {}

    public static int u8(byte[] bytes, int at) {
        return bytes[at] & 0xff;
    }

    public static int u16(byte[] bytes, int at) {
        return (bytes[at] & 0xff) << 8 | (bytes[at + 1] & 0xff);
    }

    public static int i32(byte[] bytes, int at) {
        return u16(bytes, at) << 16 | u16(bytes, at + 2);
    }

    public static long u32(byte[] bytes, int at) {
        return i32(bytes, at) & 0xffffffffL;
    }

    /** The big-endian number in up to eight bytes. */
    public static long number(byte[] bytes, int from, int to) {
        long value = 0;
        for (int i = from; i < to; i++) {
            value = value << 8 | (bytes[i] & 0xff);
        }
        return value;
    }

    /** Eight bytes, the first of them lowest. */
    public static long word(byte[] bytes, int at) {
        return (long) LONG.get(bytes, at);
    }

    public static void setWord(byte[] bytes, int at, long word) {
        LONG.set(bytes, at, word);
    }

    /** Up to eight bytes of a range, the first of them lowest. */
    public static long firstWord(byte[] bytes, int from, int to) {
        if (from + 8 > bytes.length) {
            return tail(bytes, from, to);
        }
        return to - from >= 8 ? word(bytes, from) : word(bytes, from) & ((1L << (8 * (to - from))) - 1);
    }

    /** The first place of {@code wanted}, or {@code to} if it is not there. */
    public static int find(byte[] bytes, int from, int to, char wanted) {
        long pattern = ONES * wanted;
        int at = from;
        for (int last = Math.min(to - 1, bytes.length - 8); at <= last; at += 8) {
            long zeros = zeros(word(bytes, at) ^ pattern);
            if (zeros != 0) {
                return Math.min(to, at + (Long.numberOfTrailingZeros(zeros) >>> 3));
            }
        }
        while (at < to && bytes[at] != (byte) wanted) {
            at++;
        }
        return Math.min(at, to);
    }

    /** The first place of any of three signs, or {@code to} if none is there. */
    public static int findAny(byte[] bytes, int from, int to, char a, char b, char c) {
        int at = from;
        for (int last = Math.min(to - 1, bytes.length - 8); at <= last; at += 8) {
            long word = word(bytes, at);
            long zeros = zeros(word ^ ONES * a) | zeros(word ^ ONES * b) | zeros(word ^ ONES * c);
            if (zeros != 0) {
                return Math.min(to, at + (Long.numberOfTrailingZeros(zeros) >>> 3));
            }
        }
        while (at < to && bytes[at] != (byte) a && bytes[at] != (byte) b && bytes[at] != (byte) c) {
            at++;
        }
        return Math.min(at, to);
    }

    /** The first place of an ASCII sign below {@code limit}, or {@code to} if there is none. */
    public static int findBelow(byte[] bytes, int from, int to, char limit) {
        int at = from;
        for (int last = Math.min(to - 1, bytes.length - 8); at <= last; at += 8) {
            long word = word(bytes, at);
            long below = (word - ONES * limit) & ~word & HIGH_BITS;
            if (below != 0) {
                return Math.min(to, at + (Long.numberOfTrailingZeros(below) >>> 3));
            }
        }
        while (at < to && u8(bytes, at) >= limit) {
            at++;
        }
        return Math.min(at, to);
    }

    /** A word whose lowest set bit is in the lowest byte that is zero. */
    private static long zeros(long word) {
        return (word - ONES) & ~word & HIGH_BITS;
    }

    /** The first place of {@code wanted}, or -1. */
    public static int search(byte[] bytes, int from, int to, byte[] wanted) {
        int length = wanted.length;
        if (length == 0) {
            return from;
        }
        char first = (char) u8(wanted, 0);
        int limit = to - length + 1;
        for (int at = find(bytes, from, limit, first); at < limit; at = find(bytes, at + 1, limit, first)) {
            if (Arrays.equals(bytes, at, at + length, wanted, 0, length)) {
                return at;
            }
        }
        return -1;
    }

    /** Whether the range starts with {@code lowerCase} in either case. */
    public static boolean startsWithIgnoringCase(byte[] bytes, int from, int to, byte[] lowerCase) {
        if (to - from < lowerCase.length) {
            return false;
        }
        for (int i = 0; i < lowerCase.length; i++) {
            if (lower(bytes[from + i]) != lowerCase[i]) {
                return false;
            }
        }
        return true;
    }

    public static boolean equalsIgnoringCase(byte[] bytes, int from, int to, byte[] lowerCase) {
        return to - from == lowerCase.length && startsWithIgnoringCase(bytes, from, to, lowerCase);
    }

    public static byte lower(byte letter) {
        return letter >= 'A' && letter <= 'Z' ? (byte) (letter | 0x20) : letter;
    }

    private static long tail(byte[] bytes, int from, int to) {
        long word = 0;
        for (int i = to - 1; i >= from; i--) {
            word = word << 8 | (bytes[i] & 0xff);
        }
        return word;
    }

    /** Folds one more word into a hash. */
    public static long mix(long hash, long word) {
        long mixed = (hash ^ word) * 0x9E3779B97F4A7C15L;
        return mixed ^ mixed >>> 29;
    }

    /** A hash in which every bit depends on every bit of a word. */
    public static int hash(long word) {
        return (int) (mix(mix(0, word), 0) >>> 32);
    }

    /** The array itself if it holds {@code size} bytes, else a larger copy. */
    public static byte[] room(byte[] bytes, int size) {
        return size <= bytes.length ? bytes : Arrays.copyOf(bytes, Math.max(size, bytes.length * 2));
    }

    public static byte[] of(String text) {
        return text.getBytes(UTF_8);
    }

    public static String string(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, UTF_8);
    }

    /** The bytes that pairs of hexadecimal digits stand for, with or without colons between them; else null. */
    public static byte @Nullable [] fromHex(String text) {
        try {
            return (text.indexOf(':') < 0 ? HexFormat.of() : HexFormat.ofDelimiter(":")).parseHex(text);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }
}
