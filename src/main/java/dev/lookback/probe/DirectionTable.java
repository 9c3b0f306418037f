package dev.lookback.probe;

import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The directions of a trace's links, in the order of their first messages. Links past a limit are not surveyed. */
final class DirectionTable {
    private static final int MAX_DIRECTIONS = 20_000;

    /** Two nodes, each known by its name or else by its address. */
    private record Ends(Endpoint source, Endpoint destination) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Ends ends
                    && isSameNode(source, ends.source)
                    && isSameNode(destination, ends.destination);
        }

        @Override
        public int hashCode() {
            return 31 * hash(source) + hash(destination);
        }

        private static int hash(Endpoint end) {
            return end.name() != null ? end.name().hashCode() : Objects.hashCode(end.address());
        }
    }

    private final Map<Ends, Direction> byEnds = new LinkedHashMap<>();
    private @Nullable Direction last;

    static boolean isSameNode(Endpoint a, Endpoint b) {
        return Objects.equals(a.name(), b.name()) && (a.name() != null || Objects.equals(a.address(), b.address()));
    }

    Direction of(Message message) {
        Endpoint source = message.source();
        Endpoint destination = message.destination();
        if (last != null && isSameNode(last.source, source) && isSameNode(last.destination, destination)) {
            return last;
        } else if (last != null && isSameNode(last.source, destination) && isSameNode(last.destination, source)) {
            return last.reverse;
        }
        Direction found = byEnds.get(new Ends(source, destination));
        last = found != null ? found : create(source, destination);
        return last;
    }

    private Direction create(Endpoint from, Endpoint to) {
        Endpoint source = new Endpoint(from.address(), Endpoint.NO_PORT, from.name());
        Endpoint destination = isSameNode(from, to) ? source : new Endpoint(to.address(), Endpoint.NO_PORT, to.name());
        Direction direction = new Direction(source, destination);
        if (!direction.isLoop()) {
            direction.reverse = new Direction(destination, source);
            direction.reverse.reverse = direction;
        }
        if (byEnds.size() < MAX_DIRECTIONS) {
            byEnds.put(new Ends(source, destination), direction);
            byEnds.put(new Ends(destination, source), direction.reverse);
        }
        return direction;
    }

    Collection<Direction> all() {
        return byEnds.values();
    }
}
