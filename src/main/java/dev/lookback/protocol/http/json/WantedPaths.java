package dev.lookback.protocol.http.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wanted paths that lead through one place in the content. Lists take no level in them. */
final class WantedPaths {
    private static final String ANY = "*";

    /** What is left of a path. */
    record Rest(List<String> steps, JsonReader.Sink sink) {}

    /** Of the paths that end here. */
    final JsonReader.Sink[] sinks;

    private final List<Rest> paths;

    /** By the number of a name. Each is worked out when it is first needed. */
    private @Nullable WantedPaths[] below = {};

    WantedPaths(List<Rest> paths) {
        this.paths = paths;
        this.sinks = paths.stream()
                .filter(path -> path.steps().isEmpty())
                .map(Rest::sink)
                .toArray(JsonReader.Sink[]::new);
    }

    /** Those that go on through a member. The names in the paths must be known ones. */
    WantedPaths below(MemberNames.Name name) {
        if (paths.isEmpty()) {
            return this;
        }
        WantedPaths known = name.number < below.length ? below[name.number] : null;
        return known != null ? known : workOut(name);
    }

    private WantedPaths workOut(MemberNames.Name name) {
        List<Rest> named = new ArrayList<>();
        List<Rest> ofAny = new ArrayList<>();
        for (Rest path : paths) {
            List<String> steps = path.steps();
            if (!steps.isEmpty()
                    && (steps.get(0).equals(ANY)
                            || (name.number > 0 && steps.get(0).equals(name.text)))) {
                (steps.get(0).equals(ANY) ? ofAny : named).add(new Rest(steps.subList(1, steps.size()), path.sink()));
            }
        }
        named.addAll(ofAny);
        WantedPaths found = new WantedPaths(named);
        below = Arrays.copyOf(below, Math.max(below.length, name.number + 1));
        below[name.number] = found;
        return found;
    }
}
