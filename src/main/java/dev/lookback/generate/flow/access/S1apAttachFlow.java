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

/** A UE attaches, gets its default bearer and is released. For some the eNB fails to set up the context. */
public final class S1apAttachFlow implements SessionFlow {
    private static final SocketPair ENB = SocketPair.sctp("10.3.1.1", 36412, "10.0.0.12", 36412, 18);
    private static final String MME_ID = "s1ap.MME_UE_S1AP_ID";
    private static final String ENB_ID = "s1ap.ENB_UE_S1AP_ID";
    private static final String AREA = "00" + PLMN + "0001";
    private static final String CELL = "00" + PLMN + "00001010";
    private static final int MO_SIGNALLING = 3;
    private static final int USER_INACTIVITY = 20;
    private static final int NO_RADIO_RESOURCES = 25;
    private static final int BEARER = 5;

    private record Ue(long mmeId, long enbId) {
        BinaryDraft in(BinaryDraft message) {
            return message.add(
                    BinaryDraft.element("MME-UE-S1AP-ID").id(MME_ID, mmeId),
                    BinaryDraft.element("eNB-UE-S1AP-ID").id(ENB_ID, enbId));
        }
    }

    @Override
    public void prologue(SessionScript script) {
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
                                ignorable(BinaryDraft.element("RelativeMMECapacity")
                                        .set("s1ap.RelativeMMECapacity", 255))));
    }

    @Override
    public void session(SessionScript script) {
        // The eNB's id is of 24 bits.
        Ue ue = new Ue(0x100_0000 + script.number(), (1 + script.number()) & 0xff_ffff);
        SocketPair up = ENB.onStream(1 + (int) (script.number() % 4));
        String tunnel = HexFormat.of().toHexDigits((int) ue.mmeId());
        authenticate(script, up, ue);
        script.send(
                up.back(),
                ue.in(message("Initial-Context-Setup-Request"))
                        .add(
                                opaque("uEaggregateMaximumBitrate", "18 05f5e100 60 05f5e100"),
                                BinaryDraft.element("E-RABToBeSetupListCtxtSUReq")
                                        .add(opaque("E-RABToBeSetupItemCtxtSUReq", "00 09 04 0f80 0a00000d" + tunnel)
                                                .set("s1ap.e_RAB_ID", BEARER)),
                                opaque("UESecurityCapabilities", "1c000e0000"),
                                opaque("SecurityKey", script.randomHex(32))));
        int cause = script.random().nextInt(5) == 0 ? NO_RADIO_RESOURCES : USER_INACTIVITY;
        if (cause == NO_RADIO_RESOURCES) {
            script.send(up, ue.in(message("Initial-Context-Setup-Failure")).add(cause(cause)));
        } else {
            BinaryDraft bearer =
                    opaque("E-RABSetupItemCtxtSURes", "1f 0a030101" + tunnel).set("s1ap.e_RAB_ID", BEARER);
            script.send(
                    up,
                    ue.in(message("Initial-Context-Setup-Response"))
                            .add(ignorable(BinaryDraft.element("E-RABSetupListCtxtSURes")
                                    .add(ignorable(bearer)))));
            script.pause(2000, 20_000);
            script.send(up, ue.in(notice("s1ap", "UE-Context-Release-Request")).add(cause(cause)));
        }
        script.send(
                up.back(),
                message("UE-Context-Release-Command")
                        .add(
                                BinaryDraft.element("UE-S1AP-IDs")
                                        .id(MME_ID, ue.mmeId())
                                        .id(ENB_ID, ue.enbId()),
                                cause(cause)));
        script.send(up, ue.in(message("UE-Context-Release-Complete")));
    }

    private static void authenticate(SessionScript script, SocketPair up, Ue ue) {
        script.send(
                up,
                notice("s1ap", "Initial-UE-Message")
                        .add(
                                BinaryDraft.element("eNB-UE-S1AP-ID").id(ENB_ID, ue.enbId()),
                                nas("07417108091010" + "%010d".formatted(script.number()) + "02e0e000040201d011"),
                                opaque("TAI", AREA),
                                ignorable(opaque("EUTRAN-CGI", CELL)),
                                ignorable(BinaryDraft.element("RRC-Establishment-Cause")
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

    private static BinaryDraft message(String name) {
        return BinaryDraft.message("s1ap", name);
    }

    private static BinaryDraft nas(String hex) {
        return BinaryDraft.element("NAS-PDU").set("s1ap.NAS_PDU", hex);
    }

    private static BinaryDraft cause(int radioNetwork) {
        return ignorable(BinaryDraft.element("Cause").set("s1ap.radioNetwork", radioNetwork));
    }
}
