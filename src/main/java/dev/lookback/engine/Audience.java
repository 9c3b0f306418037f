package dev.lookback.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The parts of the engine that some messages may concern. */
record Audience(List<Watchlist> watchlists, List<Memory> memories, List<Monitor> monitors) {
    /** Those whose selectors pass a test. */
    Audience only(Predicate<Selector> test) {
        return new Audience(
                only(watchlists, watchlist -> test.test(watchlist.selector())),
                only(memories, memory -> test.test(memory.selector())),
                only(monitors, monitor -> test.test(monitor.when())));
    }

    private static <T> List<T> only(List<T> all, Predicate<T> test) {
        List<T> some = new ArrayList<>();
        for (T one : all) {
            if (test.test(one)) {
                some.add(one);
            }
        }
        return some;
    }
}
