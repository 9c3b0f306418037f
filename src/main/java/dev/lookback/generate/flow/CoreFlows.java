package dev.lookback.generate.flow;

import dev.lookback.event.Transport;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.flow.core.DiameterFlow;
import dev.lookback.generate.flow.core.EpcFlow;
import dev.lookback.generate.flow.core.GtpFlow;
import dev.lookback.generate.flow.core.PfcpFlow;
import java.util.Map;

/** The flows of the mobile core. */
final class CoreFlows {
    private CoreFlows() {}

    static Map<String, SessionFlow> flows() {
        return Map.of(
                "gtpv2", new GtpFlow(),
                "diameter", new DiameterFlow(Transport.SCTP),
                "diameter-tcp", new DiameterFlow(Transport.TCP),
                "pfcp", new PfcpFlow(),
                "epc", new EpcFlow());
    }
}
