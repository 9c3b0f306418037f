package dev.lookback.transport;

import dev.lookback.event.address.Address;
import dev.lookback.support.Bytes;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes addresses from bytes or text. Recent ones are used again, with the text that they have been given by then. */
public final class AddressCache {
    private static final int SIZE = 1024;

    /** Room for the busy nodes. A larger table misses the processor's cache, which costs more than a new address. */
    private static final int V4_BITS = 8;

    private static final int MAX_PARSED = 4096;

    private final @Nullable Address[] recent = new Address[SIZE];
    private final @Nullable Address[] recentV4 = new Address[1 << V4_BITS];
    private final int[] numbersV4 = new int[1 << V4_BITS];
    private final Map<String, Address> parsed = new HashMap<>();

    public @Nullable Address parse(@Nullable String text) {
        if (parsed.size() > MAX_PARSED) {
            parsed.clear();
        }
        return text == null ? null : parsed.computeIfAbsent(text, Address::parse);
    }

    public Address v4(byte[] bytes, int at) {
        int number = Bytes.i32(bytes, at);
        int index = (number * 0x9E3779B1) >>> -V4_BITS;
        Address known = recentV4[index];
        if (known == null || numbersV4[index] != number) {
            known = Address.of(bytes, at, 4);
            recentV4[index] = known;
            numbersV4[index] = number;
        }
        return known;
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
