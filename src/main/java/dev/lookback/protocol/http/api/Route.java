package dev.lookback.protocol.http.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a request's method and path ask for.
 *
 * @param service null if the path names none that is declared
 * @param version as the path has it
 * @param segments what follows the version
 */
public record Route(
        @Nullable Service service,
        String version,
        List<String> segments,
        @Nullable Operation operation) {
    static final Route NOWHERE = new Route(null, "", List.of(), null);

    /** Whether the path has the version that the definition describes. Another may have other rules. */
    public boolean hasDeclaredVersion() {
        return service == null || service.version().equals(version);
    }

    /**
     * The route of a request whose method is not known, with an operation if only one on its path takes such content.
     *
     * @param start the first character of the content; 0 if there is none
     */
    public Route byContent(int start) {
        List<Operation> possible = service == null
                ? List.of()
                : service.withHiddenMethod(segments).stream()
                        .filter(one -> one.mediaTypes().isEmpty() == (start == 0))
                        .filter(one -> one.mediaTypes().contains("application/json-patch+json") == (start == '['))
                        .toList();
        return possible.size() == 1 ? new Route(service, version, segments, possible.get(0)) : this;
    }

    /** The methods that the service has for this path, in words; null if it has none. */
    public @Nullable String methodsOfPath() {
        List<String> methods = service == null || !hasDeclaredVersion() || segments.isEmpty()
                ? List.of()
                : service.onPath(segments).stream()
                        .map(Operation::method)
                        .distinct()
                        .toList();
        return methods.isEmpty() ? null : String.join(", ", methods);
    }

    /** The service and the path up to the operation's last variable; null if it has none. */
    public @Nullable String resource() {
        List<String> template = operation == null ? List.of() : operation.segments();
        int end = template.size();
        while (end > 0 && !Operation.isVariable(template.get(end - 1))) {
            end--;
        }
        return end == 0 ? null : named(end);
    }

    /** The service and the whole path; null if the service is not known. */
    public @Nullable String wholeResource() {
        return named(segments.size());
    }

    private @Nullable String named(int count) {
        if (service == null) {
            return null;
        }
        StringBuilder path = new StringBuilder(96).append(service.name()).append('/');
        for (int i = 0; i < count; i++) {
            path.append(i == 0 ? "" : "/").append(segments.get(i));
        }
        return path.toString();
    }
}
