package dev.lookback.scenario.match;

import static java.util.Objects.requireNonNull;

import dev.lookback.scenario.ActionLog.Row;
import dev.lookback.scenario.Scenario;
import dev.lookback.scenario.ScenarioItem;
import dev.lookback.scenario.ScenarioItem.Action;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The actions of a run on the trace's clock, each paired with the scenario's action that it carries out. */
final class ActionSchedule {
    /** The rows that match no action of the scenario, in order. Each still ends the previous action's window. */
    final Set<Row> unpaired = new LinkedHashSet<>();
    /** The times of the rows of each name. Under the empty name are those of all rows. */
    private final Map<String, TreeSet<Long>> byName = new HashMap<>();

    private final IdentityHashMap<Action, Long> times = new IdentityHashMap<>();

    /** Pairs each action with the next row of the same name and arguments. An action without arguments takes any. */
    ActionSchedule(Scenario scenario, String file, List<Row> rows) {
        rows.stream().sorted(Comparator.comparingLong(Row::time)).forEach(unpaired::add);
        Map<List<String>, Deque<Row>> waiting = new HashMap<>();
        for (Row row : unpaired) {
            for (String name : List.of("", row.name().toLowerCase(Locale.ROOT))) {
                byName.computeIfAbsent(name, same -> new TreeSet<>()).add(row.time());
            }
            for (List<String> key : List.of(key(row.name(), row.arguments()), key(row.name(), List.of()))) {
                waiting.computeIfAbsent(key, same -> new ArrayDeque<>()).add(row);
            }
        }
        for (Action action : ScenarioItem.all(Action.class, scenario.items())) {
            Deque<Row> candidates = waiting.getOrDefault(key(action.name(), action.arguments()), new ArrayDeque<>());
            Row row;
            do {
                row = candidates.poll();
            } while (row != null && !unpaired.remove(row));
            if (row == null) {
                String cure = file.isEmpty()
                        ? "give the times with --actions FILE, a CSV of time, action and arguments"
                        : "add a row for it to " + file;
                throw action.location().error("nothing says when the action '" + action.label() + "' was done", cure);
            }
            times.put(action, row.time());
        }
    }

    /** A link is the same from either end, so the order of the arguments does not count. */
    private static List<String> key(String name, List<String> arguments) {
        Stream<String> sorted = arguments.stream().sorted();
        return Stream.concat(Stream.of(name.toLowerCase(Locale.ROOT)), sorted).toList();
    }

    long timeOf(Action action) {
        return requireNonNull(times.get(action));
    }

    /** When the next action is done, or the next of some name; {@link Long#MAX_VALUE} if there is none. */
    long next(long after, String name) {
        TreeSet<Long> named = byName.getOrDefault(name.toLowerCase(Locale.ROOT), new TreeSet<>());
        return Objects.requireNonNullElse(named.higher(after), Long.MAX_VALUE);
    }
}
