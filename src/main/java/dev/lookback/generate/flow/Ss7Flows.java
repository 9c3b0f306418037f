package dev.lookback.generate.flow;

import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.flow.ss7.IsupCallFlow;
import dev.lookback.generate.flow.ss7.LinkFailureFlow;
import dev.lookback.generate.flow.ss7.Ss7Network;
import dev.lookback.generate.flow.ss7.TcapDialogueFlow;
import java.util.Map;

/** The flows of SS7. */
final class Ss7Flows {
    private Ss7Flows() {}

    static Map<String, SessionFlow> flows() {
        return Map.of(
                "mtp3", new LinkFailureFlow(Ss7Network.ITU),
                "mtp3-ansi", new LinkFailureFlow(Ss7Network.ANSI),
                "isup", new IsupCallFlow(Ss7Network.ITU),
                "isup-ansi", new IsupCallFlow(Ss7Network.ANSI),
                "tcap", new TcapDialogueFlow(Ss7Network.ITU),
                "tcap-ansi", new TcapDialogueFlow(Ss7Network.ANSI));
    }
}
