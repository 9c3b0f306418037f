package dev.lookback.protocol.http;

import dev.lookback.event.Envelope;
import dev.lookback.event.address.Address;
import dev.lookback.protocol.http.api.Uris;
import dev.lookback.protocol.http.wire.HttpMessage;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps some values of the request that created a resource, for the later requests that name only the resource. */
final class ResourceMemory {
    /** Beyond this, the resource that was used least recently is forgotten. Its requests then lack those values. */
    private static final int MAX_RESOURCES = 100_000;

    private record Key(@Nullable Address server, int port, String resource) {}

    /** {@code authority} is that of its Location, and may be empty. */
    private record Entry(String authority, Map<String, String> values) {}

    private final Map<Key, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);

    /** Takes a response, and the values of its request that are to be kept if it creates something. */
    void answered(ReadMessage response, HttpMessage request, Map<String, String> values) {
        String status = Objects.requireNonNullElse(response.message().header(":status"), "");
        String created = status.equals("201") ? response.created() : null;
        if (created != null) {
            Key key = key(request, created);
            String authority =
                    Uris.authority(Objects.requireNonNull(response.message().header("location")));
            Entry other = entries.remove(key);
            // Two servers behind one proxy may give out the same id. Nothing is then known of either resource.
            boolean shared = other != null && !other.authority().equals(authority);
            if (entries.size() == MAX_RESOURCES) {
                entries.remove(entries.keySet().iterator().next());
            }
            entries.put(key, shared ? new Entry("?", Map.of()) : new Entry(authority, Map.copyOf(values)));
        } else if (status.startsWith("2")
                && request.operation != null
                && request.operation.effect().equals("ends")) {
            entries.computeIfPresent(
                    keyOf(request), (key, entry) -> entry.authority().equals("?") ? entry : null);
        }
    }

    /** The values that were kept for the resource that a request uses. */
    Map<String, String> valuesFor(HttpMessage request) {
        boolean uses = request.operation != null && !request.operation.effect().isEmpty();
        Entry entry = uses ? entries.get(keyOf(request)) : null;
        return entry == null ? Map.of() : entry.values();
    }

    private static Key keyOf(HttpMessage request) {
        return key(request, Objects.requireNonNullElse(request.route == null ? null : request.route.resource(), ""));
    }

    private static Key key(HttpMessage request, String resource) {
        Envelope packet = request.packet;
        return new Key(packet.destination, packet.destinationPort, resource);
    }
}
