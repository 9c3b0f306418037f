package dev.lookback.generate.flow.core;

import static dev.lookback.generate.BinaryDraft.element;
import static dev.lookback.generate.flow.core.DiameterPeers.VENDOR_3GPP;
import static dev.lookback.generate.flow.core.DiameterPeers.success;

import dev.lookback.event.Transport;
import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;

/**
 * One subscriber's procedures between an MME and an HSS (TS 29.272), and between a PGW and a PCRF (TS 29.212).
 * A few subscribers are unknown to the HSS; for some, the policy is updated or pushed.
 */
public final class DiameterFlow implements SessionFlow {
    private static final int S6A = 16777251;
    private static final int GX = 16777238;
    private static final int USER_UNKNOWN = 5001;
    private static final int EUTRAN = 1004;
    private static final int INITIAL = 1;
    private static final int UPDATE = 2;
    private static final int TERMINATION = 3;

    private final SessionScript script;
    private final Subscriber subscriber;
    private final DiameterPeers s6a;
    private final DiameterPeers gx;
    private final String policySession;
    private long id;
    private int requestNumber;

    public DiameterFlow(SessionScript script, Transport transport) {
        this.script = script;
        this.subscriber = new Subscriber(script);
        this.s6a = new DiameterPeers(DiameterPeers.hop(transport, "10.2.0.1", 40_001, "10.2.0.4"), "mme", "hss", S6A);
        this.gx = new DiameterPeers(DiameterPeers.hop(transport, "10.2.0.3", 40_002, "10.2.0.5"), "pgw", "pcrf", GX);
        this.policySession = gx.sessionId(script.number());
        this.id = 8 * (script.number() + 1);
    }

    static BinaryDraft text(String avp, String value) {
        return element(avp).set("diameter." + avp, value);
    }

    static BinaryDraft number(String avp, long value) {
        return element(avp).set("diameter." + avp, value);
    }

    @Override
    public void prologue() {
        s6a.connect(script);
        gx.connect(script);
    }

    @Override
    public void session() {
        int variant = script.random().nextInt(20);
        if (variant == 0) {
            requestVector();
            BinaryDraft code = number("Experimental-Result-Code", USER_UNKNOWN);
            s6aAnswer("AIA", element("Experimental-Result").add(number("Vendor-Id", VENDOR_3GPP), code));
            return;
        }
        attach();
        startPolicy();
        if (variant % 3 == 1) {
            script.pause(500, 5000);
            creditControl(UPDATE, number("Event-Trigger", 13));
        }
        if (variant % 4 == 2) {
            script.pause(500, 5000);
            pushRule();
        }
        script.pause(2000, 20_000);
        endPolicy();
    }

    void attach() {
        requestVector();
        BinaryDraft vector = element("E-UTRAN-Vector")
                .add(text("RAND", script.randomHex(16)), text("XRES", script.randomHex(8)))
                .add(text("AUTN", script.randomHex(16)), text("KASME", script.randomHex(32)));
        s6aAnswer("AIA", success(), element("Authentication-Info").add(vector));
        script.pause(50, 300);
        s6aRequest("ULR", number("RAT-Type", EUTRAN), number("ULR-Flags", 0x22));
        s6aAnswer("ULA", success(), number("ULA-Flags", 1), subscription());
    }

    void startPolicy() {
        creditControl(
                INITIAL,
                element("Subscription-Id")
                        .add(number("Subscription-Id-Type", 1), text("Subscription-Id-Data", subscriber.imsi())),
                element("Framed-IP-Address").set("diameter.Framed-IP-Address.IPv4", subscriber.address()),
                number("IP-CAN-Type", 5),
                number("RAT-Type", EUTRAN),
                text("Called-Station-Id", "internet"));
    }

    void endPolicy() {
        creditControl(TERMINATION, number("Termination-Cause", 1));
    }

    private void pushRule() {
        DiameterPeers push = gx.back();
        script.send(
                push.hop(),
                push.request("RAR", ++id, policySession)
                        .add(number("Auth-Application-Id", GX), number("Re-Auth-Request-Type", 0))
                        .add(element("Charging-Rule-Install").add(text("Charging-Rule-Base-Name", "voice"))));
        script.send(gx.hop(), push.answer("RAA", id, policySession).add(success()));
    }

    private void creditControl(int type, BinaryDraft... details) {
        BinaryDraft[] common = {
            number("Auth-Application-Id", GX),
            number("CC-Request-Type", type),
            number("CC-Request-Number", requestNumber++)
        };
        script.send(gx.hop(), gx.request("CCR", ++id, policySession).add(common).add(details));
        script.send(
                gx.hop().back(), gx.answer("CCA", id, policySession).add(common).add(success()));
    }

    private void requestVector() {
        s6aRequest(
                "AIR", element("Requested-EUTRAN-Authentication-Info").add(number("Number-Of-Requested-Vectors", 1)));
    }

    private void s6aRequest(String name, BinaryDraft... avps) {
        id++;
        BinaryDraft request = s6a.request(name, id, s6a.sessionId(id))
                .add(number("Auth-Session-State", 1), text("User-Name", subscriber.imsi()));
        script.send(s6a.hop(), request.add(text("Visited-PLMN-Id", "00f110")).add(avps));
    }

    private void s6aAnswer(String name, BinaryDraft... avps) {
        BinaryDraft answer = s6a.answer(name, id, s6a.sessionId(id)).add(number("Auth-Session-State", 1));
        script.send(s6a.hop().back(), answer.add(avps));
    }

    private static BinaryDraft bitRates() {
        return element("AMBR")
                .add(number("Max-Requested-Bandwidth-UL", 50_000_000))
                .add(number("Max-Requested-Bandwidth-DL", 100_000_000));
    }

    private static BinaryDraft subscription() {
        BinaryDraft apn = element("APN-Configuration")
                .add(number("Context-Identifier", 1), number("PDN-Type", 0), text("Service-Selection", "internet"))
                .add(element("EPS-Subscribed-QoS-Profile")
                        .add(number("QoS-Class-Identifier", 9))
                        .add(element("Allocation-Retention-Priority").add(number("Priority-Level", 9))))
                .add(bitRates());
        return element("Subscription-Data")
                .add(number("Subscriber-Status", 0), number("Network-Access-Mode", 2))
                .add(bitRates())
                .add(element("APN-Configuration-Profile")
                        .add(number("Context-Identifier", 1))
                        .add(number("All-APN-Configurations-Included-Indicator", 0), apn));
    }
}
