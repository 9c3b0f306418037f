package dev.lookback.event.value;

/**
 * One value in an array of ints, for keeping it long. The first int is the lower half of its {@link ValueCell}. Long text
 * follows without its digest; any other value has the upper half of its cell there.
 */
public final class PackedValue {
    private PackedValue() {}

    /** How many ints it takes. */
    public static int size(long cell) {
        return Math.max(2, 1 + (ValueCell.longLength(cell) + 3) / 4);
    }

    public static void write(long cell, long[] words, int[] into, int at) {
        into[at] = (int) cell;
        into[at + 1] = (int) (cell >>> 32);
        for (int i = 0; 4 * i < ValueCell.longLength(cell); i++) {
            into[at + 1 + i] = (int) (ValueCell.longWord(cell, words, i / 2) >>> (32 * (i & 1)));
        }
    }

    /** Whether it is this very value: the number 12 is not the text "12". */
    public static boolean is(int[] packed, int at, long cell, long[] words) {
        return packed[at] == (int) cell && restEquals(packed, at, cell, words);
    }

    /** Whether it has the same text as a value, which makes them equal in a key. */
    public static boolean hasText(int[] packed, int at, long cell, long[] words) {
        return (packed[at] | ValueCell.TYPED) == ((int) cell | ValueCell.TYPED) && restEquals(packed, at, cell, words);
    }

    private static boolean restEquals(int[] packed, int at, long cell, long[] words) {
        int size = ValueCell.size(cell);
        if (size == 0) {
            return packed[at + 1] == (int) (cell >>> 32);
        }
        for (int i = 0; i < size; i++) {
            if (word(packed, at, i) != ValueCell.longWord(cell, words, i)) {
                return false;
            }
        }
        return true;
    }

    /** Its cell; that of long text has a length, and no place. */
    static long cell(int[] packed, int at) {
        long lower = Integer.toUnsignedLong(packed[at]);
        return ValueCell.size(lower) > 0 ? lower : (long) packed[at + 1] << 32 | lower;
    }

    /** Eight bytes of long text. */
    static long word(int[] packed, int at, int index) {
        long upper = 8 * index + 4 < ValueCell.longLength(packed[at]) ? packed[at + 2 + 2 * index] : 0;
        return upper << 32 | Integer.toUnsignedLong(packed[at + 1 + 2 * index]);
    }
}
