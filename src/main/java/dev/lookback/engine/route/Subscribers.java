package dev.lookback.engine.route;

import dev.lookback.engine.index.PatternIndex;
import dev.lookback.engine.operator.InvariantMonitor;
import dev.lookback.engine.operator.WaiterIndex;
import dev.lookback.rule.match.CompiledPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The parts of the engine that some messages may concern. */
public record Subscribers(List<WaiterIndex> watchlists, List<PatternIndex> memories, List<InvariantMonitor> monitors) {
    /** Those whose patterns pass a test. */
    Subscribers only(Predicate<CompiledPattern> test) {
        return new Subscribers(
                only(watchlists, watchlist -> test.test(watchlist.pattern())),
                only(memories, memory -> test.test(memory.pattern())),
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
