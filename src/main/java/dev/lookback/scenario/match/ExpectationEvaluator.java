package dev.lookback.scenario.match;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.filter.Truth;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.match.BlindSpot;
import dev.lookback.rule.match.BlindSpotIndex;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.scenario.ScenarioItem;
import dev.lookback.verdict.ScenarioResult;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares messages and holes with the expectations of a scenario. */
final class ExpectationEvaluator {
    private final PatternCompiler patterns;
    private final List<Hole> holes;
    private final IdentityHashMap<MessagePattern, BlindSpotIndex> blindSpots = new IdentityHashMap<>();

    /** The holes must all be there, in the order of their start, before the first call of {@link #holeOver}. */
    ExpectationEvaluator(FieldSlots slots, List<Hole> holes) {
        this.patterns = new PatternCompiler(slots);
        this.holes = holes;
    }

    ValueList read(Field field, Message message) {
        return patterns.values(new Expr.Ref(field, false), message);
    }

    List<String> texts(Expr expr, Message message) {
        return patterns.texts(expr, message);
    }

    /** Whether a message fits a pattern, its key aside. */
    Truth selects(MessagePattern pattern, Message message) {
        return patterns.pattern(pattern).selects(message);
    }

    /** Whether it has the key of its cause. Where the cause was not seen, any key will do. */
    boolean sharesKey(MessagePattern pattern, Message message, @Nullable Message cause) {
        return patterns.pattern(pattern).sharesKey(message, cause) == Truth.TRUE;
    }

    /** What kind of hole could hide a message of a pattern in a span of time, if any could. */
    Hole.@Nullable Cause holeOver(MessagePattern pattern, @Nullable Message cause, long from, long until) {
        CompiledPattern compiled = patterns.pattern(pattern);
        if (holes.isEmpty()) {
            return null;
        }
        BlindSpotIndex index = blindSpots.computeIfAbsent(pattern, same -> new BlindSpotIndex(compiled, holes));
        BlindSpot spot = index.find(cause, compiled.parentKey(), from, until, -1);
        return spot == null ? null : spot.cause();
    }

    /** Whether a truncated message could be the expected one, as far as it was captured. */
    boolean mayBe(ScenarioItem.Expect expect, Message cut, SearchContext context) {
        Message cause = context.cause();
        Set<String> unknown = expect.values().stream()
                .map(ScenarioItem.ExpectedField::field)
                .filter(field -> read(field, cut).doubtful())
                .map(Field::label)
                .collect(Collectors.toCollection(HashSet::new));
        if (requirement(expect, cut, cause) == Truth.UNKNOWN) {
            unknown.add(FilterPrinter.of(expect.require()));
        }
        return patterns.pattern(expect.pattern()).matches(cut, cause) != Truth.FALSE
                && differences(expect, cut, cause, new CorrelationValues(context.correlations())).stream()
                        .allMatch(difference -> unknown.contains(difference.field()));
    }

    /** A requirement that reads a cause which was not seen is taken to hold. */
    private Truth requirement(ScenarioItem.Expect expect, Message message, @Nullable Message cause) {
        return cause == null && expect.require().refs().stream().anyMatch(Expr.Ref::ofParent)
                ? Truth.TRUE
                : patterns.condition(expect.require()).test(message, cause == null ? message : cause);
    }

    List<String> texts(Field field, Message message) {
        return texts(new Expr.Ref(field, false), message);
    }

    /** The fields whose values are not the listed ones. Correlations that have no value yet get one in {@code trial}. */
    List<ScenarioResult.Difference> differences(
            ScenarioItem.Expect expect, Message message, @Nullable Message cause, CorrelationValues trial) {
        List<ScenarioResult.Difference> differences = new ArrayList<>(0);
        for (ScenarioItem.ExpectedField wanted : expect.values()) {
            List<String> actual = texts(wanted.field(), message);
            List<String> expected = new ArrayList<>();
            for (ScenarioItem.Term term : wanted.terms()) {
                if (term.isCorrelation() && expected.size() < actual.size()) {
                    trial.bind(term.text(), actual.get(expected.size()));
                }
                String value = term.isCorrelation() ? trial.get(term.text()) : term.text();
                expected.add(value == null ? "any value" : value);
            }
            if (!expected.equals(actual)) {
                differences.add(new ScenarioResult.Difference(wanted.field().label(), shown(expected), shown(actual)));
            }
        }
        if (requirement(expect, message, cause) != Truth.TRUE) {
            differences.add(new ScenarioResult.Difference(FilterPrinter.of(expect.require()), "true", "false"));
        }
        return differences;
    }

    private static String shown(List<String> values) {
        return values.isEmpty() ? "(absent)" : String.join(", ", values);
    }
}
