package dev.lookback.protocol.http;

import dev.lookback.event.Envelope;
import dev.lookback.event.address.Address;
import dev.lookback.protocol.http.api.Uris;
import dev.lookback.protocol.http.wire.HttpMessage;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps some values of the request that created a resource, for the later requests that name only the resource. */
final class ResourceMemory {
    /** Beyond this, the resource that was used least recently is forgotten. Its requests then lack those values. */
    private static final int MAX_RESOURCES = 100_000;

    private record Key(@Nullable Address server, int port, String resource) {
        // These two are written out because a record's own are slow until they are fully compiled.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && port == key.port
                    && resource.equals(key.resource)
                    && Objects.equals(server, key.server);
        }

        @Override
        public int hashCode() {
            return 31 * (Objects.hashCode(server) + port) + resource.hashCode();
        }
    }

    /** {@code authority} is that of its Location, and may be empty. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Entry(String authority, @Nullable String[] values) {}

    private final Map<Key, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

    /** Takes a response, and the values of its request that are to be kept if it creates something. */
    void answered(ReadMessage response, HttpMessage request, Supplier<@Nullable String[]> values) {
        String status = Objects.requireNonNullElse(response.message().status, "");
        String created = status.equals("201") ? response.created() : null;
        if (created != null) {
            Key key = key(request, created);
            String authority = Uris.authority(Objects.requireNonNull(response.message().location));
            Entry other = entries.remove(key);
            // Two servers behind one proxy may give out the same id. Nothing is then known of either resource.
            boolean shared = other != null && !other.authority().equals(authority);
            if (entries.size() == MAX_RESOURCES) {
                entries.remove(entries.keySet().iterator().next());
            }
            entries.put(key, shared ? new Entry("?", HttpMessage.NO_VALUES) : new Entry(authority, values.get()));
        } else if (status.startsWith("2")
                && request.operation != null
                && request.operation.effect().equals("ends")) {
            entries.computeIfPresent(
                    keyOf(request), (key, entry) -> entry.authority().equals("?") ? entry : null);
        }
    }

    /** The values that were kept for the resource that a request uses. */
    @Nullable
    String[] valuesFor(HttpMessage request) {
        boolean uses = request.operation != null && !request.operation.effect().isEmpty();
        Entry entry = uses ? entries.get(keyOf(request)) : null;
        return entry == null ? HttpMessage.NO_VALUES : entry.values();
    }

    private static Key keyOf(HttpMessage request) {
        return key(request, Objects.requireNonNullElse(request.resource(), ""));
    }

    private static Key key(HttpMessage request, String resource) {
        Envelope packet = request.packet;
        return new Key(packet.destination, packet.destinationPort, resource);
    }
}
