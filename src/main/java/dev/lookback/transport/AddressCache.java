package dev.lookback.transport;

import dev.lookback.event.address.Address;
import org.jspecify.annotations.Nullable;

/** Makes addresses from bytes. Recent IPv6 addresses are cached, because formatting them is slow. */
public final class AddressCache {
    private static final int SIZE = 1024;

    private final @Nullable Address[] recent = new Address[SIZE];

    public Address v4(byte[] bytes, int at) {
        return Address.of(bytes, at, 4);
    }

    public Address v6(byte[] bytes, int at) {
        Address address = Address.of(bytes, at, 16);
        int index = address.hashCode() & (SIZE - 1);
        Address known = recent[index];
        if (known != null && known.equals(address)) {
            return known;
        }
        recent[index] = address;
        return address;
    }
}
