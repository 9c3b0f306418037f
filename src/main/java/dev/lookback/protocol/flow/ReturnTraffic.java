package dev.lookback.protocol.flow;

import dev.lookback.event.address.Address;
import org.jspecify.annotations.Nullable;

/**
 * Notices that the packets inside a tunnel get packets back through another. It remembers the latest tunnel for each pair
 * of inner addresses, in a table of fixed size. A pair that is pushed out comes back with its next packet.
 */
final class ReturnTraffic {
    private static final int BITS = 16;

    private final long[] pairs = new long[1 << BITS];
    private final @Nullable Flow[] tunnels = new Flow[1 << BITS];

    void add(Flow tunnel, Address source, Address destination) {
        long pair = pair(source, destination);
        pairs[index(pair)] = pair;
        tunnels[index(pair)] = tunnel;
        long back = pair(destination, source);
        Flow other = tunnels[index(back)];
        if (other != null && pairs[index(back)] == back) {
            other.answered = true;
            tunnel.answered = true;
        }
    }

    private static long pair(Address source, Address destination) {
        return (long) source.hashCode() << 32 | (destination.hashCode() & 0xffffffffL);
    }

    private static int index(long pair) {
        return (int) ((pair * 0x9E3779B97F4A7C15L) >>> -BITS);
    }
}
