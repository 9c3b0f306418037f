package dev.lookback.generate.flow.access;

import static dev.lookback.generate.flow.access.PerDrafts.PLMN;
import static dev.lookback.generate.flow.access.PerDrafts.ignorable;
import static dev.lookback.generate.flow.access.PerDrafts.notice;
import static dev.lookback.generate.flow.access.PerDrafts.opaque;

import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SocketPair;

/**
 * A subscription with a few indications, and its deletion. Some are refused. It is in version 1 of E2AP and of the KPM
 * service model, since Wireshark 4.0 reads no other.
 */
public final class E2SubscriptionFlow implements SessionFlow {
    private static final SocketPair NODE = SocketPair.sctp("10.3.3.1", 36421, "10.0.0.14", 36421, 70);
    private static final int FUNCTION = 2;
    private static final int ACTION = 1;
    /** A function named "KPM", with the object id "1.3" and the description "KPM". */
    private static final String DEFINITION = "00204b504d" + "000002312e33" + "01004b504d" + "00";

    @Override
    public void prologue(SessionScript script) {
        script.send(
                NODE,
                message("E2-Setup-Request")
                        .add(
                                opaque("GlobalE2node-ID", "00" + PLMN + "50 00000001"),
                                BinaryDraft.element("RANfunctionsAdded")
                                        .add(function("RANfunction-Item").set("definition", DEFINITION))));
        script.send(
                NODE.back(),
                message("E2-Setup-Response")
                        .add(
                                opaque("GlobalRIC-ID", "00" + PLMN + "000010"),
                                BinaryDraft.element("RANfunctionsAccepted").add(function("RANfunctionID-Item"))));
    }

    @Override
    public void session(SessionScript script) {
        BinaryDraft[] ids = {
            BinaryDraft.element("RICrequestID")
                    .id("e2ap.ricRequestorID", 1000 + script.number() / 65_536)
                    .id("e2ap.ricInstanceID", script.number() % 65_536),
            BinaryDraft.element("RANfunctionID").id("e2ap.RANfunctionID", FUNCTION)
        };
        script.send(
                NODE.back(),
                message("RIC-Subscription-Request")
                        .add(ids)
                        .add(BinaryDraft.element("RICsubscriptionDetails")
                                .set("trigger", "00")
                                .add(action("RICaction-ToBeSetup-Item"))));
        if (script.random().nextInt(6) == 0) {
            BinaryDraft refused = action("RICaction-NotAdmitted-Item").set("value", "0100");
            script.send(
                    NODE,
                    message("RIC-Subscription-Failure")
                            .add(ids)
                            .add(BinaryDraft.element("RICactions-NotAdmitted").add(refused)));
            return;
        }
        script.send(
                NODE,
                message("RIC-Subscription-Response")
                        .add(ids)
                        .add(BinaryDraft.element("RICactions-Admitted").add(action("RICaction-Admitted-Item"))));
        int indications = 2 + script.random().nextInt(4);
        for (int serial = 0; serial < indications; serial++) {
            script.pause(1000, 1000);
            script.send(
                    NODE,
                    notice("e2ap", "RIC-Indication")
                            .add(ids)
                            .add(
                                    BinaryDraft.element("RICactionID").id("e2ap.RICactionID", ACTION),
                                    BinaryDraft.element("RICindicationSN").set("e2ap.RICindicationSN", serial),
                                    BinaryDraft.element("RICindicationType"),
                                    opaque("RICindicationHeader", "00"),
                                    opaque("RICindicationMessage", "00 0000 00")));
        }
        script.send(NODE.back(), message("RIC-Subscription-Delete-Request").add(ids));
        script.send(NODE, message("RIC-Subscription-Delete-Response").add(ids));
    }

    private static BinaryDraft message(String name) {
        return BinaryDraft.message("e2ap", name);
    }

    private static BinaryDraft function(String item) {
        return ignorable(
                BinaryDraft.element(item).set("e2ap.ranFunctionID", FUNCTION).set("revision", 1));
    }

    private static BinaryDraft action(String item) {
        return ignorable(BinaryDraft.element(item).set("e2ap.ricActionID", ACTION));
    }
}
