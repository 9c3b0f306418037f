package dev.lookback.verify;

import java.util.Arrays;

/** A growing array of numbers. */
final class IntList {
    private int[] values = new int[64];
    private int size;

    void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    int get(int index) {
        return values[index];
    }

    int size() {
        return size;
    }

    boolean rangeEquals(int from, int[] other) {
        return Arrays.equals(values, from, from + other.length, other, 0, other.length);
    }

    void copyTo(int from, int[] target) {
        System.arraycopy(values, from, target, 0, target.length);
    }
}
