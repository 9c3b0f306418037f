package dev.lookback.stream;

import dev.lookback.event.Envelope;
import dev.lookback.event.address.Address;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which hosts were seen to acknowledge TCP or SCTP data of which others. Their direction was captured, with or without messages. */
public final class AcknowledgingHosts {
    private static final int BITS = 1 << 20;

    /** A bit for each pair's hash. Two pairs with one bit can only keep a flaw from being inferred. */
    private final BitSet pairs = new BitSet();

    public void add(Envelope packet) {
        pairs.set(bit(packet.ipSource, packet.ipDestination));
    }

    public boolean contains(@Nullable Address source, @Nullable Address destination) {
        return pairs.get(bit(source, destination));
    }

    private static int bit(@Nullable Address source, @Nullable Address destination) {
        return (31 * Objects.hashCode(source) + Objects.hashCode(destination)) & (BITS - 1);
    }
}
