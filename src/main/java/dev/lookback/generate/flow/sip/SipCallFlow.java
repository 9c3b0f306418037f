package dev.lookback.generate.flow.sip;

import dev.lookback.event.Transport;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SipDraft;
import dev.lookback.generate.SocketPair;

/** A call to a gateway. Most are answered and hung up by either side; some are busy, and some cancelled. */
public record SipCallFlow(SessionScript script, Transport transport) implements SessionFlow {
    private static final String AGENT = "lookback-generate/1.0 (synthetic traffic)";
    private static final String METHODS = "INVITE, ACK, CANCEL, BYE, OPTIONS";

    @Override
    public void session() {
        long number = script.number();
        // Over TCP a few hundred callers keep their connections.
        int host = (int) (number % (transport == Transport.TCP ? 200 : 10_000));
        String address = "10.1." + host / 250 + "." + (1 + host % 250);
        SocketPair hop = transport == Transport.TCP
                ? SocketPair.tcp(address, 40_000 + host, "10.0.0.2", 5060)
                : SocketPair.udp(address, 5060, "10.0.0.2", 5060);
        String called = "sip:" + (5_550_000 + number % 9973) + "@example.net";
        SipDialog call = new SipDialog(script, hop, "sip:user" + number + "@example.com", called);
        // Wireshark slows to a crawl if many calls share a media port.
        int port = 10_000 + 2 * (int) (number % 25_000);
        SipDraft invite = call.caller
                .request("INVITE")
                .header("Allow", METHODS)
                .header("User-Agent", AGENT)
                .body("application/sdp", call.caller.sdp(port));
        int outcome = script.random().nextInt(20);
        if (outcome == 0) {
            call.callee.respond(invite, "486 Busy Here");
            call.caller.sameTransaction("ACK", invite);
            return;
        }
        call.callee.respond(invite, "180 Ringing").header("Server", AGENT);
        script.pause(200, 3000);
        if (outcome == 1) {
            call.callee.respond(call.caller.sameTransaction("CANCEL", invite), "200 OK");
            call.callee.respond(invite, "487 Request Terminated");
            call.caller.sameTransaction("ACK", invite);
            return;
        }
        call.callee
                .respond(invite, "200 OK")
                .header("Allow", METHODS)
                .header("Server", AGENT)
                .body("application/sdp", call.callee.sdp(port));
        call.caller.request("ACK").header("User-Agent", AGENT);
        script.pause(2000, 20_000);
        SipDialog.UserAgent leaving = outcome % 3 == 0 ? call.callee : call.caller;
        SipDialog.UserAgent staying = outcome % 3 == 0 ? call.caller : call.callee;
        SipDraft bye = leaving.request("BYE").header("Reason", "Q.850;cause=16").header("User-Agent", AGENT);
        staying.respond(bye, "200 OK").header("Server", AGENT);
    }
}
