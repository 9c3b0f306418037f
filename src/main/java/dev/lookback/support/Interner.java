package dev.lookback.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers distinct things from 0, so that they can be kept in arrays of numbers. */
public final class Interner<T> {
    private final Map<T, Integer> numbers = new HashMap<>();
    private final List<T> things = new ArrayList<>();

    public int number(T thing) {
        Integer known = numbers.putIfAbsent(thing, things.size());
        if (known != null) {
            return known;
        }
        things.add(thing);
        return things.size() - 1;
    }

    public T get(int number) {
        return things.get(number);
    }

    public List<T> all() {
        return Collections.unmodifiableList(things);
    }

    public int size() {
        return things.size();
    }
}
