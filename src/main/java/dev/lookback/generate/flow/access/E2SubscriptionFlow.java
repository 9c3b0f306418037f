package dev.lookback.generate.flow.access;

import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SocketPair;

/**
 * A subscription with a few indications, and its deletion. Some are refused. It uses version 1 of E2AP and of the KPM
 * service model, since Wireshark 4.0 reads no other.
 */
public final class E2SubscriptionFlow extends RanFlow {
    private static final int FUNCTION = 2;
    private static final int ACTION = 1;
    /** A function named "KPM", with the object id "1.3" and the description "KPM". */
    private static final String DEFINITION = "00204b504d" + "000002312e33" + "01004b504d" + "00";

    public E2SubscriptionFlow(SessionScript script) {
        super(script, "e2ap", SocketPair.sctp("10.3.3.1", 36421, "10.0.0.14", 36421, 70));
    }

    @Override
    public void prologue() {
        Link node = nodeLink();
        node.up(
                "E2-Setup-Request",
                opaque("GlobalE2node-ID", "00" + PLMN + "50 00000001"),
                ie("RANfunctionsAdded").add(function("RANfunction-Item").set("definition", DEFINITION)));
        node.down(
                "E2-Setup-Response",
                opaque("GlobalRIC-ID", "00" + PLMN + "000010"),
                ie("RANfunctionsAccepted").add(function("RANfunctionID-Item")));
    }

    @Override
    public void session() {
        BinaryDraft requestId = ie("RICrequestID")
                .id("e2ap.ricRequestorID", 1000 + script.slot() / 65_536)
                .id("e2ap.ricInstanceID", script.slot() % 65_536);
        Link node = nodeLink().with(requestId, ie("RANfunctionID").id("e2ap.RANfunctionID", FUNCTION));
        node.down(
                "RIC-Subscription-Request",
                ie("RICsubscriptionDetails").set("trigger", "00").add(action("RICaction-ToBeSetup-Item")));
        if (script.random().nextInt(6) == 0) {
            BinaryDraft refused = action("RICaction-NotAdmitted-Item").set("value", "0100");
            node.up("RIC-Subscription-Failure", ie("RICactions-NotAdmitted").add(refused));
            return;
        }
        node.up("RIC-Subscription-Response", ie("RICactions-Admitted").add(action("RICaction-Admitted-Item")));
        int indications = 2 + script.random().nextInt(4);
        for (int serial = 0; serial < indications; serial++) {
            script.pause(1000, 1000);
            node.up(
                    "RIC-Indication",
                    ie("RICactionID").id("e2ap.RICactionID", ACTION),
                    ie("RICindicationSN", "RICindicationSN", serial),
                    ie("RICindicationType"),
                    opaque("RICindicationHeader", "00"),
                    opaque("RICindicationMessage", "00 0000 00"));
        }
        node.down("RIC-Subscription-Delete-Request");
        node.up("RIC-Subscription-Delete-Response");
    }

    private BinaryDraft function(String item) {
        return ignorable(ie(item, "ranFunctionID", FUNCTION).set("revision", 1));
    }

    private BinaryDraft action(String item) {
        return ignorable(ie(item, "ricActionID", ACTION));
    }
}
