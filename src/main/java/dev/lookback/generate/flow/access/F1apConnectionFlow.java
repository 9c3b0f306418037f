package dev.lookback.generate.flow.access;

import static dev.lookback.generate.flow.access.PerDrafts.PLMN;
import static dev.lookback.generate.flow.access.PerDrafts.ignorable;
import static dev.lookback.generate.flow.access.PerDrafts.named;
import static dev.lookback.generate.flow.access.PerDrafts.notice;
import static dev.lookback.generate.flow.access.PerDrafts.opaque;

import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SocketPair;

/** A UE connects through a DU and gets a context, which the CU releases by itself or at the DU's request. */
public final class F1apConnectionFlow implements SessionFlow {
    private static final SocketPair DU = SocketPair.sctp("10.3.2.1", 38472, "10.3.2.2", 38472, 62);
    private static final String CELL = "00" + PLMN + "0000000100";
    private static final String RRC_SETUP_REQUEST = "100000000006";
    private static final String RRC_SETUP = "2000080000";
    /** Between a PDCP header and an empty MAC. */
    private static final String RRC_SETUP_COMPLETE = "0000" + "100000df8010c0" + "00000000";

    private static final int RADIO_LINK_FAILURE = 1;
    private static final int NORMAL_RELEASE = 10;

    @Override
    public void prologue(SessionScript script) {
        script.send(
                DU,
                message("F1-Setup-Request")
                        .add(
                                transaction(1),
                                BinaryDraft.element("gNB-DU-ID").set("f1ap.GNB_DU_ID", 1),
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
    public void session(SessionScript script) {
        long number = script.number();
        SocketPair up = DU.onStream(1 + (int) (number % 4));
        BinaryDraft du = BinaryDraft.element("gNB-DU-UE-F1AP-ID").id("f1ap.GNB_DU_UE_F1AP_ID", 1 + number);
        BinaryDraft cu = BinaryDraft.element("gNB-CU-UE-F1AP-ID").id("f1ap.GNB_CU_UE_F1AP_ID", 70_000 + number);
        script.send(
                up,
                notice("f1ap", "Initial-UL-RRC-Message-Transfer")
                        .add(
                                du,
                                opaque("NRCGI", CELL),
                                BinaryDraft.element("C-RNTI").set("f1ap.C_RNTI", 1 + number % 65_000),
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
        BinaryDraft cause = ignorable(
                BinaryDraft.element("Cause").set("f1ap.radioNetwork", lost ? RADIO_LINK_FAILURE : NORMAL_RELEASE));
        if (lost) {
            script.send(up, notice("f1ap", "UE-Context-Release-Request").add(cu, du, cause));
        }
        script.send(up.back(), message("UE-Context-Release-Command").add(cu, du, cause));
        script.send(up, message("UE-Context-Release-Complete").add(cu, du));
    }

    private static BinaryDraft message(String name) {
        return BinaryDraft.message("f1ap", name);
    }

    private static BinaryDraft transaction(long id) {
        return BinaryDraft.element("TransactionID").set("f1ap.TransactionID", id);
    }

    private static BinaryDraft bearer(int id) {
        return BinaryDraft.element("SRBID").set("f1ap.SRBID", id);
    }

    private static BinaryDraft rrc(String hex) {
        return BinaryDraft.element("RRCContainer").set("f1ap.RRCContainer", hex);
    }
}
