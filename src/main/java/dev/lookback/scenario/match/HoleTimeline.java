package dev.lookback.scenario.match;

import dev.lookback.event.Hole;
import dev.lookback.event.address.NodeSet;
import dev.lookback.rule.MessagePattern;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The holes of a run, for asking whether an expected message could have been in one. */
final class HoleTimeline {
    private record Ends(String protocol, List<NodeSet> from, List<NodeSet> to) {}

    private final List<Hole> holes;
    /** For each pair of ends, by the time that a hole starts, the longest-lasting hole that has started by then. */
    private final Map<Ends, NavigableMap<Long, Hole>> byEnds = new HashMap<>();

    HoleTimeline(List<Hole> holes) {
        this.holes =
                holes.stream().sorted(Comparator.comparingLong(Hole::clock)).toList();
    }

    @Nullable
    Hole over(MessagePattern pattern, long from, long until) {
        MessagePattern.Selection selection = pattern.selection();
        Map.Entry<Long, Hole> latest = holes.isEmpty()
                ? null
                : byEnds.computeIfAbsent(
                                new Ends(selection.protocol(), selection.from(), selection.to()),
                                ends -> longest(selection))
                        .floorEntry(until);
        return latest != null && latest.getValue().until() >= from ? latest.getValue() : null;
    }

    private NavigableMap<Long, Hole> longest(MessagePattern.Selection selection) {
        NavigableMap<Long, Hole> longest = new TreeMap<>();
        for (Hole hole : holes) {
            if (selection.mayBeIn(hole)
                    && (longest.isEmpty()
                            || hole.until() > longest.lastEntry().getValue().until())) {
                longest.put(hole.clock(), hole);
            }
        }
        return longest;
    }
}
