package dev.lookback.probe;

import dev.lookback.event.address.Endpoint;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Explains early answers by one node whose packets have another clock than all the rest, as when one probe taps what a server
 * sends. The exchanges in which that node has the other role bound the offset from above, so it can be placed in the middle.
 * That also keeps a request after the answer that it follows.
 */
final class LoneClock {
    private LoneClock() {}

    /**
     * The delay for each node's messages; empty if no one node explains the leads, or nothing bounds its offset.
     *
     * @param leads for each direction, how far the answers to its requests are ahead at most
     */
    static Map<String, Long> delays(Collection<Direction> directions, Map<Direction, Long> leads) {
        if (leads.isEmpty()) {
            return Map.of();
        }
        Direction some = leads.keySet().iterator().next();
        long ifEarly = offset(some.destination, true, directions, leads);
        long ifLate = offset(some.source, false, directions, leads);
        Map<String, Long> delays = new HashMap<>();
        if (ifEarly > 0 && (ifLate == 0 || links(some.destination, directions) >= links(some.source, directions))) {
            delays.put(some.destination.shown(), ifEarly);
        } else if (ifLate > 0) {
            connectedTo(some.source, directions).forEach(node -> delays.put(node, ifLate));
            delays.remove(some.source.shown());
        }
        return delays;
    }

    /** How far a node's clock is off, if it is early or else late; 0 if that does not fit. */
    private static long offset(
            Endpoint node, boolean early, Collection<Direction> directions, Map<Direction, Long> leads) {
        long least = 0;
        for (Map.Entry<Direction, Long> lead : leads.entrySet()) {
            Direction direction = lead.getKey();
            if (direction.isLoop() || !is(node, early ? direction.destination : direction.source)) {
                return 0;
            }
            least = Math.max(least, lead.getValue());
        }
        long most = Long.MAX_VALUE;
        for (Direction direction : directions) {
            if (!direction.isLoop() && is(node, early ? direction.source : direction.destination)) {
                most = Math.min(most, direction.shortestDelay);
            }
        }
        // If the bounds are far apart, the upper one is a slow exchange and says little of the clock.
        return most > least + 1 && most - least <= least ? (least + most) / 2 : 0;
    }

    /** The nodes that a chain of links joins to this one. The order of the other nodes' messages cannot depend on it. */
    private static Set<String> connectedTo(Endpoint node, Collection<Direction> directions) {
        Map<String, List<Direction>> bySource =
                directions.stream().collect(Collectors.groupingBy(direction -> direction.source.shown()));
        Set<String> reached = new HashSet<>(Set.of(node.shown()));
        for (Deque<String> next = new ArrayDeque<>(reached); !next.isEmpty(); ) {
            for (Direction direction : bySource.getOrDefault(next.remove(), List.of())) {
                if (reached.add(direction.destination.shown())) {
                    next.add(direction.destination.shown());
                }
            }
        }
        return reached;
    }

    private static long links(Endpoint node, Collection<Direction> directions) {
        return directions.stream()
                .filter(direction -> is(node, direction.source))
                .count();
    }

    private static boolean is(Endpoint node, Endpoint other) {
        return node.shown().equals(other.shown());
    }
}
