package dev.lookback.generate.flows;

import dev.lookback.generate.SessionFlow;
import java.util.Map;

/** The flows of the mobile core. */
final class Core {
    private Core() {}

    static Map<String, SessionFlow> flows() {
        return Map.of();
    }
}
