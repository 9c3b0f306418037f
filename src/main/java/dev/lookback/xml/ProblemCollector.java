package dev.lookback.xml;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Collects mistakes, so that a reader can go on and report them all at once. */
public final class ProblemCollector {
    private final Set<Problem> found = new LinkedHashSet<>();

    /** Runs one independent piece of reading, and keeps its mistakes. Returns whether it had none. */
    public boolean attempt(Runnable reading) {
        try {
            reading.run();
            return true;
        } catch (ProblemException e) {
            found.addAll(e.problems());
            return false;
        }
    }

    /** Reads each item on its own, and throws the mistakes of all of them together. */
    public static <T, R> List<R> readEach(List<T> items, Function<T, R> reader) {
        ProblemCollector problems = new ProblemCollector();
        List<R> results = new ArrayList<>();
        for (T item : items) {
            problems.attempt(() -> results.add(reader.apply(item)));
        }
        problems.throwIfAny();
        return List.copyOf(results);
    }

    public List<Problem> all() {
        return List.copyOf(found);
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw new ProblemException(all());
        }
    }

    public void add(Problem problem) {
        found.add(problem);
    }
}
