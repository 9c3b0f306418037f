package dev.lookback.run.check;

import dev.lookback.support.Glob;
import java.util.List;
import java.util.function.Predicate;

/**
 * Which invariants to take, by id.
 *
 * @param only globs, one of which an id must match if there are any
 * @param skip globs that an id must not match
 */
public record InvariantIdFilter(List<String> only, List<String> skip) implements Predicate<String> {
    public static final InvariantIdFilter ALL = new InvariantIdFilter(List.of(), List.of());

    boolean takesAll() {
        return only.isEmpty() && skip.isEmpty();
    }

    @Override
    public boolean test(String id) {
        return (only.isEmpty() || only.stream().anyMatch(glob -> Glob.matches(glob, id))) && !skips(id);
    }

    boolean skips(String id) {
        return skip.stream().anyMatch(glob -> Glob.matches(glob, id));
    }
}
