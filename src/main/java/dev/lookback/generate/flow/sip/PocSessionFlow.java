package dev.lookback.generate.flow.sip;

import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SipDraft;
import dev.lookback.generate.SocketPair;
import java.util.ArrayList;
import java.util.List;

/** An ad-hoc push-to-talk session of three, amid presence traffic. The inviter talks first, and then a guest. */
public final class PocSessionFlow implements SessionFlow {
    private static final String SERVER = "10.0.0.1";
    private static final String CONFERENCE = "sip:conference@poc.example.com";
    private static final int ANOTHER_HAS_PERMISSION = 1;

    /** A client, with the port that it and the server use for talk burst control. */
    private record Client(String uri, String address, int port, long ssrc) {
        SocketPair sip() {
            return SocketPair.udp(address, 5060, SERVER, 5060);
        }

        SocketPair control() {
            return SocketPair.udp(address, port, SERVER, port);
        }
    }

    @Override
    public void session(SessionScript script) {
        Client inviter = client(script, 0, "alice");
        List<Client> guests = List.of(client(script, 1, "bob"), client(script, 2, "carol"));
        List<Client> all = List.of(inviter, guests.get(0), guests.get(1));
        long server = 4 * script.number() + 0x1000_0003;
        publish(script, inviter);

        SipDialog call = new SipDialog(script, inviter.sip(), inviter.uri(), CONFERENCE);
        SipDraft invite = call.caller.send(call.caller
                .request("INVITE")
                .header("Require", "recipient-list-invite")
                .body("multipart/mixed;boundary=part", invitation(inviter, guests)));
        List<SipDialog> legs = new ArrayList<>();
        for (Client guest : guests) {
            SipDialog leg = new SipDialog(script, guest.sip().back(), inviter.uri(), guest.uri());
            SipDraft request =
                    leg.caller.send(leg.caller.request("INVITE").body("application/sdp", sdp(SERVER, guest)));
            leg.callee.send(leg.callee.response(request, "180 Ringing"));
            if (legs.isEmpty()) {
                call.callee.send(call.callee.response(invite, "180 Ringing"));
            }
            publish(script, guest);
            script.pause(100, 1000);
            leg.callee.send(
                    leg.callee.response(request, "200 OK").body("application/sdp", sdp(guest.address(), guest)));
            leg.caller.send(leg.caller.request("ACK"));
            legs.add(leg);
        }
        call.callee.send(call.callee.response(invite, "200 OK").body("application/sdp", sdp(SERVER, inviter)));
        call.caller.send(call.caller.request("ACK"));

        burst(script, server, inviter, all);
        Client next = guests.get(script.random().nextInt(guests.size()));
        script.send(
                next.control(), tbcp("Talk-Burst-Request", next.ssrc()).add("Priority", "rtcp.app.poc1.priority", 1));
        burst(script, server, next, all);

        hangUp(call);
        legs.forEach(PocSessionFlow::hangUp);
    }

    private static Client client(SessionScript script, int place, String name) {
        long number = script.number();
        int host = (int) (number % 10_000);
        return new Client(
                "sip:" + name + number + "@example.com",
                "10." + (4 + place) + "." + host / 250 + "." + (1 + host % 250),
                20_001 + 2 * (3 * (host % 5000) + place),
                4 * number + 0x1000_0000 + place);
    }

    /** A talk burst, during which a listener may ask to talk and be denied. */
    private static void burst(SessionScript script, long server, Client talker, List<Client> all) {
        List<Client> listeners =
                all.stream().filter(client -> !client.equals(talker)).toList();
        script.send(
                talker.control().back(),
                tbcp("Talk-Burst-Granted", server).add("Stop-Talking-Timer", "rtcp.app.poc1.stt", 30));
        for (Client listener : listeners) {
            script.send(
                    listener.control().back(),
                    tbcp("Talk-Burst-Taken", server)
                            .set("rtcp.app.poc1.ssrc.granted", talker.ssrc())
                            .add("CNAME", "rtcp.app.poc1.sip.uri", talker.uri())
                            .add("NAME", "rtcp.app.poc1.disp.name", "Talker"));
        }
        script.pause(1000, 5000);
        if (script.random().nextBoolean()) {
            Client eager = listeners.get(0);
            script.send(eager.control(), tbcp("Talk-Burst-Request", eager.ssrc()));
            script.send(
                    eager.control().back(),
                    tbcp("Talk-Burst-Deny", server).set("rtcp.app.poc1.reason.code", ANOTHER_HAS_PERMISSION));
        }
        script.send(
                talker.control(),
                tbcp("Talk-Burst-Release", talker.ssrc())
                        .set("rtcp.app.poc1.last.pkt.seq.no", script.random().nextInt(65_536)));
        all.forEach(client -> script.send(client.control().back(), tbcp("Talk-Burst-Idle", server)));
        script.pause(500, 2000);
    }

    private static BinaryDraft tbcp(String name, long ssrc) {
        return BinaryDraft.message("tbcp", name)
                .set("rtcp.ssrc.identifier", ssrc)
                .set("rtcp.app.name", "PoC1");
    }

    /** Publishes presence. The 200 OK to it misleads rules that match responses by CSeq, From and To alone. */
    private static void publish(SessionScript script, Client client) {
        SipDialog presence = new SipDialog(script, client.sip(), client.uri(), client.uri());
        SipDraft request = presence.caller.send(presence.caller
                .request("PUBLISH")
                .header("Event", "presence")
                .body("application/pidf+xml", """
                        <presence xmlns="urn:ietf:params:xml:ns:pidf" entity="%s">
                        <tuple id="poc"><status><basic>open</basic></status></tuple></presence>
                        """.formatted(client.uri())));
        presence.callee.send(presence.callee
                .response(request, "200 OK")
                .header("SIP-ETag", "e" + client.ssrc())
                .header("Expires", "3600"));
    }

    private static void hangUp(SipDialog dialog) {
        SipDraft bye = dialog.caller.send(dialog.caller.request("BYE"));
        dialog.callee.send(dialog.callee.response(bye, "200 OK"));
    }

    private static String invitation(Client inviter, List<Client> guests) {
        return """
                --part
                Content-Type: application/sdp

                %s
                --part
                Content-Type: application/resource-lists+xml
                Content-Disposition: recipient-list

                <resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists">
                <list><entry uri="%s"/><entry uri="%s"/></list></resource-lists>
                --part--
                """.formatted(
                        sdp(inviter.address(), inviter),
                        guests.get(0).uri(),
                        guests.get(1).uri());
    }

    private static String sdp(String address, Client client) {
        return """
                v=0
                o=- %d 1 IN IP4 %s
                s=-
                c=IN IP4 %s
                t=0 0
                m=audio %d RTP/AVP 97
                a=rtpmap:97 AMR/8000
                m=application %d udp TBCP
                """.formatted(client.ssrc(), address, address, client.port() - 1, client.port());
    }
}
