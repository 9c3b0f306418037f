package dev.lookback.input.pdml;

import dev.lookback.event.Envelope;
import dev.lookback.event.Hole;
import dev.lookback.event.address.Address;
import dev.lookback.input.pdml.PdmlPacket.Layer;
import dev.lookback.stream.DuplicatePacketDetector;
import dev.lookback.stream.PendingGaps;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.transport.FlowKey;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes holes of the IP fragments that Wireshark never joined into a datagram. */
final class FragmentLossDetector {
    static final Set<String> FIELDS = PdmlPacket.fieldNames("""
            ip.flags.mf ip.frag_offset ip.fragments
            ipv6.fraghdr.more ipv6.fraghdr.offset ipv6.fraghdr.ident
            ipv6.fragment.more ipv6.fragment.offset ipv6.fragment.id ipv6.fragments
            """);

    private static final int MAX_WAITING = 32_768;

    private record Key(FlowKey ends, long id) {}

    private final StreamBuilder output;
    private final Map<Key, PendingGaps.Gap> waiting = new LinkedHashMap<>();
    private final Set<Address> tunnelEnds = new HashSet<>();

    private @Nullable Key completed;
    private long completedClock;

    FragmentLossDetector(StreamBuilder output) {
        this.output = output;
    }

    void noteTunnel(Envelope outer) {
        if (outer.ipSource != null && tunnelEnds.size() < 10_000) {
            tunnelEnds.add(outer.ipSource);
        }
    }

    /** Takes an IP layer, and returns whether it is a fragment that completes nothing. */
    boolean isFragment(PdmlPacket pdml, Layer ip, Envelope packet) {
        boolean v4 = ip.name.equals("ip");
        long more = v4 ? pdml.number(ip, "ip.flags.mf") : pdml.number("ipv6.fraghdr.more", "ipv6.fragment.more");
        long offset =
                v4 ? pdml.number(ip, "ip.frag_offset") : pdml.number("ipv6.fraghdr.offset", "ipv6.fragment.offset");
        if (more <= 0 && offset <= 0) {
            return false;
        }
        long id = v4 ? packet.ipId : pdml.number("ipv6.fraghdr.ident", "ipv6.fragment.id");
        Key key = new Key(FlowKey.of(packet), id);
        if (pdml.find(v4 ? "ip.fragments" : "ipv6.fragments") != null) {
            output.gaps().close(waiting.remove(key));
            completed = key;
            completedClock = packet.clock;
            return false;
        }
        // Where fragments overlap, a datagram can be complete before the last of them comes.
        boolean straggler =
                key.equals(completed) && packet.clock - completedClock <= DuplicatePacketDetector.ON_ONE_PROBE;
        boolean copy = output.isDuplicate(packet, id << 32 | (offset & 0xffffffffL), new byte[0], 0, 0) || straggler;
        if (!copy && !waiting.containsKey(key)) {
            if (waiting.size() == MAX_WAITING) {
                output.gaps().giveUp(waiting.values().iterator().next());
            }
            Envelope first = packet.copy();
            waiting.put(
                    key, output.gaps().open(first.clock, first.clock + PendingGaps.PATIENCE, () -> giveUp(key, first)));
        }
        return true;
    }

    private void giveUp(Key key, Envelope first) {
        waiting.remove(key);
        if (tunnelEnds.contains(first.ipSource) || tunnelEnds.contains(first.ipDestination)) {
            first.addresses(null, null);
        }
        output.hole(Hole.Cause.FRAGMENT, first.clock, first.clock, first, Set.of());
    }
}
