package dev.lookback.scenario;

import dev.lookback.event.value.Field;
import dev.lookback.filter.Filter;
import dev.lookback.rule.MessagePattern;
import dev.lookback.xml.Location;
import java.util.ArrayList;
import java.util.List;

/** One element of a scenario. An item that is nested in another is caused by it. */
public sealed interface ScenarioItem {
    default List<ScenarioItem> inside() {
        return List.of();
    }

    /**
     * A message that must come.
     *
     * @param values what its fields must be, which includes its two ends where they are roles
     * @param within how long after its cause it may come, or {@link Times#UNBOUNDED}
     */
    record Expect(
            MessagePattern pattern,
            List<ExpectedField> values,
            Filter require,
            long within,
            Location location,
            List<ScenarioItem> inside)
            implements ScenarioItem {
        Expect causing(List<ScenarioItem> items) {
            return new Expect(pattern, values, require, within, location, items);
        }
    }

    /** The values that a field must have, in order; none if it must be absent. */
    record ExpectedField(Field field, List<Term> terms) {
        public boolean isConstant() {
            return terms.stream().noneMatch(Term::isCorrelation);
        }
    }

    /** A constant or, written {@code @name}, a correlation: any value at its first use, and that value from then on. */
    record Term(String text, boolean isCorrelation) {}

    /** Something that the tester did, at a time that the actions file gives. */
    record Action(String name, List<String> arguments, Location location, List<ScenarioItem> inside)
            implements ScenarioItem {
        public String label() {
            return (name + " " + String.join(" ", arguments)).strip();
        }
    }

    /**
     * A {@code <wait>} or a {@code <repeat>}, which measures a node's timer.
     *
     * @param until for a repeat, the action that ends it; empty for the next of any name
     */
    record Timed(String timer, String node, boolean repeats, String until, List<ScenarioItem> inside)
            implements ScenarioItem {}

    /** A guard timer, within which everything inside must have happened. */
    record Guard(String name, long within, List<ScenarioItem> inside) implements ScenarioItem {}

    /** Items with correlations of their own: an {@code in-order}, each causing the next, or one turn of a {@code for-each}. */
    record Block(boolean ordered, List<ScenarioItem> inside) implements ScenarioItem {}

    /** Messages that may come, but need not. */
    record Allow(MessagePattern pattern) implements ScenarioItem {}

    /**
     * Traffic at some level.
     *
     * @param patterns one for each direction
     * @param tolerance in the unit of the level
     */
    record Load(List<MessagePattern> patterns, boolean inBytes, double perSecond, double tolerance, Location location)
            implements ScenarioItem {}

    /** Every item of one kind in a list, however deep. */
    static <T extends ScenarioItem> List<T> all(Class<T> kind, List<ScenarioItem> items) {
        List<T> all = new ArrayList<>();
        for (ScenarioItem item : items) {
            if (kind.isInstance(item)) {
                all.add(kind.cast(item));
            }
            all.addAll(all(kind, item.inside()));
        }
        return all;
    }
}
