package dev.lookback.generate.flows;

import static dev.lookback.generate.flows.PerDrafts.PLMN;
import static dev.lookback.generate.flows.PerDrafts.ignorable;
import static dev.lookback.generate.flows.PerDrafts.notice;
import static dev.lookback.generate.flows.PerDrafts.opaque;

import dev.lookback.generate.Draft;
import dev.lookback.generate.Hop;
import dev.lookback.generate.Script;
import dev.lookback.generate.SessionFlow;

/**
 * A subscription with a few indications, and its deletion. Some are refused. It is in version 1 of E2AP and of the KPM
 * service model, since Wireshark 4.0 reads no other.
 */
final class E2Subscription implements SessionFlow {
    private static final Hop NODE = Hop.sctp("10.3.3.1", 36421, "10.0.0.14", 36421, 70);
    private static final int FUNCTION = 2;
    private static final int ACTION = 1;
    /** A function named "KPM", with the object id "1.3" and the description "KPM". */
    private static final String DEFINITION = "00204b504d" + "000002312e33" + "01004b504d" + "00";

    @Override
    public void prologue(Script script) {
        script.send(
                NODE,
                message("E2-Setup-Request")
                        .add(
                                opaque("GlobalE2node-ID", "00" + PLMN + "50 00000001"),
                                Draft.element("RANfunctionsAdded")
                                        .add(function("RANfunction-Item").set("definition", DEFINITION))));
        script.send(
                NODE.back(),
                message("E2-Setup-Response")
                        .add(
                                opaque("GlobalRIC-ID", "00" + PLMN + "000010"),
                                Draft.element("RANfunctionsAccepted").add(function("RANfunctionID-Item"))));
    }

    @Override
    public void session(Script script) {
        Draft[] ids = {
            Draft.element("RICrequestID")
                    .id("e2ap.ricRequestorID", 1000 + script.number() / 65_536)
                    .id("e2ap.ricInstanceID", script.number() % 65_536),
            Draft.element("RANfunctionID").id("e2ap.RANfunctionID", FUNCTION)
        };
        script.send(
                NODE.back(),
                message("RIC-Subscription-Request")
                        .add(ids)
                        .add(Draft.element("RICsubscriptionDetails")
                                .set("trigger", "00")
                                .add(action("RICaction-ToBeSetup-Item"))));
        if (script.random().nextInt(6) == 0) {
            Draft refused = action("RICaction-NotAdmitted-Item").set("value", "0100");
            script.send(
                    NODE,
                    message("RIC-Subscription-Failure")
                            .add(ids)
                            .add(Draft.element("RICactions-NotAdmitted").add(refused)));
            return;
        }
        script.send(
                NODE,
                message("RIC-Subscription-Response")
                        .add(ids)
                        .add(Draft.element("RICactions-Admitted").add(action("RICaction-Admitted-Item"))));
        int indications = 2 + script.random().nextInt(4);
        for (int serial = 0; serial < indications; serial++) {
            script.pause(1000, 1000);
            script.send(
                    NODE,
                    notice("e2ap", "RIC-Indication")
                            .add(ids)
                            .add(
                                    Draft.element("RICactionID").id("e2ap.RICactionID", ACTION),
                                    Draft.element("RICindicationSN").set("e2ap.RICindicationSN", serial),
                                    Draft.element("RICindicationType"),
                                    opaque("RICindicationHeader", "00"),
                                    opaque("RICindicationMessage", "00 0000 00")));
        }
        script.send(NODE.back(), message("RIC-Subscription-Delete-Request").add(ids));
        script.send(NODE, message("RIC-Subscription-Delete-Response").add(ids));
    }

    private static Draft message(String name) {
        return Draft.message("e2ap", name);
    }

    private static Draft function(String item) {
        return ignorable(Draft.element(item).set("e2ap.ranFunctionID", FUNCTION).set("revision", 1));
    }

    private static Draft action(String item) {
        return ignorable(Draft.element(item).set("e2ap.ricActionID", ACTION));
    }
}
