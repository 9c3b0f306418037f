package dev.lookback.event.value;

/**
 * One value in an array of ints, for keeping it long. The first int is the lower half of its {@link ValueCell}. Long text
 * follows without its digest; any other value has the upper half of its cell there.
 */
public final class PackedValue {
    private PackedValue() {}

    /** How many ints it takes. */
    public static int size(long cell) {
        return Math.max(2, 1 + 2 * ValueCell.size(cell));
    }

    public static void write(long cell, long[] words, int[] into, int at) {
        into[at] = (int) cell;
        into[at + 1] = (int) (cell >>> 32);
        for (int i = 0, size = ValueCell.size(cell); i < size; i++) {
            long word = ValueCell.longWord(cell, words, i);
            into[at + 1 + 2 * i] = (int) word;
            into[at + 2 + 2 * i] = (int) (word >>> 32);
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
        return Integer.toUnsignedLong(packed[at + 1 + 2 * index]) | (long) packed[at + 2 + 2 * index] << 32;
    }
}
