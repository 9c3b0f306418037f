package dev.lookback.transport;

import java.util.Map;
import java.util.TreeMap;

/** A set of positions, kept as ranges, so that its size does not depend on their lengths. A range excludes its end. */
public final class Ranges {
    /** No two touch each other. */
    private final TreeMap<Long, Long> endByStart = new TreeMap<>();

    public void add(long from, long to) {
        if (from >= to) {
            return;
        }
        long start = contains(from - 1) ? startOf(from - 1) : from;
        long end = endOf(to);
        endByStart.subMap(start, end).clear();
        endByStart.put(start, end);
    }

    public void remove(long from, long to) {
        if (from >= to || endByStart.isEmpty()) {
            return;
        }
        long end = endOf(to);
        if (contains(from - 1)) {
            endByStart.put(startOf(from - 1), from);
        }
        endByStart.subMap(from, to).clear();
        if (end > to) {
            endByStart.put(to, end);
        }
    }

    public boolean contains(long position) {
        return endOf(position) > position;
    }

    /** The first position from this one on that is not in the set. */
    public long endOf(long position) {
        Map.Entry<Long, Long> range = endByStart.floorEntry(position);
        return range == null ? position : Math.max(position, range.getValue());
    }

    /** The start of the range that holds this position, which must be in the set. */
    public long startOf(long position) {
        return endByStart.floorKey(position);
    }

    /** How many separate ranges there are. */
    public int count() {
        return endByStart.size();
    }

    /** Drops all but the highest ranges. */
    public void keepLast(int count) {
        while (endByStart.size() > count) {
            endByStart.pollFirstEntry();
        }
    }
}
