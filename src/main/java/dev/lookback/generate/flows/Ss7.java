package dev.lookback.generate.flows;

import dev.lookback.generate.SessionFlow;
import java.util.Map;

/** The flows of SS7. */
final class Ss7 {
    private Ss7() {}

    static Map<String, SessionFlow> flows() {
        return Map.of();
    }
}
