package dev.lookback.protocol.http.wire;

import dev.lookback.event.Envelope;
import dev.lookback.event.address.Address;
import dev.lookback.protocol.http.api.Route;
import dev.lookback.support.SipHash;
import dev.lookback.support.Times;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives a request and the copies that proxies pass on one number. HTTP has no header for that. A copy has the same
 * method, path and body, and comes soon from the node that the request went to.
 */
final class Relays {
    private static final long LONGEST_DELAY = 5 * Times.SECOND;
    private static final int MAX_REMEMBERED = 16_384;

    private record Hop(
            long number,
            long clock,
            @Nullable Address from,
            @Nullable Address to,
            int port,
            boolean toProxy) {
        /** On one host every sender may have the loopback address, so there the request must show that it is for a proxy. */
        boolean leadsTo(Hop next) {
            boolean sameServer = Objects.equals(to, next.to) && port == next.port;
            boolean local = next.from != null && isLoopback(next.from.toString());
            return !sameServer
                    && next.clock - clock >= 0
                    && next.clock - clock < LONGEST_DELAY
                    && (local ? toProxy : Objects.equals(to, next.from));
        }

        private static boolean isLoopback(String address) {
            return address.startsWith("127.") || address.equals("::1");
        }
    }

    private final List<String> proxyHeaders;
    private final SipHash digester = new SipHash();
    private final Map<Long, Hop> latest = new LinkedHashMap<>();
    private long count;

    Relays(List<String> proxyHeaders) {
        this.proxyHeaders = proxyHeaders;
    }

    long numberOf(HttpMessage request) {
        Route route = request.route;
        if (route == null || request.bodyCut) {
            return ++count;
        }
        // A proxy may change the prefix of the path, and the query.
        String path = Objects.requireNonNullElse(route.wholeResource(), Objects.toString(request.uri));
        long digest = digester.add(Objects.toString(request.method))
                .add(path)
                .add(request.bytes, request.at, request.end)
                .finish();
        Envelope packet = request.packet;
        boolean toProxy = request.headersInDoubt || request.hasHeaderStartingWith(proxyHeaders);
        Hop hop = new Hop(++count, packet.clock, packet.source, packet.destination, packet.destinationPort, toProxy);
        Hop other = latest.remove(digest);
        // Reassembly may deliver the copy first.
        if (other != null && (other.leadsTo(hop) || hop.leadsTo(other))) {
            hop = new Hop(other.number, hop.clock, hop.from, hop.to, hop.port, toProxy);
        }
        if (latest.size() == MAX_REMEMBERED) {
            latest.remove(latest.keySet().iterator().next());
        }
        latest.put(digest, hop);
        return hop.number;
    }
}
