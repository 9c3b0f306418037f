package dev.lookback.protocol.connection;

import dev.lookback.event.Envelope;
import dev.lookback.event.address.Address;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The links of one protocol in a trace. A link is a pair of addresses and ports, in either direction. */
public final class LinkTable {
    public static final int MAX_LINKS = 100_000;

    private record Ends(
            @Nullable Address from, int fromPort, @Nullable Address to, int toPort) {
        // These two are written out because the JVM is slow to set up a record's own, which shows in a short run.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Ends ends
                    && fromPort == ends.fromPort
                    && toPort == ends.toPort
                    && Objects.equals(from, ends.from)
                    && Objects.equals(to, ends.to);
        }

        @Override
        public int hashCode() {
            return 31 * (31 * Objects.hashCode(from) + Objects.hashCode(to)) + (fromPort << 16 ^ toPort);
        }
    }

    private final Map<Ends, Link> byEnds = new HashMap<>();
    private final Set<Long> plain = new HashSet<>();
    private final Link unnumbered = new Link(0, plain);
    private int count;

    /** The link of a packet. Past {@link #MAX_LINKS}, all new ones are {@link #unnumbered}. */
    public Link of(Envelope packet) {
        Ends ends = new Ends(packet.source, packet.sourcePort, packet.destination, packet.destinationPort);
        Link link = byEnds.get(ends);
        if (link == null && count < MAX_LINKS) {
            link = new Link(++count, plain);
            byEnds.put(ends, link);
            byEnds.put(new Ends(ends.to, ends.toPort, ends.from, ends.fromPort), link);
        }
        return link == null ? unnumbered : link;
    }

    /** The link with the number 0, which stands for all that are not known. */
    public Link unnumbered() {
        return unnumbered;
    }
}
