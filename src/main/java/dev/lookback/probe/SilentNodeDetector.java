package dev.lookback.probe;

import dev.lookback.event.address.Endpoint;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds nodes that really do not answer, although nobody repeats the requests to them, as in a flood. If the probe had lost
 * the answers, their acknowledgements would still be there.
 */
final class SilentNodeDetector {
    /** A few requests may all still wait after a provisional answer, or be acknowledged on another path. */
    private static final int MIN_REQUESTS = 20;

    private static final int MAX_NODES = 20_000;

    /** What one node got. */
    private static final class Received {
        long unansweredRequests;
        long loneAcknowledgements;
    }

    private final Map<Endpoint, Received> byNode = new HashMap<>();

    /** Takes a request that was sent once, and had no answer to acknowledge. */
    void unanswered(Direction direction, boolean waitedLong) {
        direction.hasIgnoredRequest = true;
        receivedAt(direction.destination).unansweredRequests += waitedLong ? 1 : 0;
    }

    /** Takes the acknowledgement of an answer that the trace lacks. */
    void loneAcknowledgement(Direction direction) {
        receivedAt(direction.destination).loneAcknowledgements++;
    }

    private Received receivedAt(Endpoint node) {
        return byNode.size() < MAX_NODES
                ? byNode.computeIfAbsent(node, same -> new Received())
                : byNode.getOrDefault(node, new Received());
    }

    /** Tells of each direction whether its requests went to a silent node, so that no loss by the probe explains them. */
    Predicate<Direction> conclude(Collection<Direction> directions) {
        Set<Endpoint> silent = new HashSet<>();
        for (Direction direction : directions) {
            Received got = byNode.get(direction.destination);
            // Without any pair, a filter may have left out the answers and the acknowledgements alike.
            if (direction.hasPair
                    && got != null
                    && got.unansweredRequests >= MIN_REQUESTS
                    && got.unansweredRequests > MIN_REQUESTS * got.loneAcknowledgements) {
                silent.add(direction.destination);
            }
        }
        return direction -> direction.hasIgnoredRequest && silent.contains(direction.destination);
    }
}
