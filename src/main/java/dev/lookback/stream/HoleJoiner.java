package dev.lookback.stream;

import dev.lookback.event.Hole;
import dev.lookback.event.address.Endpoint;
import dev.lookback.support.Times;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets one hole stand for many in a flood of losses. Every pattern of every rule keeps its own note of a hole, so a hole
 * costs far more than a message.
 *
 * <p>In a flood between the same ends, a hole is made a second longer, and those within it are left out. In a flood of ever
 * new ends, it also loses its ends. Either way it covers all that it stands for, so a verdict can only turn Inconclusive.
 */
final class HoleJoiner {
    /** How many holes may come at once, and how many a second from then on, before they are a flood. */
    private static final int BURST = 2500;

    private static final int PER_SECOND = 100;
    private static final int MAX_REACHES = 2 * BURST;

    /** What a hole may hide, apart from its time. */
    record Reach(Hole.Cause cause, Set<String> protocols, Endpoint source, Endpoint destination) {
        // These two are written out because the JVM is slow to set up a record's own, which shows in a short run.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Reach reach
                    && cause == reach.cause
                    && protocols.equals(reach.protocols)
                    && isSame(source, reach.source)
                    && isSame(destination, reach.destination);
        }

        @Override
        public int hashCode() {
            return 31 * (31 * hash(source) + hash(destination)) + cause.hashCode();
        }

        private static boolean isSame(Endpoint a, Endpoint b) {
            return a.port() == b.port()
                    && Objects.equals(a.address(), b.address())
                    && Objects.equals(a.name(), b.name());
        }

        private static int hash(Endpoint end) {
            return Objects.hashCode(end.address()) + end.port();
        }
    }

    /** A hole that is to be made. */
    record Joined(Reach reach, long until) {}

    /** A time that the holes made for one reach cover without a break. */
    private static final class Covered {
        long from = Hole.FOREVER;
        long until = Hole.ALWAYS;

        void add(long start, long end) {
            boolean touches = start <= until && end >= from;
            from = touches ? Math.min(from, start) : start;
            until = touches ? Math.max(until, end) : end;
        }
    }

    /** Tells a flood by its rate. Once it has begun, it lasts until a quiet second. */
    private static final class Gauge {
        private long second = Hole.ALWAYS / Times.SECOND;
        private int inSecond;
        private long allowed;
        private boolean flooded;

        boolean isFloodAfterOneMore(long clock) {
            long passed = clock / Times.SECOND - second;
            if (passed > 0) {
                flooded &= passed == 1 && inSecond > PER_SECOND;
                allowed = flooded ? 0 : Math.min(BURST, allowed + passed * PER_SECOND);
                second += passed;
                inSecond = 0;
            }
            inSecond++;
            flooded = flooded || allowed-- == 0;
            allowed = Math.max(0, allowed);
            return flooded;
        }
    }

    private final TraceClock clock;
    private final HealthCounter health;
    private final Map<Reach, Covered> recent = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<Reach, Covered> withoutEnds = new HashMap<>();
    private final Gauge onKnownEnds = new Gauge();
    private final Gauge onNewEnds = new Gauge();

    HoleJoiner(TraceClock clock, HealthCounter health) {
        this.clock = clock;
        this.health = health;
    }

    /** The hole to make for a loss, which starts when the loss does. Null if an earlier one stands for it. */
    @Nullable
    Joined join(Reach reach, long from, long until, long frame) {
        Covered known = recent.get(reach);
        if (known != null) {
            return onKnownEnds.isFloodAfterOneMore(clock.latest())
                    ? inFlood(reach, known, from, until)
                    : new Joined(reach, until);
        }
        if (!onNewEnds.isFloodAfterOneMore(clock.latest())) {
            recent.put(reach, new Covered());
            if (recent.size() > MAX_REACHES) {
                recent.remove(recent.keySet().iterator().next());
            }
            return new Joined(reach, until);
        }
        if (withoutEnds.isEmpty()) {
            health.warn("at frame " + frame + ", data is missing on too many connections to tell them apart,"
                    + " so those holes count for all connections; check a filtered trace");
        }
        Reach anywhere = new Reach(reach.cause(), reach.protocols(), Endpoint.UNKNOWN, Endpoint.UNKNOWN);
        return inFlood(anywhere, withoutEnds.computeIfAbsent(anywhere, same -> new Covered()), from, until);
    }

    private static @Nullable Joined inFlood(Reach reach, Covered covered, long from, long until) {
        if (from >= covered.from && until <= covered.until) {
            return null;
        }
        long longer = Math.min(until, Hole.FOREVER - Times.SECOND) + Times.SECOND;
        covered.add(from, longer);
        return new Joined(reach, longer);
    }
}
