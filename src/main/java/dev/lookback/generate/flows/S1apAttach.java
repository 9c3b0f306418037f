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
import java.util.HexFormat;

/** A UE attaches, gets its default bearer and is released. For some the eNB fails to set up the context. */
final class S1apAttach implements SessionFlow {
    private static final Hop ENB = Hop.sctp("10.3.1.1", 36412, "10.0.0.12", 36412, 18);
    private static final String MME_ID = "s1ap.MME_UE_S1AP_ID";
    private static final String ENB_ID = "s1ap.ENB_UE_S1AP_ID";
    private static final String AREA = "00" + PLMN + "0001";
    private static final String CELL = "00" + PLMN + "00001010";
    private static final int MO_SIGNALLING = 3;
    private static final int USER_INACTIVITY = 20;
    private static final int NO_RADIO_RESOURCES = 25;
    private static final int BEARER = 5;

    private record Ue(long mmeId, long enbId) {
        Draft in(Draft message) {
            return message.add(
                    Draft.element("MME-UE-S1AP-ID").id(MME_ID, mmeId),
                    Draft.element("eNB-UE-S1AP-ID").id(ENB_ID, enbId));
        }
    }

    @Override
    public void prologue(Script script) {
        script.send(
                ENB,
                message("S1-Setup-Request")
                        .add(
                                opaque("Global-ENB-ID", "00" + PLMN + "00 000010"),
                                ignorable(named("eNBname", "s1ap.ENBname", "enb-1")),
                                opaque("SupportedTAs", "00 000040" + PLMN),
                                ignorable(opaque("DefaultPagingDRX", "40"))));
        script.send(
                ENB.back(),
                message("S1-Setup-Response")
                        .add(
                                ignorable(named("MMEname", "s1ap.MMEname", "mme-1")),
                                opaque("ServedGUMMEIs", "0000" + PLMN + "0000 0002 00 01"),
                                ignorable(Draft.element("RelativeMMECapacity").set("s1ap.RelativeMMECapacity", 255))));
    }

    @Override
    public void session(Script script) {
        // The eNB's id is of 24 bits.
        Ue ue = new Ue(0x100_0000 + script.number(), (1 + script.number()) & 0xff_ffff);
        Hop up = ENB.onStream(1 + (int) (script.number() % 4));
        String tunnel = HexFormat.of().toHexDigits((int) ue.mmeId());
        authenticate(script, up, ue);
        script.send(
                up.back(),
                ue.in(message("Initial-Context-Setup-Request"))
                        .add(
                                opaque("uEaggregateMaximumBitrate", "18 05f5e100 60 05f5e100"),
                                Draft.element("E-RABToBeSetupListCtxtSUReq")
                                        .add(opaque("E-RABToBeSetupItemCtxtSUReq", "00 09 04 0f80 0a00000d" + tunnel)
                                                .set("s1ap.e_RAB_ID", BEARER)),
                                opaque("UESecurityCapabilities", "1c000e0000"),
                                opaque("SecurityKey", script.randomHex(32))));
        int cause = script.random().nextInt(5) == 0 ? NO_RADIO_RESOURCES : USER_INACTIVITY;
        if (cause == NO_RADIO_RESOURCES) {
            script.send(up, ue.in(message("Initial-Context-Setup-Failure")).add(cause(cause)));
        } else {
            Draft bearer =
                    opaque("E-RABSetupItemCtxtSURes", "1f 0a030101" + tunnel).set("s1ap.e_RAB_ID", BEARER);
            script.send(
                    up,
                    ue.in(message("Initial-Context-Setup-Response"))
                            .add(ignorable(
                                    Draft.element("E-RABSetupListCtxtSURes").add(ignorable(bearer)))));
            script.pause(2000, 20_000);
            script.send(up, ue.in(notice("s1ap", "UE-Context-Release-Request")).add(cause(cause)));
        }
        script.send(
                up.back(),
                message("UE-Context-Release-Command")
                        .add(Draft.element("UE-S1AP-IDs").id(MME_ID, ue.mmeId()).id(ENB_ID, ue.enbId()), cause(cause)));
        script.send(up, ue.in(message("UE-Context-Release-Complete")));
    }

    private static void authenticate(Script script, Hop up, Ue ue) {
        script.send(
                up,
                notice("s1ap", "Initial-UE-Message")
                        .add(
                                Draft.element("eNB-UE-S1AP-ID").id(ENB_ID, ue.enbId()),
                                nas("07417108091010" + "%010d".formatted(script.number()) + "02e0e000040201d011"),
                                opaque("TAI", AREA),
                                ignorable(opaque("EUTRAN-CGI", CELL)),
                                ignorable(Draft.element("RRC-Establishment-Cause")
                                        .set("s1ap.RRC_Establishment_Cause", MO_SIGNALLING))));
        script.send(
                up.back(),
                ue.in(notice("s1ap", "Downlink-NAS-Transport"))
                        .add(nas("075200" + script.randomHex(16) + "10" + script.randomHex(16))));
        script.send(
                up,
                ue.in(notice("s1ap", "Uplink-NAS-Transport"))
                        .add(
                                nas("075308" + script.randomHex(8)),
                                ignorable(opaque("EUTRAN-CGI", CELL)),
                                ignorable(opaque("TAI", AREA))));
    }

    private static Draft message(String name) {
        return Draft.message("s1ap", name);
    }

    private static Draft nas(String hex) {
        return Draft.element("NAS-PDU").set("s1ap.NAS_PDU", hex);
    }

    private static Draft cause(int radioNetwork) {
        return ignorable(Draft.element("Cause").set("s1ap.radioNetwork", radioNetwork));
    }
}
