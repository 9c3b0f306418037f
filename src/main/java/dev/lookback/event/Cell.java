package dev.lookback.event;

/**
 * One value packed into a long: an integer of 62 bits, or a range of a byte array. A number that is no such integer
 * is "wide" and kept as its decimal text.
 */
final class Cell {
    static final int INTEGER = 0;
    static final int TEXT = 1;
    static final int WIDE = 2;
    /** Not a value: a range of the cell array that holds the several values of one field. */
    static final int LIST = 3;

    private Cell() {}

    static boolean fits(long number) {
        return number << 2 >> 2 == number;
    }

    static long integer(long number) {
        return number << 2;
    }

    static long range(int kind, int from, int length) {
        return (long) from << 32 | (long) length << 2 | kind;
    }

    static int kind(long cell) {
        return (int) cell & 3;
    }

    static long number(long cell) {
        return cell >> 2;
    }

    static int from(long cell) {
        return (int) (cell >>> 32);
    }

    static int length(long cell) {
        return (int) cell >>> 2;
    }
}
