package dev.lookback.protocol.http.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An API, whose paths start with its name and version. Both are empty for operations at the root. */
public record Service(String name, String version, List<Operation> operations) {

    /**
     * The operation that fits a path best, which is the one with the earliest fixed segments.
     *
     * @param method null to take any
     */
    @Nullable
    Operation find(@Nullable String method, List<String> segments) {
        Operation best = null;
        long bestScore = -1;
        for (int i = 0; i < operations.size(); i++) {
            Operation operation = operations.get(i);
            boolean possible = operation.segments().size() == segments.size()
                    && (method == null || method.equals(operation.method()));
            long score = possible ? score(operation, segments) : -1;
            if (score > bestScore) {
                best = operation;
                bestScore = score;
            }
        }
        return best;
    }

    List<Operation> onPath(List<String> segments) {
        Operation any = find(null, segments);
        return operations.stream()
                .filter(other -> any != null && other.segments().equals(any.segments()))
                .toList();
    }

    /** The operations on a path that a request may be if its method is not known. HPACK never hides a GET or a POST. */
    List<Operation> withHiddenMethod(List<String> segments) {
        return onPath(segments).stream()
                .filter(other ->
                        !other.method().equals("GET") && !other.method().equals("POST"))
                .toList();
    }

    private static long score(Operation operation, List<String> segments) {
        List<String> template = operation.segments();
        long score = 0;
        for (int i = 0; i < template.size() && score >= 0; i++) {
            boolean fixed = !Operation.isVariable(template.get(i));
            score = fixed && !template.get(i).equals(segments.get(i)) ? -1 : 2 * score + (fixed ? 1 : 0);
        }
        return score;
    }
}
