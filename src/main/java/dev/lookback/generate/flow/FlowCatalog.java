package dev.lookback.generate.flow;

import dev.lookback.event.Transport;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.flow.access.E2SubscriptionFlow;
import dev.lookback.generate.flow.access.F1apConnectionFlow;
import dev.lookback.generate.flow.access.Nas5gsFlow;
import dev.lookback.generate.flow.access.NgapRegistrationFlow;
import dev.lookback.generate.flow.access.S1apAttachFlow;
import dev.lookback.generate.flow.access.WimaxEntryFlow;
import dev.lookback.generate.flow.core.DiameterFlow;
import dev.lookback.generate.flow.core.EpcFlow;
import dev.lookback.generate.flow.core.FiveGCoreFlow;
import dev.lookback.generate.flow.core.GtpFlow;
import dev.lookback.generate.flow.core.PfcpFlow;
import dev.lookback.generate.flow.core.SbiFlow;
import dev.lookback.generate.flow.sip.PocSessionFlow;
import dev.lookback.generate.flow.sip.SipCallFlow;
import dev.lookback.generate.flow.ss7.IsupCallFlow;
import dev.lookback.generate.flow.ss7.LinkFailureFlow;
import dev.lookback.generate.flow.ss7.Ss7Network;
import dev.lookback.generate.flow.ss7.TcapDialogueFlow;
import java.util.Map;
import java.util.TreeMap;

/** Every flow, by the name that {@code lookback generate} knows it by. */
public final class FlowCatalog {
    private FlowCatalog() {}

    /** In alphabetical order. */
    public static Map<String, SessionFlow.Factory> all() {
        Map<String, SessionFlow.Factory> all = new TreeMap<>();
        all.put("sip", script -> new SipCallFlow(script, Transport.UDP));
        all.put("sip-tcp", script -> new SipCallFlow(script, Transport.TCP));
        all.put("poc", PocSessionFlow::new);
        all.put("gtpv2", GtpFlow::new);
        all.put("diameter", script -> new DiameterFlow(script, Transport.SCTP));
        all.put("diameter-tcp", script -> new DiameterFlow(script, Transport.TCP));
        all.put("pfcp", PfcpFlow::new);
        all.put("sbi", SbiFlow::new);
        all.put("epc", EpcFlow::new);
        all.put("mtp3", script -> new LinkFailureFlow(script, Ss7Network.ITU));
        all.put("mtp3-ansi", script -> new LinkFailureFlow(script, Ss7Network.ANSI));
        all.put("isup", script -> new IsupCallFlow(script, Ss7Network.ITU));
        all.put("isup-ansi", script -> new IsupCallFlow(script, Ss7Network.ANSI));
        all.put("tcap", script -> new TcapDialogueFlow(script, Ss7Network.ITU));
        all.put("tcap-ansi", script -> new TcapDialogueFlow(script, Ss7Network.ANSI));
        all.put("wimax", WimaxEntryFlow::new);
        all.put("e2ap", E2SubscriptionFlow::new);
        all.put("ngap", NgapRegistrationFlow::new);
        all.put("nas-5gs", Nas5gsFlow::new);
        all.put("5gc", FiveGCoreFlow::new);
        all.put("s1ap", S1apAttachFlow::new);
        all.put("f1ap", F1apConnectionFlow::new);
        return all;
    }
}
