package dev.lookback.generate.flow;

import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.flow.access.E2SubscriptionFlow;
import dev.lookback.generate.flow.access.F1apConnectionFlow;
import dev.lookback.generate.flow.access.NgapRegistrationFlow;
import dev.lookback.generate.flow.access.S1apAttachFlow;
import dev.lookback.generate.flow.access.WimaxEntryFlow;
import dev.lookback.generate.flow.sip.PocSessionFlow;
import java.util.Map;

/** The flows of access networks and push-to-talk. */
final class AccessFlows {
    private AccessFlows() {}

    static Map<String, SessionFlow> flows() {
        return Map.of(
                "wimax", new WimaxEntryFlow(),
                "e2ap", new E2SubscriptionFlow(),
                "ngap", new NgapRegistrationFlow(),
                "s1ap", new S1apAttachFlow(),
                "f1ap", new F1apConnectionFlow(),
                "poc", new PocSessionFlow());
    }
}
