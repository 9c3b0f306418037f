package dev.lookback.generate.flow.access;

import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SocketPair;
import java.util.HexFormat;

/**
 * What passes between a gNB and its AMF while a UE registers, uses a PDU session and deregisters: NAS with the null cipher,
 * in NGAP. The steps are public, so that a flow of the whole core can put its own between them.
 */
public final class Nas5gsFlow extends RanFlow {
    private static final String AMF_ID = "ngap.AMF_UE_NGAP_ID";
    private static final String RAN_ID = "ngap.RAN_UE_NGAP_ID";
    private static final String LOCATION = "40" + PLMN + "0000000100" + PLMN + "000001";
    private static final int MO_SIGNALLING = 3;
    private static final int NORMAL_RELEASE = 0;
    private static final int DEREGISTER = 2;
    private static final int CIPHERED = 2;
    private static final int NEW_CONTEXT = 3;
    private static final int CIPHERED_IN_NEW_CONTEXT = 4;

    private final Nas5gsMessages nas;
    private final long amfId;
    private final long ranId;
    private final Link ue;
    private int uplinkCount;
    private int downlinkCount;

    public Nas5gsFlow(SessionScript script, String imsi) {
        super(script, "ngap", SocketPair.sctp("10.3.0.1", 38412, "10.0.0.10", 38412, 60));
        this.nas = new Nas5gsMessages(imsi, script.number());
        // These differ from the ids of NgapRegistrationFlow, which has the same association.
        this.amfId = 0x2_0000_0000L + script.slot();
        this.ranId = 0x1000_0000 + script.slot();
        this.ue = ueLink().with(
                        ie("AMF-UE-NGAP-ID").id(AMF_ID, amfId),
                        ie("RAN-UE-NGAP-ID").id(RAN_ID, ranId));
    }

    public Nas5gsFlow(SessionScript script) {
        this(script, "00101%010d".formatted(script.number() + 1));
    }

    @Override
    public void prologue() {
        new NgapRegistrationFlow(script).prologue();
    }

    @Override
    public void session() {
        requestRegistration();
        authenticate(script.randomHex(16), randomAutn(), script.randomHex(16));
        startSecurity();
        acceptRegistration();
        requestSession();
        long host = script.slot() + 2;
        acceptSession("100.64." + (host >> 8 & 0xff) + "." + (host & 0xff), "0a00000b", script.slot() + 1);
        script.pause(2000, 20_000);
        requestDeregistration();
        acceptDeregistration();
    }

    /** Its separation bit is set. */
    public String randomAutn() {
        return script.randomHex(6) + "8000" + script.randomHex(8);
    }

    public BinaryDraft sessionRequest() {
        return nas.sessionRequest();
    }

    public BinaryDraft sessionAccept(String address) {
        return nas.sessionAccept(address);
    }

    public void requestRegistration() {
        ueLink().up(
                        "Initial-UE-Message",
                        ie("RAN-UE-NGAP-ID").id(RAN_ID, ranId),
                        pdu(nas.registration()),
                        opaque("UserLocationInformation", LOCATION),
                        ignorable(ie("RRCEstablishmentCause", "RRCEstablishmentCause", MO_SIGNALLING)));
    }

    public void rejectRegistration(int cause) {
        down(Nas5gsMessages.message("Registration-Reject").set("nas_5gs.mm.5gmm_cause", cause));
        release(NORMAL_RELEASE);
    }

    public void authenticate(String rand, String autn, String result) {
        down(nas.challenge(rand, autn));
        up(Nas5gsMessages.message("Authentication-Response")
                .add("Authentication-Response-Parameter", "nas_eps.emm.res", result));
    }

    public void startSecurity() {
        down(secured(nas.securityMode(), NEW_CONTEXT, downlinkCount++));
        up(secured(nas.securityModeComplete(), CIPHERED_IN_NEW_CONTEXT, uplinkCount++));
    }

    public void acceptRegistration() {
        ue.down(
                "Initial-Context-Setup-Request",
                opaque("GUAMI", "00" + PLMN + "02 0040"),
                opaque("AllowedNSSAI", "0001"),
                opaque("UESecurityCapabilities", "18000c000000000000"),
                opaque("SecurityKey", script.randomHex(32)),
                ignorable(pdu(secured(nas.registrationAccept(), CIPHERED, downlinkCount++))));
        ue.up("Initial-Context-Setup-Response");
        up(secured(Nas5gsMessages.message("Registration-Complete"), CIPHERED, uplinkCount++));
    }

    public void requestSession() {
        up(secured(nas.uplink(sessionRequest()), CIPHERED, uplinkCount++));
    }

    /** The tunnel has the same TEID at both ends. {@code upf} is an IPv4 address in hexadecimal. */
    public void acceptSession(String address, String upf, long teid) {
        String tunnel = HexFormat.of().toHexDigits((int) teid);
        BinaryDraft request = ie("PDUSessionResourceSetupListSUReq")
                .set("session", Nas5gsMessages.SESSION)
                .set("sst", 1)
                .set("has_nas", 1)
                .carrying(secured(nas.downlink(sessionAccept(address)), CIPHERED, downlinkCount++))
                .add(
                        opaque("PDUSessionAggregateMaximumBitRate", "0c 05f5e100 30 05f5e100"),
                        opaque("UL-NGU-UP-TNLInformation", "01f0" + upf + tunnel),
                        opaque("PDUSessionType", "00"),
                        opaque("QosFlowSetupRequestList", "0001 0000 09 1c00"));
        ue.down("PDU-Session-Resource-Setup-Request", request);
        ue.up(
                "PDU-Session-Resource-Setup-Response",
                ignorable(opaque("PDUSessionResourceSetupListSURes", "00 00 01 0d" + responseTransfer(teid))));
    }

    /** The gNB's end of the tunnel, as it goes on to the SMF. */
    public static String responseTransfer(long teid) {
        return "0003e00a030001" + HexFormat.of().toHexDigits((int) teid) + "0001";
    }

    public void requestDeregistration() {
        up(secured(nas.deregistration(), CIPHERED, uplinkCount++));
    }

    public void acceptDeregistration() {
        down(secured(Nas5gsMessages.message("Deregistration-Accept"), CIPHERED, downlinkCount++));
        release(DEREGISTER);
    }

    private void release(int cause) {
        BinaryDraft ids = ie("UE-NGAP-IDs").id(AMF_ID, amfId).id(RAN_ID, ranId);
        ueLink().down(
                        "UE-Context-Release-Command",
                        ids,
                        ignorable(ie("Cause", "Cause", 2).set("ngap.nas", cause)));
        ue.up("UE-Context-Release-Complete");
    }

    private BinaryDraft secured(BinaryDraft message, int header, int count) {
        return message.set("nas_5gs.security_header_type", header)
                .set("nas_5gs.security_header_type", 0)
                .set("nas_5gs.msg_auth_code", script.random().nextLong(1L << 32))
                .set("nas_5gs.seq_no", count);
    }

    private void up(BinaryDraft message) {
        ue.up("Uplink-NAS-Transport", pdu(message), ignorable(opaque("UserLocationInformation", LOCATION)));
    }

    private void down(BinaryDraft message) {
        ue.down("Downlink-NAS-Transport", pdu(message));
    }

    private static BinaryDraft pdu(BinaryDraft message) {
        return ie("NAS-PDU").carrying(message);
    }
}
