package dev.lookback.generate.flow.access;

import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SocketPair;
import java.util.HexFormat;

/** A UE registers, gets a PDU session and is released. For some the gNB fails to set up the context. */
public final class NgapRegistrationFlow extends RanFlow {
    private static final String AMF_ID = "ngap.AMF_UE_NGAP_ID";
    private static final String RAN_ID = "ngap.RAN_UE_NGAP_ID";
    private static final String GUAMI = "00" + PLMN + "02 0040";
    private static final String SLICES = PLMN + "0000 0008";
    private static final String LOCATION = "40" + PLMN + "0000000100" + PLMN + "000001";
    private static final int MO_SIGNALLING = 3;
    private static final int USER_INACTIVITY = 20;
    private static final int NO_RADIO_RESOURCES = 22;

    public NgapRegistrationFlow(SessionScript script) {
        super(script, "ngap", SocketPair.sctp("10.3.0.1", 38412, "10.0.0.10", 38412, 60));
    }

    @Override
    public void prologue() {
        Link gnb = nodeLink();
        gnb.up(
                "NG-Setup-Request",
                opaque("GlobalRANNodeID", "00" + PLMN + "50 00000001"),
                ignorable(nodeName("RANNodeName", "RANNodeName", "gnb-1")),
                opaque("SupportedTAList", "00 00 000001 00" + SLICES),
                ignorable(opaque("DefaultPagingDRX", "40")));
        gnb.down(
                "NG-Setup-Response",
                nodeName("AMFName", "AMFName", "amf-1"),
                opaque("ServedGUAMIList", "00" + GUAMI),
                ignorable(ie("RelativeAMFCapacity", "RelativeAMFCapacity", 255)),
                opaque("PLMNSupportList", "00" + SLICES));
    }

    @Override
    public void session() {
        // The AMF's id has 40 bits.
        long amfId = 0x1_0000_0000L + script.slot();
        long ranId = 1 + script.slot();
        BinaryDraft ranIe = ie("RAN-UE-NGAP-ID").id(RAN_ID, ranId);
        Link gnb = ueLink();
        Link ue = gnb.with(ie("AMF-UE-NGAP-ID").id(AMF_ID, amfId), ranIe);
        gnb.up(
                "Initial-UE-Message",
                ranIe,
                nas("7e004179000d01" + PLMN + "f0ff0000" + "%010d".formatted(script.number()) + "2e02e0e0"),
                opaque("UserLocationInformation", LOCATION),
                ignorable(ie("RRCEstablishmentCause", "RRCEstablishmentCause", MO_SIGNALLING)));
        String challenge = "7e00560002000021" + script.randomHex(16) + "2010" + script.randomHex(16);
        ue.down("Downlink-NAS-Transport", nas(challenge));
        BinaryDraft location = ignorable(opaque("UserLocationInformation", LOCATION));
        ue.up("Uplink-NAS-Transport", nas("7e00572d10" + script.randomHex(16)), location);

        ue.down(
                "Initial-Context-Setup-Request",
                opaque("GUAMI", GUAMI),
                opaque("AllowedNSSAI", "0001"),
                opaque("UESecurityCapabilities", "1c000e000000000000"),
                opaque("SecurityKey", script.randomHex(32)),
                // The Registration Accept.
                ignorable(nas("7e02" + HexFormat.of().toHexDigits((int) ranId) + "01" + CIPHERED)));
        boolean fails = script.random().nextInt(5) == 0;
        BinaryDraft cause = radioCause(fails ? NO_RADIO_RESOURCES : USER_INACTIVITY);
        if (fails) {
            ue.up("Initial-Context-Setup-Failure", cause);
        } else {
            ue.up("Initial-Context-Setup-Response");
            setUpSession(ue, HexFormat.of().toHexDigits((int) ranId));
            script.pause(2000, 20_000);
            ue.up("UE-Context-Release-Request", cause);
        }
        BinaryDraft ids = ie("UE-NGAP-IDs").id(AMF_ID, amfId).id(RAN_ID, ranId);
        gnb.down("UE-Context-Release-Command", ids, cause);
        ue.up("UE-Context-Release-Complete");
    }

    private static void setUpSession(Link ue, String tunnel) {
        BinaryDraft request =
                ie("PDUSessionResourceSetupListSUReq").set("session", 1).set("sst", 1);
        request.add(
                opaque("PDUSessionAggregateMaximumBitRate", "0c 05f5e100 30 05f5e100"),
                opaque("UL-NGU-UP-TNLInformation", "01f0 0a00000b" + tunnel),
                opaque("PDUSessionType", "00"),
                opaque("QosFlowSetupRequestList", "0001 0000 09 1c00"));
        ue.down("PDU-Session-Resource-Setup-Request", request);
        String result = "00 00 01 0d 0003e0 0a030001" + tunnel + "0001";
        ue.up("PDU-Session-Resource-Setup-Response", ignorable(opaque("PDUSessionResourceSetupListSURes", result)));
    }
}
