package dev.lookback.generate.flows;

import static dev.lookback.generate.flows.PerDrafts.PLMN;
import static dev.lookback.generate.flows.PerDrafts.ignorable;
import static dev.lookback.generate.flows.PerDrafts.named;
import static dev.lookback.generate.flows.PerDrafts.notice;
import static dev.lookback.generate.flows.PerDrafts.opaque;

import dev.lookback.generate.Draft;
import dev.lookback.generate.Hop;
import dev.lookback.generate.Script;
import dev.lookback.generate.SessionFlow;

/** A UE connects through a DU and gets a context, which the CU releases by itself or at the DU's request. */
final class F1apConnection implements SessionFlow {
    private static final Hop DU = Hop.sctp("10.3.2.1", 38472, "10.3.2.2", 38472, 62);
    private static final String CELL = "00" + PLMN + "0000000100";
    private static final String RRC_SETUP_REQUEST = "100000000006";
    private static final String RRC_SETUP = "2000080000";
    /** Between a PDCP header and an empty MAC. */
    private static final String RRC_SETUP_COMPLETE = "0000" + "100000df8010c0" + "00000000";

    private static final int RADIO_LINK_FAILURE = 1;
    private static final int NORMAL_RELEASE = 10;

    @Override
    public void prologue(Script script) {
        script.send(
                DU,
                message("F1-Setup-Request")
                        .add(
                                transaction(1),
                                Draft.element("gNB-DU-ID").set("f1ap.GNB_DU_ID", 1),
                                ignorable(named("gNB-DU-Name", "f1ap.GNB_DU_Name", "du-1")),
                                opaque("GNB-DU-RRC-Version", "00")));
        script.send(
                DU.back(),
                message("F1-Setup-Response")
                        .add(
                                transaction(1),
                                ignorable(named("gNB-CU-Name", "f1ap.GNB_CU_Name", "cu-1")),
                                opaque("GNB-CU-RRC-Version", "00")));
    }

    @Override
    public void session(Script script) {
        long number = script.number();
        Hop up = DU.onStream(1 + (int) (number % 4));
        Draft du = Draft.element("gNB-DU-UE-F1AP-ID").id("f1ap.GNB_DU_UE_F1AP_ID", 1 + number);
        Draft cu = Draft.element("gNB-CU-UE-F1AP-ID").id("f1ap.GNB_CU_UE_F1AP_ID", 70_000 + number);
        script.send(
                up,
                notice("f1ap", "Initial-UL-RRC-Message-Transfer")
                        .add(
                                du,
                                opaque("NRCGI", CELL),
                                Draft.element("C-RNTI").set("f1ap.C_RNTI", 1 + number % 65_000),
                                rrc(RRC_SETUP_REQUEST),
                                opaque("DUtoCURRCContainer", "02 0000"),
                                ignorable(transaction(number % 256))));
        script.send(up.back(), notice("f1ap", "DL-RRC-Message-Transfer").add(cu, du, bearer(0), rrc(RRC_SETUP)));
        script.send(up, notice("f1ap", "UL-RRC-Message-Transfer").add(cu, du, bearer(1), rrc(RRC_SETUP_COMPLETE)));
        script.send(
                up.back(),
                message("UE-Context-Setup-Request")
                        .add(
                                cu,
                                du,
                                opaque("SpCell-ID", CELL),
                                opaque("ServCellIndex", "00"),
                                opaque("CUtoDURRCInformation", "00")));
        script.send(up, message("UE-Context-Setup-Response").add(cu, du, opaque("DUtoCURRCInformation", "00 02 0000")));
        script.pause(2000, 20_000);
        boolean lost = script.random().nextInt(3) == 0;
        Draft cause =
                ignorable(Draft.element("Cause").set("f1ap.radioNetwork", lost ? RADIO_LINK_FAILURE : NORMAL_RELEASE));
        if (lost) {
            script.send(up, notice("f1ap", "UE-Context-Release-Request").add(cu, du, cause));
        }
        script.send(up.back(), message("UE-Context-Release-Command").add(cu, du, cause));
        script.send(up, message("UE-Context-Release-Complete").add(cu, du));
    }

    private static Draft message(String name) {
        return Draft.message("f1ap", name);
    }

    private static Draft transaction(long id) {
        return Draft.element("TransactionID").set("f1ap.TransactionID", id);
    }

    private static Draft bearer(int id) {
        return Draft.element("SRBID").set("f1ap.SRBID", id);
    }

    private static Draft rrc(String hex) {
        return Draft.element("RRCContainer").set("f1ap.RRCContainer", hex);
    }
}
