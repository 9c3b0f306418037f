package dev.lookback.event.address;

import static java.util.Objects.requireNonNull;

import dev.lookback.support.Numbers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Some nodes, given by name, by address with or without a port, or by subnet. */
public record NodeSet(String label, Set<String> names, List<Endpoint> addresses, List<Subnet> subnets) {

    /** Reads members written as {@code NAME}, {@code ADDRESS}, {@code ADDRESS:PORT}, {@code [V6]:PORT} or a subnet. */
    public static NodeSet of(String label, Collection<String> members) {
        Set<String> names = new HashSet<>();
        List<Endpoint> addresses = new ArrayList<>();
        List<Subnet> subnets = new ArrayList<>();
        for (String member : members) {
            Subnet subnet = Subnet.parse(member);
            Endpoint endpoint = endpoint(member);
            if (subnet != null) {
                subnets.add(subnet);
            } else {
                names.add(member);
                addresses.add(endpoint);
                PointCode.readings(member).forEach(code -> addresses.add(endpoint(code.toString())));
            }
        }
        return new NodeSet(label, Set.copyOf(names), List.copyOf(addresses), List.copyOf(subnets));
    }

    /** Splits {@code ADDRESS[:PORT]}. The result names no node. */
    public static Endpoint endpoint(String text) {
        int colon = text.lastIndexOf(':');
        int port = colon < 0 ? -1 : Numbers.natural(text.substring(colon + 1));
        boolean hasPort =
                port >= 0 && port <= 0xffff && (text.indexOf(':') == colon || text.startsWith("]", colon - 1));
        String host = hasPort ? text.substring(0, colon) : text;
        if (host.startsWith("[") && host.endsWith("]")) {
            host = host.substring(1, host.length() - 1);
        }
        return new Endpoint(Address.parse(host), hasPort ? port : Endpoint.NO_PORT, null);
    }

    public boolean contains(Endpoint endpoint) {
        return matches(endpoint, false);
    }

    /** Whether an endpoint of which parts are unknown could be one of these nodes. */
    public boolean mayContain(Endpoint endpoint) {
        // A node that is known only by its name may have any address.
        boolean byAddress = !subnets.isEmpty()
                || addresses.stream()
                        .anyMatch(member -> requireNonNull(member.address()).isIp());
        return endpoint.node() == null
                || (endpoint.address() == null && byAddress)
                || matches(endpoint, endpoint.port() == Endpoint.NO_PORT);
    }

    private boolean matches(Endpoint endpoint, boolean anyPort) {
        if (endpoint.name() != null && names.contains(endpoint.name())) {
            return true;
        }
        Address address = endpoint.address();
        if (address == null) {
            return false;
        }
        for (Endpoint member : addresses) {
            if (address.equals(member.address())
                    && (anyPort || member.port() == Endpoint.NO_PORT || member.port() == endpoint.port())) {
                return true;
            }
        }
        for (Subnet subnet : subnets) {
            if (subnet.contains(address)) {
                return true;
            }
        }
        return false;
    }
}
