package dev.lookback.generate.flow.sip;

import dev.lookback.generate.BinaryDraft;
import dev.lookback.generate.SessionFlow;
import dev.lookback.generate.SessionScript;
import dev.lookback.generate.SipDraft;
import dev.lookback.generate.SocketPair;
import java.util.ArrayList;
import java.util.List;

/** An ad-hoc push-to-talk session of three, amid presence traffic. The inviter talks first, and then a guest. */
public record PocSessionFlow(SessionScript script) implements SessionFlow {
    private static final String SERVER = "10.0.0.1";
    private static final String CONFERENCE = "sip:conference@poc.example.com";
    private static final int ANOTHER_HAS_PERMISSION = 1;

    /** A client, with the port that it and the server use for talk burst control. */
    private record Client(String uri, String address, int port, long ssrc) {
        SocketPair sip() {
            return SocketPair.udp(address, 5060, SERVER, 5060);
        }

        SocketPair up() {
            return SocketPair.udp(address, port, SERVER, port);
        }

        SocketPair down() {
            return up().back();
        }
    }

    @Override
    public void session() {
        Client inviter = client(0, "alice");
        List<Client> guests = List.of(client(1, "bob"), client(2, "carol"));
        List<Client> all = List.of(inviter, guests.get(0), guests.get(1));
        long server = 4 * script.number() + 0x1000_0003;
        publish(inviter);

        SipDialog call = new SipDialog(script, inviter.sip(), inviter.uri(), CONFERENCE);
        SipDraft invite = call.caller
                .request("INVITE")
                .header("Require", "recipient-list-invite")
                .body("multipart/mixed;boundary=part", invitation(inviter, guests));
        List<SipDialog> legs = new ArrayList<>();
        for (Client guest : guests) {
            SipDialog leg = new SipDialog(script, guest.sip().back(), inviter.uri(), guest.uri());
            SipDraft request = leg.caller.request("INVITE").body("application/sdp", sdp(SERVER, guest));
            leg.callee.respond(request, "180 Ringing");
            if (legs.isEmpty()) {
                call.callee.respond(invite, "180 Ringing");
            }
            publish(guest);
            script.pause(100, 1000);
            leg.callee.respond(request, "200 OK").body("application/sdp", sdp(guest.address(), guest));
            leg.caller.request("ACK");
            legs.add(leg);
        }
        call.callee.respond(invite, "200 OK").body("application/sdp", sdp(SERVER, inviter));
        call.caller.request("ACK");

        burst(server, inviter, all);
        Client next = guests.get(script.random().nextInt(guests.size()));
        script.send(next.up(), tbcp("Talk-Burst-Request", next.ssrc()).add("Priority", "rtcp.app.poc1.priority", 1));
        burst(server, next, all);

        legs.add(0, call);
        legs.forEach(leg -> leg.callee.respond(leg.caller.request("BYE"), "200 OK"));
    }

    private Client client(int place, String name) {
        long number = script.number();
        int host = (int) (number % 10_000);
        return new Client(
                "sip:" + name + number + "@example.com",
                "10." + (4 + place) + "." + host / 250 + "." + (1 + host % 250),
                20_001 + 2 * (3 * (host % 5000) + place),
                4 * number + 0x1000_0000 + place);
    }

    /** A talk burst, during which a listener may ask to talk and be denied. */
    private void burst(long server, Client talker, List<Client> all) {
        List<Client> listeners =
                all.stream().filter(client -> !client.equals(talker)).toList();
        script.send(
                talker.down(), tbcp("Talk-Burst-Granted", server).add("Stop-Talking-Timer", "rtcp.app.poc1.stt", 30));
        BinaryDraft taken = tbcp("Talk-Burst-Taken", server)
                .set("rtcp.app.poc1.ssrc.granted", talker.ssrc())
                .add("CNAME", "rtcp.app.poc1.sip.uri", talker.uri())
                .add("NAME", "rtcp.app.poc1.disp.name", "Talker");
        listeners.forEach(listener -> script.send(listener.down(), taken));
        script.pause(1000, 5000);
        if (script.random().nextBoolean()) {
            Client eager = listeners.get(0);
            script.send(eager.up(), tbcp("Talk-Burst-Request", eager.ssrc()));
            BinaryDraft deny = tbcp("Talk-Burst-Deny", server).set("rtcp.app.poc1.reason.code", ANOTHER_HAS_PERMISSION);
            script.send(eager.down(), deny);
        }
        int last = script.random().nextInt(65_536);
        script.send(talker.up(), tbcp("Talk-Burst-Release", talker.ssrc()).set("rtcp.app.poc1.last.pkt.seq.no", last));
        all.forEach(client -> script.send(client.down(), tbcp("Talk-Burst-Idle", server)));
        script.pause(500, 2000);
    }

    private static BinaryDraft tbcp(String name, long ssrc) {
        return BinaryDraft.message("tbcp", name)
                .set("rtcp.ssrc.identifier", ssrc)
                .set("rtcp.app.name", "PoC1");
    }

    /** Publishes presence. The 200 OK to it misleads rules that match responses by CSeq, From and To alone. */
    private void publish(Client client) {
        SipDialog presence = new SipDialog(script, client.sip(), client.uri(), client.uri());
        SipDraft request = presence.caller
                .request("PUBLISH")
                .header("Event", "presence")
                .body("application/pidf+xml", """
                        <presence xmlns="urn:ietf:params:xml:ns:pidf" entity="%s">
                        <tuple id="poc"><status><basic>open</basic></status></tuple></presence>
                        """.formatted(client.uri()));
        presence.callee
                .respond(request, "200 OK")
                .header("SIP-ETag", "e" + client.ssrc())
                .header("Expires", "3600");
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
                """.formatted(sdp(inviter.address(), inviter), guests.get(0).uri, guests.get(1).uri);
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
