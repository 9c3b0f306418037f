package dev.lookback.engine.route;

import dev.lookback.engine.index.PatternIndex;
import dev.lookback.engine.operator.InvariantMonitor;
import dev.lookback.engine.operator.WaiterIndex;
import dev.lookback.engine.state.MessageRecorder;
import dev.lookback.rule.match.CompiledPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The parts of the engine that take messages. */
public record Subscribers(
        List<WaiterIndex> waiterIndexes,
        List<PatternIndex> indexes,
        List<MessageRecorder> recorders,
        List<InvariantMonitor> monitors) {
    /** Those whose patterns pass a test. */
    Subscribers only(Predicate<CompiledPattern> test) {
        return new Subscribers(
                only(waiterIndexes, waiterIndex -> test.test(waiterIndex.pattern())),
                only(indexes, patternIndex -> test.test(patternIndex.pattern())),
                only(recorders, recorder -> test.test(recorder.pattern())),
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
