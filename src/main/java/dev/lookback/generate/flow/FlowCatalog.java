package dev.lookback.generate.flow;

import dev.lookback.event.Transport;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.flow.access.E2SubscriptionFlow;
import dev.lookback.generate.flow.access.F1apConnectionFlow;
import dev.lookback.generate.flow.access.NgapRegistrationFlow;
import dev.lookback.generate.flow.access.S1apAttachFlow;
import dev.lookback.generate.flow.access.WimaxEntryFlow;
import dev.lookback.generate.flow.core.DiameterFlow;
import dev.lookback.generate.flow.core.EpcFlow;
import dev.lookback.generate.flow.core.GtpFlow;
import dev.lookback.generate.flow.core.PfcpFlow;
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

    /** Fresh flows for one capture, in alphabetical order. */
    public static Map<String, SessionFlow> all() {
        Map<String, SessionFlow> all = new TreeMap<>();
        all.put("sip", new SipCallFlow(Transport.UDP));
        all.put("sip-tcp", new SipCallFlow(Transport.TCP));
        all.put("poc", new PocSessionFlow());
        all.put("gtpv2", new GtpFlow());
        all.put("diameter", new DiameterFlow(Transport.SCTP));
        all.put("diameter-tcp", new DiameterFlow(Transport.TCP));
        all.put("pfcp", new PfcpFlow());
        all.put("epc", new EpcFlow());
        all.put("mtp3", new LinkFailureFlow(Ss7Network.ITU));
        all.put("mtp3-ansi", new LinkFailureFlow(Ss7Network.ANSI));
        all.put("isup", new IsupCallFlow(Ss7Network.ITU));
        all.put("isup-ansi", new IsupCallFlow(Ss7Network.ANSI));
        all.put("tcap", new TcapDialogueFlow(Ss7Network.ITU));
        all.put("tcap-ansi", new TcapDialogueFlow(Ss7Network.ANSI));
        all.put("wimax", new WimaxEntryFlow());
        all.put("e2ap", new E2SubscriptionFlow());
        all.put("ngap", new NgapRegistrationFlow());
        all.put("s1ap", new S1apAttachFlow());
        all.put("f1ap", new F1apConnectionFlow());
        return all;
    }
}
