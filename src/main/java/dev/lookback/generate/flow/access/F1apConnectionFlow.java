package dev.lookback.generate.flow.access;

import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SocketPair;

/** A UE connects through a DU and gets a context, which the CU releases by itself or at the DU's request. */
public final class F1apConnectionFlow extends RanFlow {
    private static final String CELL = "00" + PLMN + "0000000100";
    private static final String RRC_SETUP_REQUEST = "100000000006";
    private static final String RRC_SETUP = "2000080000";
    /** A PDCP header, the RRC message, and an empty MAC. */
    private static final String RRC_SETUP_COMPLETE = "0000" + "100000df8010c0" + "00000000";

    private static final int RADIO_LINK_FAILURE = 1;
    private static final int NORMAL_RELEASE = 10;

    public F1apConnectionFlow(SessionScript script) {
        super(script, "f1ap", SocketPair.sctp("10.3.2.1", 38472, "10.3.2.2", 38472, 62));
    }

    @Override
    public void prologue() {
        Link du = nodeLink().with(ie("TransactionID", "TransactionID", 1));
        du.up(
                "F1-Setup-Request",
                ie("gNB-DU-ID", "GNB_DU_ID", 1),
                ignorable(nodeName("gNB-DU-Name", "GNB_DU_Name", "du-1")),
                opaque("GNB-DU-RRC-Version", "00"));
        du.down(
                "F1-Setup-Response",
                ignorable(nodeName("gNB-CU-Name", "GNB_CU_Name", "cu-1")),
                opaque("GNB-CU-RRC-Version", "00"));
    }

    @Override
    public void session() {
        long number = script.slot();
        BinaryDraft duId = ie("gNB-DU-UE-F1AP-ID").id("f1ap.GNB_DU_UE_F1AP_ID", 1 + number);
        Link du = ueLink();
        Link ue = du.with(ie("gNB-CU-UE-F1AP-ID").id("f1ap.GNB_CU_UE_F1AP_ID", 70_000 + number), duId);
        du.up(
                "Initial-UL-RRC-Message-Transfer",
                duId,
                opaque("NRCGI", CELL),
                ie("C-RNTI", "C_RNTI", 1 + number % 65_000),
                rrc(RRC_SETUP_REQUEST),
                opaque("DUtoCURRCContainer", "02 0000"),
                ignorable(ie("TransactionID", "TransactionID", number % 256)));
        ue.down("DL-RRC-Message-Transfer", ie("SRBID", "SRBID", 0), rrc(RRC_SETUP));
        ue.up("UL-RRC-Message-Transfer", ie("SRBID", "SRBID", 1), rrc(RRC_SETUP_COMPLETE));
        ue.down(
                "UE-Context-Setup-Request",
                opaque("SpCell-ID", CELL),
                opaque("ServCellIndex", "00"),
                opaque("CUtoDURRCInformation", "00"));
        ue.up("UE-Context-Setup-Response", opaque("DUtoCURRCInformation", "00 02 0000"));
        script.pause(2000, 20_000);
        boolean lost = script.random().nextInt(3) == 0;
        BinaryDraft cause = radioCause(lost ? RADIO_LINK_FAILURE : NORMAL_RELEASE);
        if (lost) {
            ue.up("UE-Context-Release-Request", cause);
        }
        ue.down("UE-Context-Release-Command", cause);
        ue.up("UE-Context-Release-Complete");
    }

    private static BinaryDraft rrc(String hex) {
        return ie("RRCContainer").set("f1ap.RRCContainer", hex);
    }
}
