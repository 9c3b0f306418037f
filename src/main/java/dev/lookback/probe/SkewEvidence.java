package dev.lookback.probe;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.address.Endpoint;
import dev.lookback.probe.ClockSkewDetector.Leads;
import dev.lookback.support.Times;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the early answers that a second clock explains from those that it does not. */
final class SkewEvidence {
    /** No lead this small is worth a Fail. */
    static final long JITTER = Times.MILLISECOND;

    /** The exchanges in which one node has one role: it asks, or it answers. */
    private static final class Exchanges {
        long inOrder;
        long totalLogDelay;
        long shortestDelay = Long.MAX_VALUE;
        long inverted;
        long longestLead;

        void add(Direction direction, @Nullable Leads own) {
            inOrder += direction.roundTrips;
            totalLogDelay += direction.totalLogDelay;
            shortestDelay = Math.min(shortestDelay, direction.shortestDelay);
            inverted += own == null ? 0 : own.count;
            longestLead = Math.max(longestLead, own == null ? 0 : own.longest.lead());
        }

        long count() {
            return inOrder + inverted;
        }

        /**
         * A second clock turns the quickest exchanges round first. So a few answers that are far ahead, among many that are
         * in order, are not its work. A lead of seconds could be an identifier that is used again, unless most have it.
         */
        boolean showTwoClocks() {
            if (longestLead > Times.SECOND) {
                return inverted >= inOrder;
            }
            return 9 * inverted >= inOrder || longestLead <= Math.pow(2, (double) totalLogDelay / inOrder - 0.5) / 2;
        }

        /** A clock that shortens a node's exchanges in one role lengthens all those in its other role as much. */
        boolean areAllSlowerThan(long lead) {
            return inOrder > 0 && inverted == 0 && shortestDelay >= lead;
        }
    }

    private final Map<Direction, Leads> leads;
    private final Map<Endpoint, Exchanges> asking = new HashMap<>();
    private final Map<Endpoint, Exchanges> answering = new HashMap<>();

    SkewEvidence(Collection<Direction> directions, Map<Direction, Leads> leads) {
        this.leads = leads;
        for (Direction direction : leads.isEmpty() ? List.<Direction>of() : directions) {
            of(asking, direction.source).add(direction, leads.get(direction));
            of(answering, direction.destination).add(direction, leads.get(direction));
        }
    }

    private static Exchanges of(Map<Endpoint, Exchanges> byNode, Endpoint node) {
        return byNode.computeIfAbsent(node, same -> new Exchanges());
    }

    Set<Direction> skewedDirections() {
        Set<Direction> skewed = new LinkedHashSet<>(leads.keySet());
        skewed.removeIf(direction -> !isSkewed(direction, requireNonNull(leads.get(direction))));
        return skewed;
    }

    /** The busier of the two nodes has the better evidence. */
    private boolean isSkewed(Direction direction, Leads own) {
        Exchanges onLink = new Exchanges();
        onLink.add(direction, own);
        Exchanges ofAsker = of(asking, direction.source);
        Exchanges ofAnswerer = of(answering, direction.destination);
        Exchanges busier = ofAsker.count() > ofAnswerer.count() ? ofAsker : ofAnswerer;
        Exchanges otherRole =
                busier.equals(ofAsker) ? of(answering, direction.source) : of(asking, direction.destination);
        return onLink.longestLead <= JITTER
                || busier.showTwoClocks()
                || (own.count >= 3 && onLink.showTwoClocks())
                || (busier.count() < 10 * otherRole.count() && otherRole.areAllSlowerThan(busier.longestLead));
    }
}
