package dev.lookback.generate.flows;

import dev.lookback.event.Transport;
import dev.lookback.generate.SessionFlow;
import java.util.Map;
import java.util.TreeMap;

/** Every flow, by the name that {@code lookback generate} knows it by. */
public final class Flows {
    private Flows() {}

    /** Fresh flows for one capture, in alphabetical order. */
    public static Map<String, SessionFlow> all() {
        Map<String, SessionFlow> all =
                new TreeMap<>(Map.of("sip", new SipCall(Transport.UDP), "sip-tcp", new SipCall(Transport.TCP)));
        all.putAll(Core.flows());
        all.putAll(Ss7.flows());
        all.putAll(Access.flows());
        return all;
    }
}
