package dev.lookback.generate.flows;

import dev.lookback.generate.SessionFlow;
import java.util.Map;

/** The flows of SS7. */
final class Ss7 {
    private Ss7() {}

    static Map<String, SessionFlow> flows() {
        return Map.of(
                "mtp3", new LinkFailure(Ss7Network.ITU),
                "mtp3-ansi", new LinkFailure(Ss7Network.ANSI),
                "isup", new IsupCall(Ss7Network.ITU),
                "isup-ansi", new IsupCall(Ss7Network.ANSI),
                "tcap", new TcapDialogue(Ss7Network.ITU),
                "tcap-ansi", new TcapDialogue(Ss7Network.ANSI));
    }
}
