package dev.lookback.generate.flows;

import dev.lookback.generate.SessionFlow;
import java.util.Map;

/** The flows of access networks and push-to-talk. */
final class Access {
    private Access() {}

    static Map<String, SessionFlow> flows() {
        return Map.of();
    }
}
