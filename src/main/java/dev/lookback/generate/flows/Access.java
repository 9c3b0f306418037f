package dev.lookback.generate.flows;

import dev.lookback.generate.SessionFlow;
import java.util.Map;

/** The flows of access networks and push-to-talk. */
final class Access {
    private Access() {}

    static Map<String, SessionFlow> flows() {
        return Map.of(
                "wimax", new WimaxEntry(),
                "e2ap", new E2Subscription(),
                "ngap", new NgapRegistration(),
                "s1ap", new S1apAttach(),
                "f1ap", new F1apConnection(),
                "poc", new PocSession());
    }
}
