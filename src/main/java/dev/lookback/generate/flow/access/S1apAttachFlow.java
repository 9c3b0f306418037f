package dev.lookback.generate.flow.access;

import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SocketPair;
import java.util.HexFormat;

/** A UE attaches, gets its default bearer and is released. For some the eNB fails to set up the context. */
public final class S1apAttachFlow extends RanFlow {
    private static final int HAS_NAS = 2;
    private static final String MME_ID = "s1ap.MME_UE_S1AP_ID";
    private static final String ENB_ID = "s1ap.ENB_UE_S1AP_ID";
    private static final int MO_SIGNALLING = 3;
    private static final int USER_INACTIVITY = 20;
    private static final int NO_RADIO_RESOURCES = 25;
    private static final int BEARER = 5;

    public S1apAttachFlow(SessionScript script) {
        super(script, "s1ap", SocketPair.sctp("10.3.1.1", 36412, "10.0.0.12", 36412, 18));
    }

    @Override
    public void prologue() {
        Link enb = nodeLink();
        enb.up(
                "S1-Setup-Request",
                opaque("Global-ENB-ID", "00" + PLMN + "00 000010"),
                ignorable(nodeName("eNBname", "ENBname", "enb-1")),
                opaque("SupportedTAs", "00 000040" + PLMN),
                ignorable(opaque("DefaultPagingDRX", "40")));
        enb.down(
                "S1-Setup-Response",
                ignorable(nodeName("MMEname", "MMEname", "mme-1")),
                opaque("ServedGUMMEIs", "0000" + PLMN + "0000 0002 00 01"),
                ignorable(ie("RelativeMMECapacity", "RelativeMMECapacity", 255)));
    }

    @Override
    public void session() {
        long mmeId = 0x100_0000 + script.slot();
        // The eNB's id has 24 bits.
        long enbId = (1 + script.slot()) & 0xff_ffff;
        BinaryDraft enbIe = ie("eNB-UE-S1AP-ID").id(ENB_ID, enbId);
        Link enb = ueLink();
        Link ue = enb.with(ie("MME-UE-S1AP-ID").id(MME_ID, mmeId), enbIe);
        String area = "00" + PLMN + "0001";
        BinaryDraft cell = ignorable(opaque("EUTRAN-CGI", "00" + PLMN + "00001010"));
        enb.up(
                "Initial-UE-Message",
                enbIe,
                nas("07417108091010" + "%010d".formatted(script.number()) + "02e0e000040201d011"),
                opaque("TAI", area),
                cell,
                ignorable(ie("RRC-Establishment-Cause", "RRC_Establishment_Cause", MO_SIGNALLING)));
        ue.down("Downlink-NAS-Transport", nas("075200" + script.randomHex(16) + "10" + script.randomHex(16)));
        ue.up("Uplink-NAS-Transport", nas("075308" + script.randomHex(8)), cell, ignorable(opaque("TAI", area)));

        String tunnel = HexFormat.of().toHexDigits((int) mmeId);
        // The Attach Accept is ciphered, and has 22 bytes.
        String accept = "16 27" + tunnel + "01" + CIPHERED;
        ue.down(
                "Initial-Context-Setup-Request",
                opaque("uEaggregateMaximumBitrate", "18 05f5e100 60 05f5e100"),
                ie("E-RABToBeSetupListCtxtSUReq")
                        .add(bearer("E-RABToBeSetupItemCtxtSUReq", "00 09 04 0f80 0a00000d" + tunnel + accept)
                                .set("options", HAS_NAS)),
                opaque("UESecurityCapabilities", "1c000e0000"),
                opaque("SecurityKey", script.randomHex(32)));
        boolean fails = script.random().nextInt(5) == 0;
        BinaryDraft cause = radioCause(fails ? NO_RADIO_RESOURCES : USER_INACTIVITY);
        if (fails) {
            ue.up("Initial-Context-Setup-Failure", cause);
        } else {
            BinaryDraft bearer = ignorable(bearer("E-RABSetupItemCtxtSURes", "1f 0a030101" + tunnel));
            BinaryDraft bearers = ie("E-RABSetupListCtxtSURes").add(bearer);
            ue.up("Initial-Context-Setup-Response", ignorable(bearers));
            script.pause(2000, 20_000);
            ue.up("UE-Context-Release-Request", cause);
        }
        BinaryDraft ids = ie("UE-S1AP-IDs").id(MME_ID, mmeId).id(ENB_ID, enbId);
        enb.down("UE-Context-Release-Command", ids, cause);
        ue.up("UE-Context-Release-Complete");
    }

    private static BinaryDraft bearer(String item, String hex) {
        return opaque(item, hex).set("s1ap.e_RAB_ID", BEARER);
    }
}
