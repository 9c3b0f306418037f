package dev.lookback.transport;

import dev.lookback.event.address.Address;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes addresses from bytes or text. Recent ones are cached, because parsing text and formatting IPv6 are slow. */
public final class AddressCache {
    private static final int SIZE = 1024;
    private static final int MAX_PARSED = 4096;

    private final @Nullable Address[] recent = new Address[SIZE];
    private final Map<String, Address> parsed = new HashMap<>();

    public @Nullable Address parse(@Nullable String text) {
        if (parsed.size() > MAX_PARSED) {
            parsed.clear();
        }
        return text == null ? null : parsed.computeIfAbsent(text, Address::parse);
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
