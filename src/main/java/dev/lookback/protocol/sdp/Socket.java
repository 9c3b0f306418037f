package dev.lookback.protocol.sdp;

import dev.lookback.event.address.Address;
import org.jspecify.annotations.Nullable;

/** Where media is received. */
public record Socket(Address address, int port) {
    // These two are written out because the JVM is slow to set up a record's own, which shows in a short run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Socket socket && port == socket.port && address.equals(socket.address);
    }

    @Override
    public int hashCode() {
        return 31 * address.hashCode() + port;
    }

    @Override
    public String toString() {
        return (address.isIpv6() ? "[" + address + "]" : address.toString()) + ":" + port;
    }
}
