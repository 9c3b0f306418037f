package dev.lookback.rule.match;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The holes so far, for patterns that are set up later. Holes between the same ends are joined, to bound the memory. */
public final class EarlierHoles {
    private static final int MAX = 5000;

    private record Reach(Set<String> protocols, Endpoint source, Endpoint destination) {}

    private final Map<Reach, Hole> byReach = new LinkedHashMap<>();

    public void add(Hole hole) {
        Message shadow = hole.shadow();
        byReach.merge(new Reach(hole.protocols(), shadow.source(), shadow.destination()), hole, EarlierHoles::join);
        if (byReach.size() > MAX) {
            Iterator<Hole> oldestFirst = byReach.values().iterator();
            Hole oldest = oldestFirst.next();
            oldestFirst.remove();
            add(new Hole(
                    Hole.Cause.LIMIT,
                    oldest.clock(),
                    oldest.until(),
                    Set.of(),
                    oldest.shadow().anywhere()));
        }
    }

    private static Hole join(Hole a, Hole b) {
        Hole last = a.until() > b.until() ? a : b;
        return new Hole(last.cause(), Math.min(a.clock(), b.clock()), last.until(), last.protocols(), last.shadow());
    }

    /** In the order of their start. */
    public List<Hole> all() {
        return byReach.values().stream()
                .sorted(Comparator.comparingLong(Hole::clock))
                .toList();
    }
}
