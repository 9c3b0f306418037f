package dev.lookback.packs.media;

import static dev.lookback.packs.media.Script.A;
import static dev.lookback.packs.media.Script.B;
import static dev.lookback.packs.media.Script.PCMU;
import static dev.lookback.testing.Wire.hex;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.packs.media.Script.Request;
import dev.lookback.packs.media.Script.Stream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Calls that the standards allow, as real networks have them. None may fail or be trouble. */
class CorrectCallsTest {
    private static final String KEY = "|a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:";
    private static final String ICE = "|a=ice-ufrag:abcd|a=ice-pwd:0123456789012345678901|a=candidate:1 1 UDP 9 ";

    private final Map<String, Consumer<Script>> calls = new LinkedHashMap<>();

    CorrectCallsTest() {
        exchanges();
        changes();
        paths();
        payloads();
    }

    private void exchanges() {
        calls.put("an offer in the 2xx", s -> {
            Request invite = s.a.send("INVITE", "");
            s.respond(invite, 180, "");
            s.respond(invite, 200, s.b.audio(PCMU));
            s.ack(invite, s.a.audio(PCMU));
            s.talk(2.5);
        });
        calls.put("an offer in a reliable 183, and an UPDATE before the 2xx", s -> {
            Request invite = s.a.send("INVITE", "");
            s.respond(invite, 183, s.b.audio(PCMU + "|a=inactive"), "RSeq: 1");
            s.respond(s.a.send("PRACK", s.a.audio(PCMU + "|a=inactive"), "RAck: 1 1 INVITE"), 200, "");
            s.respond(s.b.send("UPDATE", s.b.audio(PCMU)), 200, s.a.audio(PCMU));
            s.respond(invite, 200, "");
            s.ack(invite, "");
            s.talk(2.5);
        });
        calls.put("preconditions, with an offer in the PRACK and the latest SDP in the 2xx", s -> {
            Request invite = s.a.send("INVITE", s.a.audio(PCMU + "|a=inactive"));
            s.respond(invite, 183, s.b.audio(PCMU + "|a=inactive"), "RSeq: 1");
            String offer = s.a.audio(PCMU);
            String answer = s.b.audio(PCMU);
            s.respond(s.a.send("PRACK", offer, "RAck: 1 1 INVITE"), 200, answer);
            s.respond(invite, 180, "", "RSeq: 2");
            s.respond(s.a.send("PRACK", "", "RAck: 2 1 INVITE"), 200, "");
            s.respond(invite, 200, answer);
            s.ack(invite, "");
            s.talk(2.5);
        });
        calls.put("early media from one fork, and the answer from another", s -> {
            Request invite = s.a.send("INVITE", s.a.audio("RTP/AVP 0 8"));
            s.b.tag = "announcement";
            s.respond(invite, 183, s.b.sdp("m=audio 7000 RTP/AVP 8|a=sendonly"));
            s.play(3, s.stream(B + ":7000", A + ":4000").type(8));
            s.b.tag = "b";
            s.b.version = 0;
            s.respond(invite, 200, s.b.audio("RTP/AVP 0"));
            s.ack(invite, "");
            s.talk(2.5);
        });
        calls.put("glare that both reject", s -> {
            s.call().talk(0.5);
            Request first = s.a.send("INVITE", s.a.audio(PCMU + "|a=sendonly"));
            Request second = s.b.send("INVITE", s.b.audio(PCMU + "|a=sendonly"));
            s.respond(second, 491, "");
            s.respond(first, 491, "");
            s.ack(first, "");
            s.ack(second, "");
            s.talk(2.5).exchange(s.a, s.a.audio(PCMU), s.b.audio(PCMU));
        });
    }

    private void changes() {
        calls.put("hold and resume through a proxy", s -> {
            s.proxy = "203.0.113.9";
            s.call().talk(2.5).exchange(s.a, s.a.audio(PCMU + "|a=sendonly"), s.b.audio(PCMU + "|a=recvonly"));
            s.talk(0.4).play(4, s.a.stream()).call().talk(2.5);
        });
        calls.put("hold by 0.0.0.0", s -> {
            s.call()
                    .talk(1)
                    .exchange(s.a, s.a.audio(PCMU).replace("c=IN IP4 " + A, "c=IN IP4 0.0.0.0"), s.b.audio(PCMU));
            s.play(3).call().talk(2.5);
        });
        calls.put("a new port and codec, and media that follows a moment late", s -> {
            s.call().talk(1).exchange(s.b, s.b.sdp("m=audio 5002 RTP/AVP 8"), s.a.audio("RTP/AVP 8"));
            s.talk(0.5)
                    .play(
                            3,
                            s.stream(A + ":4000", B + ":5002").type(8),
                            s.stream(B + ":5002", A + ":4000").type(8));
        });
        calls.put("a rejected offer, after which all stays as it was", s -> {
            s.call().talk(1);
            Request invite = s.a.send("INVITE", s.a.sdp("m=audio 4002 RTP/AVP 8|m=video 4004 RTP/AVP 31"));
            s.respond(invite, 488, "");
            s.ack(invite, "");
            s.talk(3);
            s.a.version--;
            s.call().talk(1);
        });
        calls.put("a refresh with the same SDP", s -> {
            s.call().talk(1);
            s.a.version--;
            s.b.version--;
            s.call().talk(2.5);
        });
        calls.put("T.38 on the ports of the audio", s -> {
            s.call().talk(1).exchange(s.b, s.b.sdp("m=image 5000 udptl t38"), s.a.sdp("m=image 4000 UDPTL t38"));
            for (int i = 0; i < 150; i++) {
                s.datagram(A + ":4000", B + ":5000", hex("00%02x 0102 0000 0000 0000 0000 0000".formatted(i)));
                s.play(0.02);
            }
        });
        calls.put("a disabled line that is used again, and a rejected one", s -> {
            String audio = "m=audio 4000 RTP/AVP 0|";
            String video = "m=video 4002 RTP/AVP 96|a=rtpmap:96 ";
            String rejected = "m=audio 5000 RTP/AVP 0|m=video 0 RTP/AVP 96";
            s.exchange(s.a, s.a.sdp(audio + video + "VP8/90000"), s.b.sdp(rejected))
                    .talk(1);
            s.exchange(s.a, s.a.sdp(audio + "m=video 0 RTP/AVP 96"), s.b.sdp(rejected));
            s.exchange(s.a, s.a.sdp(audio + video + "H264/90000"), s.b.sdp(rejected))
                    .talk(2.5);
        });
    }

    private void paths() {
        calls.put("NAT, with a peer that sends to where the media comes from", s -> {
            s.exchange(s.a, s.a.audio(PCMU).replace(A, "192.168.1.5"), s.b.audio(PCMU));
            s.play(0.1, s.stream(B + ":5000", "192.168.1.5:4000"));
            s.play(3, s.stream(A + ":61000", B + ":5000"), s.stream(B + ":5000", A + ":61000"));
        });
        calls.put(
                "senders that use other ports than they receive on",
                s -> s.call().play(3, s.stream(A + ":4100", B + ":5000"), s.stream(B + ":5100", A + ":4000")));
        calls.put("ICE, with a pair that no SDP names", s -> {
            s.exchange(s.a, s.a.audio(PCMU + ICE + A + " 4000 typ host"), s.b.audio(PCMU + ICE + B + " 5000 typ host"));
            s.play(0.2, s.a.stream());
            s.play(3, s.stream(A + ":61000", B + ":62000"), s.stream(B + ":62000", A + ":61000"));
        });
        calls.put("media that moves to another host, out of the probe's sight", s -> {
            s.call()
                    .talk(1)
                    .exchange(s.b, s.b.audio(PCMU).replace("c=IN IP4 " + B, "c=IN IP4 203.0.113.7"), s.a.audio(PCMU));
            s.play(20);
        });
    }

    private void payloads() {
        calls.put("other payload numbers in each direction", s -> {
            s.exchange(s.a, s.a.audio(PCMU), s.b.audio(PCMU.replace("101", "96")))
                    .talk(1);
            s.a.stream().digit(96, 5);
            s.b.stream().digit(101, 11);
            s.talk(2);
        });
        calls.put("comfort noise that no SDP lists, and a long silence", s -> {
            s.call().talk(1).play(0.2, s.a.stream().type(13), s.b.stream());
            s.play(12, s.b.stream());
        });
        calls.put("keep-alives on hold", s -> {
            s.call().talk(1).exchange(s.a, s.a.audio(PCMU + "|a=inactive"), s.b.audio(PCMU + "|a=inactive"));
            Stream stream = s.a.stream().type(20);
            stream.size = 0;
            s.play(3, stream);
        });
        calls.put("SRTP, whose events cannot be read, with RTCP on the same port", s -> {
            String secure = PCMU.replace("AVP", "SAVP") + "|a=rtcp-mux" + KEY;
            s.exchange(s.a, s.a.audio(secure + "a".repeat(40)), s.b.audio(secure + "b".repeat(40)))
                    .talk(1);
            for (int i = 0; i < 6; i++) {
                s.a.stream().event(101, 37 * i, false, false, 1000, 5000 - i);
            }
            s.datagram(A + ":4000", B + ":5000", hex("80c90001 %08x 80000001 aabbccdd".formatted((int)
                            s.a.stream().ssrc)));
            s.talk(2);
        });
        calls.put("an event whose first and last packets are lost", s -> {
            s.call().talk(1);
            Stream stream = s.a.stream();
            long start = stream.timestamp();
            stream.sequence++;
            for (int i = 2; i < 7; i++) {
                stream.event(101, 1, false, false, start, 160 * i);
            }
            stream.sequence += 3;
            s.talk(2);
        });
        calls.put("a probe that sees all packets twice", s -> {
            int before = s.call().packets.size();
            s.talk(1).a.stream().digit(101, 1);
            s.talk(1.5);
            for (int i = s.packets.size() - 1; i >= before; i--) {
                s.packets.add(i, s.packets.get(i));
            }
        });
        calls.put("the same digit twice", s -> {
            s.call().talk(1);
            s.a.stream().digit(101, 1);
            s.a.stream().digit(101, 1);
            s.talk(2);
        });
    }

    private static Map<String, Set<String>> findings(Outcomes outcomes) {
        Map<String, Set<String>> found = outcomes.found();
        assertThat(found).isNotEmpty();
        found.values().removeIf(Set::isEmpty);
        return found;
    }

    @Test
    void nothingIsFound() {
        Outcomes outcomes = new Outcomes();
        calls.forEach((name, steps) -> outcomes.add(name, steps, -1));

        assertThat(findings(outcomes)).isEmpty();
    }

    @Test
    void nothingIsFoundIfTheProbeMissesAnyOneSipPacket() {
        Outcomes outcomes = new Outcomes();
        calls.forEach((name, steps) -> {
            int count = outcomes.add(name, steps, -1);
            for (int lost = 0; lost < count - 2; lost++) {
                outcomes.add(name + ", without packet " + lost, steps, lost);
            }
        });

        assertThat(findings(outcomes)).isEmpty();
    }
}
