package dev.lookback.generate.flow.core;

import static dev.lookback.generate.BinaryDraft.element;

import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SocketPair;

/**
 * The procedures of one PDN connection between an MME and an SGW (TS 29.274 §7.2).
 * Some subscribers get a dedicated bearer, some go idle and are paged, and a few are refused.
 */
public final class GtpFlow implements SessionFlow {
    private static final String MME = "10.2.0.1";
    private static final String SGW = "10.2.0.2";
    private static final String PGW = "10.2.0.3";
    private static final String ENODEB = "10.3.0.1";
    private static final SocketPair TO_SGW = SocketPair.udp(MME, 2123, SGW, 2123);
    private static final SocketPair TO_MME = TO_SGW.back();
    private static final int ACCEPTED = 16;
    private static final int NO_RESOURCES = 73;
    private static final int DEFAULT_BEARER = 5;
    private static final int DEDICATED_BEARER = 6;
    /** Creates one filter, for both directions, that matches UDP. */
    private static final String TFT = "213110023011";

    /** The interface types of §8.22. */
    private enum Side {
        ENODEB_USER(0, ENODEB),
        SGW_USER(1, SGW),
        PGW_USER(5, PGW),
        PGW_CONTROL(7, PGW),
        MME_CONTROL(10, MME),
        SGW_CONTROL(11, SGW);

        final int type;
        final String address;

        Side(int type, String address) {
            this.type = type;
            this.address = address;
        }
    }

    private final SessionScript script;
    private final Subscriber subscriber;
    /** Each session has 16 sequence numbers of its own, below the bit that marks a command. */
    private long sequence;

    private Side requester = Side.MME_CONTROL;

    public GtpFlow(SessionScript script) {
        this.script = script;
        this.subscriber = new Subscriber(script);
        this.sequence = script.number() * 16 % 0x800000;
    }

    @Override
    public void prologue() {
        script.send(TO_SGW, BinaryDraft.message("gtpv2", "Echo-Request").add("Recovery", "gtpv2.rec", 3));
        script.send(TO_MME, BinaryDraft.message("gtpv2", "Echo-Response").add("Recovery", "gtpv2.rec", 7));
    }

    @Override
    public void session() {
        int variant = script.random().nextInt(20);
        requestSession();
        if (variant == 0) {
            send(message("Create-Session-Response", sequence).add("Cause", "gtpv2.cause", NO_RESOURCES), requester);
            return;
        }
        acceptSession();
        modifyBearer();
        if (variant % 3 == 1) {
            script.pause(200, 2000);
            dedicatedBearer();
        }
        if (variant % 4 == 2) {
            script.pause(1000, 5000);
            idleUntilPaged();
        }
        script.pause(2000, 20_000);
        delete();
    }

    void requestSession() {
        BinaryDraft request = message("Create-Session-Request", ++sequence)
                .add("IMSI", "e212.imsi", subscriber.imsi())
                .add("MSISDN", "e164.msisdn", subscriber.msisdn())
                .add("MEI", "gtpv2.mei", subscriber.imeisv())
                .add(location(), element("Serving-Network"))
                .add("RAT-Type", "gtpv2.rat_type", 6)
                .add(tunnel(0, Side.MME_CONTROL, 0), endpoint(1, Side.PGW_CONTROL, 0))
                .add("APN", "gtpv2.apn", "internet")
                .add("Selection-Mode", "gtpv2.selec_mode", 0)
                .add("PDN-Type", "gtpv2.pdn_type", 1)
                .add(address("0.0.0.0"))
                .add("APN-Restriction", "gtpv2.apn_rest", 0)
                .add(element("AMBR").set("gtpv2.ambr_up", 50_000).set("gtpv2.ambr_down", 100_000))
                .add(bearer(DEFAULT_BEARER).add(quality(9, 0)));
        script.send(TO_SGW, request);
    }

    void acceptSession() {
        accept(
                "Create-Session-Response",
                tunnel(0, Side.SGW_CONTROL, 0),
                tunnel(1, Side.PGW_CONTROL, 0),
                address(subscriber.address()),
                element("APN-Restriction").set("gtpv2.apn_rest", 0),
                accepted(DEFAULT_BEARER).add(tunnel(0, Side.SGW_USER, 0), tunnel(2, Side.PGW_USER, 0)));
    }

    void modifyBearer() {
        BinaryDraft context = bearer(DEFAULT_BEARER).add(tunnel(0, Side.ENODEB_USER, 0));
        request("Modify-Bearer-Request", Side.SGW_CONTROL, context);
        accept("Modify-Bearer-Response", accepted(DEFAULT_BEARER).add(tunnel(0, Side.SGW_USER, 0)));
    }

    private void dedicatedBearer() {
        BinaryDraft context =
                bearer(0).add("Bearer-TFT", "gtpv2.tft_value", TFT).add(tunnel(0, Side.SGW_USER, 1), quality(1, 64));
        request("Create-Bearer-Request", Side.MME_CONTROL, ebi(DEFAULT_BEARER), context);
        accept(
                "Create-Bearer-Response",
                accepted(DEDICATED_BEARER).add(tunnel(0, Side.ENODEB_USER, 1), tunnel(1, Side.SGW_USER, 1)));
        script.pause(1000, 5000);
        request("Delete-Bearer-Request", Side.MME_CONTROL, element("EBI:1").set("gtpv2.ebi", DEDICATED_BEARER));
        accept("Delete-Bearer-Response", accepted(DEDICATED_BEARER));
    }

    private void idleUntilPaged() {
        request("Release-Access-Bearers-Request", Side.SGW_CONTROL);
        accept("Release-Access-Bearers-Response");
        script.pause(1000, 5000);
        BinaryDraft priority = element("ARP").set("gtpv2.arp_pl", 9);
        request("Downlink-Data-Notification", Side.MME_CONTROL, ebi(DEFAULT_BEARER), priority);
        accept("Downlink-Data-Notification-Acknowledge");
        script.pause(100, 1000);
        modifyBearer();
    }

    void delete() {
        BinaryDraft indication = element("Indication").set("gtpv2.oi", 1).set("gtpv2.sqci", 0);
        request("Delete-Session-Request", Side.SGW_CONTROL, ebi(DEFAULT_BEARER), location(), indication);
        accept("Delete-Session-Response");
    }

    private static BinaryDraft message(String name, long sequence) {
        return BinaryDraft.message("gtpv2", name).set("gtpv2.t", 1).id("gtpv2.seq", sequence);
    }

    private void request(String name, Side receiver, BinaryDraft... elements) {
        requester = receiver == Side.SGW_CONTROL ? Side.MME_CONTROL : Side.SGW_CONTROL;
        send(message(name, ++sequence), receiver, elements);
    }

    /** Answers the last request with success. */
    private void accept(String name, BinaryDraft... elements) {
        send(message(name, sequence).add("Cause", "gtpv2.cause", ACCEPTED), requester, elements);
    }

    private void send(BinaryDraft message, Side receiver, BinaryDraft... elements) {
        message.id("gtpv2.teid", teid(receiver, 0)).add(elements);
        script.send(receiver == Side.SGW_CONTROL ? TO_SGW : TO_MME, message);
    }

    private long teid(Side side, int bearer) {
        return (side.type + 1L) << 28 | ((2 * script.slot() + bearer) & 0xfffffff);
    }

    private BinaryDraft tunnel(int instance, Side side, int bearer) {
        return endpoint(instance, side, teid(side, bearer));
    }

    private static BinaryDraft endpoint(int instance, Side side, long teid) {
        return element("F-TEID:" + instance)
                .set("gtpv2.f_teid_interface_type", side.type)
                .set("gtpv2.f_teid_gre_key", teid)
                .set("gtpv2.f_teid_ipv4", side.address);
    }

    private static BinaryDraft location() {
        return element("ULI")
                .set("gtpv2.uli_tai_flg", 1)
                .set("gtpv2.uli_ecgi_flg", 1)
                .set("gtpv2.tai_tac", 1)
                .set("gtpv2.ecgi_eci", 0x19b01);
    }

    private static BinaryDraft address(String ipv4) {
        return element("PAA").set("gtpv2.pdn_type", 1).set("gtpv2.pdn_addr_and_prefix.ipv4", ipv4);
    }

    private static BinaryDraft bearer(int id) {
        return element("Bearer-Context").add(ebi(id));
    }

    private static BinaryDraft ebi(int id) {
        return element("EBI").set("gtpv2.ebi", id);
    }

    private static BinaryDraft accepted(int id) {
        return bearer(id).add("Cause", "gtpv2.cause", ACCEPTED);
    }

    private static BinaryDraft quality(int qci, int kilobits) {
        return element("Bearer-QoS")
                .set("gtpv2.bearer_qos_pl", 9)
                .set("gtpv2.bearer_qos_label_qci", qci)
                .set("gtpv2.bearer_qos_mbr_up", kilobits)
                .set("gtpv2.bearer_qos_mbr_down", kilobits)
                .set("gtpv2.bearer_qos_gbr_up", kilobits)
                .set("gtpv2.bearer_qos_gbr_down", kilobits);
    }
}
