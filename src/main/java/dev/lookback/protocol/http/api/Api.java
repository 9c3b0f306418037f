package dev.lookback.protocol.http.api;

import dev.lookback.filter.Regex;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The services of a protocol over HTTP.
 *
 * @param members the rules for JSON members, by the member's name
 * @param partReference the name of the JSON member that refers to a part of a multipart body
 */
public record Api(
        Map<String, Service> services,
        List<Callback> callbacks,
        Map<String, List<MemberRule>> members,
        String partReference,
        Signs signs) {

    /** A POST to a URI that its receiver chose. It is known by having all of these members. */
    public record Callback(Operation operation, List<String> knownBy) {}

    /**
     * What tells the protocol from other HTTP, apart from the paths of its services.
     *
     * @param headers the starts of header names
     * @param proxyHeaders the starts of the names of those that only a request to a proxy has
     * @param texts what a body may hold
     */
    public record Signs(List<Regex> paths, List<String> headers, List<String> proxyHeaders, List<String> texts) {}

    /** The method is null if it is not known. Any prefix before the service's name is passed over. */
    public Route route(@Nullable String method, String path) {
        List<String> all = Uris.segments(path);
        for (int i = 0; i + 1 < all.size(); i++) {
            Service service = services.get(all.get(i));
            String version = all.get(i + 1);
            if (service != null && version.length() > 1 && version.charAt(0) == 'v' && isDigit(version.charAt(1))) {
                List<String> rest = all.subList(i + 2, all.size());
                return new Route(service, version, rest, method == null ? null : service.find(method, rest));
            }
        }
        Service root = services.get("");
        Operation operation = root == null || method == null ? null : root.find(method, all);
        return operation == null ? Route.NOWHERE : new Route(null, "", all, operation);
    }

    private static boolean isDigit(char sign) {
        return sign >= '0' && sign <= '9';
    }

    /** The callback whose content has these members at its top; null if none fits. */
    public @Nullable Operation callback(Predicate<String> isPresent) {
        for (Callback callback : callbacks) {
            if (callback.knownBy().stream().allMatch(isPresent)) {
                return callback.operation();
            }
        }
        return null;
    }

    public List<String> operationNames() {
        return Stream.concat(
                        services.values().stream().flatMap(service -> service.operations().stream()),
                        callbacks.stream().map(Callback::operation))
                .map(Operation::name)
                .distinct()
                .toList();
    }
}
