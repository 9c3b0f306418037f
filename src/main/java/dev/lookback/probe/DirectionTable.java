package dev.lookback.probe;

import dev.lookback.event.Message;
import dev.lookback.event.address.Address;
import dev.lookback.event.address.Endpoint;
import dev.lookback.support.Bytes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The directions of a trace's links, in the order of their first messages. Links past a limit are not surveyed.
 *
 * <p>A direction has a <em>code</em> of 32 bits for each of its nodes. Two IPv4 addresses are their own code, so
 * a look-up need not compare them.
 */
final class DirectionTable {
    private static final int MAX_DIRECTIONS = 20_000;

    private final List<Direction> all = new ArrayList<>();

    /** Open addressing, by code. At most a third is in use. */
    private @Nullable Direction[] table = new Direction[64];

    private @Nullable Direction last;

    /** A node is known by its name, or else by its address. */
    private static boolean isSameNode(Endpoint a, Endpoint b) {
        return Objects.equals(a.name(), b.name()) && (a.name() != null || Objects.equals(a.address(), b.address()));
    }

    private static boolean isIpv4(Endpoint node) {
        Address address = node.address();
        return node.name() == null && address != null && address.isIp() && !address.isIpv6();
    }

    private static long code(Endpoint node) {
        Address address = node.address();
        return Integer.toUnsignedLong(
                node.name() != null
                        ? node.name().hashCode()
                        : address == null ? 0 : isIpv4(node) ? address.toIpv4() : address.hashCode());
    }

    /** The code of a message between two IPv4 addresses; else 0. */
    static long ipv4Code(Message message) {
        return isIpv4(message.source()) && isIpv4(message.destination())
                ? code(message.source()) << 32 | code(message.destination())
                : 0;
    }

    /** For a direction that has the code of these two nodes. */
    private static boolean joins(Direction direction, Endpoint from, Endpoint to, boolean ipv4) {
        return ipv4 ? direction.ipv4 : isSameNode(direction.source, from) && isSameNode(direction.destination, to);
    }

    Direction of(Message message) {
        Endpoint from = message.source();
        Endpoint to = message.destination();
        long code = code(from) << 32 | code(to);
        boolean ipv4 = isIpv4(from) && isIpv4(to);
        // A link past the limit is not in the table. Its request and answer still share it, as they are looked up in a
        // row.
        if (last != null && last.code == Long.rotateLeft(code, 32) && joins(last, to, from, ipv4)) {
            return last.reverse;
        } else if (last != null && last.code == code && joins(last, from, to, ipv4)) {
            return last;
        }
        Direction found;
        int at = home(code);
        while ((found = table[at]) != null && !(found.code == code && joins(found, from, to, ipv4))) {
            at = (at + 1) & (table.length - 1);
        }
        last = found != null ? found : create(from, to, code, ipv4);
        return last;
    }

    private int home(long code) {
        return Bytes.hash(code) & (table.length - 1);
    }

    private Direction create(Endpoint from, Endpoint to, long code, boolean ipv4) {
        Endpoint source = new Endpoint(from.address(), Endpoint.NO_PORT, from.name());
        boolean loop = isSameNode(from, to);
        Endpoint destination = loop ? source : new Endpoint(to.address(), Endpoint.NO_PORT, to.name());
        Direction direction = new Direction(source, destination, code, ipv4);
        if (!loop) {
            direction.reverse = new Direction(destination, source, Long.rotateLeft(code, 32), ipv4);
            direction.reverse.reverse = direction;
        }
        if (all.size() < MAX_DIRECTIONS) {
            add(direction);
            if (!loop) {
                add(direction.reverse);
            }
        }
        return direction;
    }

    private void add(Direction direction) {
        direction.surveyed = true;
        all.add(direction);
        if (3 * all.size() > table.length) {
            table = new Direction[2 * table.length];
            all.forEach(this::place);
        } else {
            place(direction);
        }
    }

    private void place(Direction direction) {
        int at = home(direction.code);
        while (table[at] != null) {
            at = (at + 1) & (table.length - 1);
        }
        table[at] = direction;
    }

    Collection<Direction> all() {
        return all;
    }
}
