package dev.lookback.scenario.match;

import static java.util.Objects.requireNonNull;

import dev.lookback.scenario.ActionLog;
import dev.lookback.scenario.Scenario;
import dev.lookback.scenario.ScenarioItem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The actions of a run on the trace's clock, each paired with the scenario's action that it carries out. */
final class ActionSchedule {
    private final TreeMap<Long, ActionLog.Row> byTime = new TreeMap<>();
    private final Map<String, TreeSet<Long>> byName = new HashMap<>();
    private final IdentityHashMap<ScenarioItem.Action, Long> times = new IdentityHashMap<>();
    private final List<Map.Entry<Long, ActionLog.Row>> unpaired = new ArrayList<>();

    /** Pairs each action with the next row of the same name and arguments. An action without arguments takes any. */
    ActionSchedule(Scenario scenario, ActionLog log, long firstPacket) {
        List<ActionLog.Row> rows = log.rows().stream()
                .sorted(Comparator.comparingLong(row -> row.timeIn(firstPacket)))
                .toList();
        Map<List<String>, Deque<ActionLog.Row>> waiting = new HashMap<>();
        for (ActionLog.Row row : rows) {
            byTime.put(row.timeIn(firstPacket), row);
            byName.computeIfAbsent(lowerCase(row.name()), name -> new TreeSet<>())
                    .add(row.timeIn(firstPacket));
            for (List<String> key :
                    new HashSet<>(List.of(key(row.name(), row.arguments()), key(row.name(), List.of())))) {
                waiting.computeIfAbsent(key, k -> new ArrayDeque<>()).add(row);
            }
        }
        Set<ActionLog.Row> paired = new HashSet<>();
        for (ScenarioItem.Action action : ScenarioItem.all(scenario.items())
                .filter(ScenarioItem.Action.class::isInstance)
                .map(ScenarioItem.Action.class::cast)
                .toList()) {
            Deque<ActionLog.Row> candidates =
                    waiting.getOrDefault(key(action.name(), action.arguments()), new ArrayDeque<>());
            ActionLog.Row row;
            do {
                row = candidates.poll();
            } while (row != null && !paired.add(row));
            if (row == null) {
                throw action.location()
                        .error(
                                "nothing says when the action '" + action.label() + "' was done",
                                log.file().isEmpty()
                                        ? "give the times with --actions FILE, a CSV of time, action and arguments"
                                        : "add a row for it to " + log.file());
            }
            times.put(action, row.timeIn(firstPacket));
        }
        rows.stream()
                .filter(row -> !paired.contains(row))
                .forEach(row -> unpaired.add(Map.entry(row.timeIn(firstPacket), row)));
    }

    private static String lowerCase(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    /** A link is the same from either end, so the order of the arguments does not count. */
    private static List<String> key(String name, List<String> arguments) {
        return Stream.concat(Stream.of(lowerCase(name)), arguments.stream().sorted())
                .toList();
    }

    long timeOf(ScenarioItem.Action action) {
        return requireNonNull(times.get(action));
    }

    /** When the next action is done, or the next of some name; {@link Long#MAX_VALUE} if there is none. */
    long next(long after, String name) {
        Long next = name.isEmpty()
                ? byTime.higherKey(after)
                : byName.getOrDefault(lowerCase(name), new TreeSet<>()).higher(after);
        return next == null ? Long.MAX_VALUE : next;
    }

    /**
     * The rows that match no action of the scenario, with their times. Each still ends the previous action's window.
     */
    List<Map.Entry<Long, ActionLog.Row>> unpaired() {
        return unpaired;
    }
}
