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
import java.util.HexFormat;

/** A UE registers, gets a PDU session and is released. For some the gNB fails to set up the context. */
public final class NgapRegistrationFlow implements SessionFlow {
    private static final SocketPair GNB = SocketPair.sctp("10.3.0.1", 38412, "10.0.0.10", 38412, 60);
    private static final String AMF_ID = "ngap.AMF_UE_NGAP_ID";
    private static final String RAN_ID = "ngap.RAN_UE_NGAP_ID";
    private static final String GUAMI = "00" + PLMN + "02 0040";
    private static final String SLICES = PLMN + "0000 0008";
    private static final String LOCATION = "40" + PLMN + "0000000100" + PLMN + "000001";
    private static final int MO_SIGNALLING = 3;
    private static final int USER_INACTIVITY = 20;
    private static final int NO_RADIO_RESOURCES = 22;

    private record Ue(long amfId, long ranId) {
        BinaryDraft in(BinaryDraft message) {
            return message.add(
                    BinaryDraft.element("AMF-UE-NGAP-ID").id(AMF_ID, amfId),
                    BinaryDraft.element("RAN-UE-NGAP-ID").id(RAN_ID, ranId));
        }
    }

    @Override
    public void prologue(SessionScript script) {
        script.send(
                GNB,
                message("NG-Setup-Request")
                        .add(
                                opaque("GlobalRANNodeID", "00" + PLMN + "50 00000001"),
                                ignorable(named("RANNodeName", "ngap.RANNodeName", "gnb-1")),
                                opaque("SupportedTAList", "00 00 000001 00" + SLICES),
                                ignorable(opaque("DefaultPagingDRX", "40"))));
        script.send(
                GNB.back(),
                message("NG-Setup-Response")
                        .add(
                                named("AMFName", "ngap.AMFName", "amf-1"),
                                opaque("ServedGUAMIList", "00" + GUAMI),
                                ignorable(BinaryDraft.element("RelativeAMFCapacity")
                                        .set("ngap.RelativeAMFCapacity", 255)),
                                opaque("PLMNSupportList", "00" + SLICES)));
    }

    @Override
    public void session(SessionScript script) {
        // The AMF's id is of 40 bits.
        Ue ue = new Ue(0x1_0000_0000L + script.number(), 1 + script.number());
        SocketPair up = GNB.onStream(1 + (int) (script.number() % 4));
        authenticate(script, up, ue);
        script.send(
                up.back(),
                ue.in(message("Initial-Context-Setup-Request"))
                        .add(
                                opaque("GUAMI", GUAMI),
                                opaque("AllowedNSSAI", "0001"),
                                opaque("UESecurityCapabilities", "1c000e000000000000"),
                                opaque("SecurityKey", script.randomHex(32))));
        int cause = script.random().nextInt(5) == 0 ? NO_RADIO_RESOURCES : USER_INACTIVITY;
        if (cause == NO_RADIO_RESOURCES) {
            script.send(up, ue.in(message("Initial-Context-Setup-Failure")).add(cause(cause)));
        } else {
            script.send(up, ue.in(message("Initial-Context-Setup-Response")));
            setUpSession(script, up, ue);
            script.pause(2000, 20_000);
            script.send(up, ue.in(notice("ngap", "UE-Context-Release-Request")).add(cause(cause)));
        }
        script.send(
                up.back(),
                message("UE-Context-Release-Command")
                        .add(
                                BinaryDraft.element("UE-NGAP-IDs")
                                        .id(AMF_ID, ue.amfId())
                                        .id(RAN_ID, ue.ranId()),
                                cause(cause)));
        script.send(up, ue.in(message("UE-Context-Release-Complete")));
    }

    private static void authenticate(SessionScript script, SocketPair up, Ue ue) {
        String registration = "7e004179000d01" + PLMN + "f0ff0000" + "%010d".formatted(script.number()) + "2e02e0e0";
        script.send(
                up,
                notice("ngap", "Initial-UE-Message")
                        .add(
                                BinaryDraft.element("RAN-UE-NGAP-ID").id(RAN_ID, ue.ranId()),
                                nas(registration),
                                opaque("UserLocationInformation", LOCATION),
                                ignorable(BinaryDraft.element("RRCEstablishmentCause")
                                        .set("ngap.RRCEstablishmentCause", MO_SIGNALLING))));
        script.send(
                up.back(),
                ue.in(notice("ngap", "Downlink-NAS-Transport"))
                        .add(nas("7e00560002000021" + script.randomHex(16) + "2010" + script.randomHex(16))));
        script.send(
                up,
                ue.in(notice("ngap", "Uplink-NAS-Transport"))
                        .add(
                                nas("7e00572d10" + script.randomHex(16)),
                                ignorable(opaque("UserLocationInformation", LOCATION))));
    }

    private static void setUpSession(SessionScript script, SocketPair up, Ue ue) {
        String tunnel = HexFormat.of().toHexDigits((int) ue.ranId());
        BinaryDraft sessions = BinaryDraft.element("PDUSessionResourceSetupListSUReq")
                .set("session", 1)
                .set("sst", 1)
                .add(
                        opaque("UL-NGU-UP-TNLInformation", "01f0 0a00000b" + tunnel),
                        opaque("PDUSessionType", "00"),
                        opaque("QosFlowSetupRequestList", "0001 0000 09 1c00"));
        script.send(
                up.back(), ue.in(message("PDU-Session-Resource-Setup-Request")).add(sessions));
        script.send(
                up,
                ue.in(message("PDU-Session-Resource-Setup-Response"))
                        .add(ignorable(opaque(
                                "PDUSessionResourceSetupListSURes", "00 00 01 0d 0003e0 0a030001" + tunnel + "0001"))));
    }

    private static BinaryDraft message(String name) {
        return BinaryDraft.message("ngap", name);
    }

    private static BinaryDraft nas(String hex) {
        return BinaryDraft.element("NAS-PDU").set("ngap.NAS_PDU", hex);
    }

    private static BinaryDraft cause(int radioNetwork) {
        return ignorable(BinaryDraft.element("Cause").set("ngap.radioNetwork", radioNetwork));
    }
}
