package dev.lookback.scenario.match;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.lookback.event.Message;
import dev.lookback.network.Network;
import dev.lookback.scenario.ScenarioItem;
import dev.lookback.support.Times;
import dev.lookback.verdict.DelayHistogram;
import dev.lookback.verdict.ScenarioResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The delays that one {@code wait} or {@code repeat} has seen in one run of it. */
record TimerSamples(ScenarioItem.Timed timed, List<Delay> delays) {
    /** An interval counts as a whole number of periods if it is off by at most this share of a period. */
    private static final double NEAR = 0.15;

    private static final int MAX_NOTES = 20;

    /** The time up to a message. */
    record Delay(long nanos, Message message) {}

    /** Sums up the delays of all runs, by node and timer. */
    static List<ScenarioResult.Timer> statistics(List<TimerSamples> runs, Network network) {
        Map<List<String>, List<TimerSamples>> byTimer = runs.stream()
                .collect(groupingBy(run -> List.of(run.timed.node(), run.timed.timer()), LinkedHashMap::new, toList()));
        return byTimer.values().stream().map(same -> timer(same, network)).toList();
    }

    private static ScenarioResult.Timer timer(List<TimerSamples> runs, Network network) {
        ScenarioItem.Timed timed = runs.get(0).timed;
        Network.Node node = network.nodes().get(timed.node());
        long claimed = node == null ? -1 : node.timers().getOrDefault(timed.timer(), -1L);
        long[] sorted = runs.stream()
                .flatMap(run -> run.delays().stream())
                .mapToLong(Delay::nanos)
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
            for (Delay delay : run.delays()) {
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
        List<String> shown = notes.subList(0, Math.min(notes.size(), MAX_NOTES));
        return new ScenarioResult.Timer(timed.node(), timed.timer(), claimed, first.summary(), all.summary(), shown);
    }
}
