package dev.lookback.generate.flow;

import dev.lookback.event.Transport;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.flow.sip.SipCallFlow;
import java.util.Map;
import java.util.TreeMap;

/** Every flow, by the name that {@code lookback generate} knows it by. */
public final class FlowCatalog {
    private FlowCatalog() {}

    /** Fresh flows for one capture, in alphabetical order. */
    public static Map<String, SessionFlow> all() {
        Map<String, SessionFlow> all =
                new TreeMap<>(Map.of("sip", new SipCallFlow(Transport.UDP), "sip-tcp", new SipCallFlow(Transport.TCP)));
        all.putAll(CoreFlows.flows());
        all.putAll(Ss7Flows.flows());
        all.putAll(AccessFlows.flows());
        return all;
    }
}
