package dev.lookback.analysis;

import dev.lookback.event.Glob;
import java.util.List;
import java.util.function.Predicate;

/**
 * Which invariants to take, by id.
 *
 * @param only globs, one of which an id must match if there are any
 * @param skip globs that an id must not match
 */
public record Choice(List<String> only, List<String> skip) implements Predicate<String> {
    public static final Choice ALL = new Choice(List.of(), List.of());

    @Override
    public boolean test(String id) {
        return (only.isEmpty() || only.stream().anyMatch(glob -> Glob.matches(glob, id)))
                && skip.stream().noneMatch(glob -> Glob.matches(glob, id));
    }
}
