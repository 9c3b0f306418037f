package dev.lookback.scenario.match;

import dev.lookback.network.Network;
import dev.lookback.support.Times;
import dev.lookback.verdict.DelayHistogram;
import dev.lookback.verdict.ScenarioResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sums up the delays that {@code wait} and {@code repeat} saw, by node and timer. */
final class TimerStatistics {
    /** An interval counts as a whole number of periods if it is off by at most this share of a period. */
    private static final double NEAR = 0.15;

    private static final int MAX_NOTES = 20;

    private TimerStatistics() {}

    static List<ScenarioResult.Timer> of(List<TimerSamples> measures, Network network) {
        Map<List<String>, List<TimerSamples>> byTimer = new LinkedHashMap<>();
        for (TimerSamples measure : measures) {
            byTimer.computeIfAbsent(
                            List.of(measure.timed().node(), measure.timed().timer()), key -> new ArrayList<>())
                    .add(measure);
        }
        List<ScenarioResult.Timer> timers = new ArrayList<>();
        byTimer.forEach((key, runs) -> {
            Network.Node node = network.nodes().get(key.get(0));
            timers.add(timer(
                    key.get(0), key.get(1), node == null ? -1 : node.timers().getOrDefault(key.get(1), -1L), runs));
        });
        return timers;
    }

    private static ScenarioResult.Timer timer(String node, String name, long claimed, List<TimerSamples> runs) {
        long[] sorted = runs.stream()
                .flatMap(run -> run.delays().stream())
                .mapToLong(TimerSamples.Delay::nanos)
                .sorted()
                .toArray();
        // If no interval is near the claimed period, the claim is wrong, and the median is taken as the period.
        boolean claimSeen = claimed > 0 && sorted.length > 0 && (sorted.length == 1 || sorted[0] < claimed * 1.5);
        long period = claimSeen ? claimed : sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
        DelayHistogram first = new DelayHistogram();
        DelayHistogram all = new DelayHistogram();
        List<String> notes = new ArrayList<>();
        for (TimerSamples run : runs) {
            List<Long> own = new ArrayList<>();
            for (TimerSamples.Delay delay : run.delays()) {
                long multiple = period == 0 ? 0 : Math.round((double) delay.nanos() / period);
                if (run.timed().repeats()
                        && multiple >= 2
                        && Math.abs(delay.nanos() - multiple * period) <= NEAR * period) {
                    notes.add("the " + Times.describe(delay.nanos()) + " before frame "
                            + delay.message().frame() + " are " + multiple + " periods: a "
                            + delay.message().type().label() + " was probably lost");
                } else {
                    own.add(delay.nanos());
                }
            }
            own.forEach(all::add);
            (run.timed().repeats() || own.isEmpty() ? own : List.of(Collections.min(own))).forEach(first::add);
        }
        return new ScenarioResult.Timer(
                node,
                name,
                claimed,
                first.summary(),
                all.summary(),
                notes.subList(0, Math.min(notes.size(), MAX_NOTES)));
    }
}
