package dev.lookback.generate.flows;

import dev.lookback.event.Transport;
import dev.lookback.generate.SessionFlow;
import java.util.Map;

/** The flows of the mobile core. */
final class Core {
    private Core() {}

    static Map<String, SessionFlow> flows() {
        return Map.of(
                "gtpv2", new GtpFlow(),
                "diameter", new DiameterFlow(Transport.SCTP),
                "diameter-tcp", new DiameterFlow(Transport.TCP),
                "pfcp", new PfcpFlow(),
                "epc", new EpcFlow());
    }
}
