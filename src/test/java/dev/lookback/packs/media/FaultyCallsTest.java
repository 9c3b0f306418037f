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
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Each call has one fault, and exactly that is found. */
class FaultyCallsTest {
    private static final String ONE_WAY = "one-way audio, with none in this direction";

    private final Outcomes outcomes = new Outcomes();
    private final Map<String, String> expected = new LinkedHashMap<>();

    private void fault(String finding, Consumer<Script> steps) {
        String name = expected.size() + ": " + finding;
        expected.put(name, finding);
        outcomes.add(name, steps, -1);
    }

    private void assertAllFound() {
        Map<String, Set<String>> found = outcomes.found();
        assertThat(found).hasSameSizeAs(expected);
        SoftAssertions.assertSoftly(softly -> expected.forEach((name, finding) ->
                softly.assertThat(found.get(name)).as(name).containsExactlyInAnyOrder(finding.split("\n"))));
    }

    @Test
    void inASecondAttemptAfterAPause() {
        fault("answer-has-offered-codec", s -> {
            Request challenged = s.a.send("INVITE", s.a.audio(PCMU));
            s.respond(challenged, 407, "");
            s.ack(challenged, "");
            s.now += 8000 * Script.MS;
            s.exchange(s.a, s.a.audio(PCMU), s.b.audio("RTP/AVP 8"));
        });
        assertAllFound();
    }

    @Test
    void inOffersAndAnswers() {
        fault(
                "answer-direction-fits-offer",
                s -> s.exchange(
                        s.a,
                        s.a.audio("RTP/AVP 0|m=video 4002 RTP/AVP 31|a=sendonly"),
                        s.b.audio("RTP/AVP 0|m=video 5002 RTP/AVP 31")));
        fault("answer-direction-fits-offer", s -> {
            Request invite = s.a.send("INVITE", "");
            s.respond(invite, 200, s.b.sdp("a=inactive|m=audio 5000 RTP/AVP 0"));
            s.ack(invite, s.a.audio("RTP/AVP 0"));
        });
        fault(
                "answer-has-offered-codec",
                s -> s.exchange(s.a, s.a.audio(PCMU), s.b.audio(PCMU.replace("AVP 0", "AVP 8"))));
        fault(
                "answer-mirrors-offer",
                s -> s.exchange(
                        s.a,
                        s.a.audio("RTP/AVP 0|m=video 4002 RTP/AVP 31|m=image 4004 udptl t38|m=audio 4006 RTP/AVP 0"),
                        s.b.audio("RTP/AVP 0|m=image 0 udptl t38|m=video 0 RTP/AVP 31|m=audio 0 RTP/AVP 0")));
        fault(
                "payload-type-keeps-codec",
                s -> s.exchange(s.a, s.a.audio(PCMU), s.b.audio(PCMU.replace("8000", "16000"))));
        fault("changed-sdp-has-new-version", s -> {
            s.proxy = "203.0.113.9";
            s.call().b.version--;
            s.exchange(s.a, s.a.audio(PCMU + "|a=sendonly"), s.b.audio(PCMU + "|a=recvonly"));
        });
        fault("changed-sdp-has-new-version", s -> {
            s.b.version = 5;
            s.call().b.version = 0;
            s.exchange(s.b, s.b.audio(PCMU), s.a.audio(PCMU));
        });
        fault("glare-is-rejected", s -> {
            s.call();
            Request first = s.a.send("INVITE", "");
            Request second = s.b.send("INVITE", s.b.audio(PCMU));
            s.respond(second, 200, s.a.audio(PCMU));
            s.respond(first, 491, "");
        });
        fault("one-offer-at-a-time", s -> {
            Request invite = s.a.send("INVITE", s.a.audio(PCMU));
            s.respond(invite, 180, "");
            s.respond(s.b.send("UPDATE", s.b.audio(PCMU)), 491, "");
            s.respond(invite, 486, "");
        });
        fault("prack-completes-exchange", s -> {
            Request invite = s.a.send("INVITE", s.a.audio(PCMU));
            s.respond(invite, 183, s.b.audio(PCMU), "RSeq: 1");
            s.respond(s.a.send("PRACK", s.a.audio(PCMU), "RAck: 1 1 INVITE"), 200, "");
        });
        fault("glare-gets-491", s -> {
            Request own = s.call().a.send("INVITE", s.a.audio(PCMU));
            s.respond(s.b.send("UPDATE", s.b.audio(PCMU)), 500, "");
            s.respond(own, 491, "");
        });
        fault("sdp-has-exact-form", s -> s.exchange(s.a, s.a.audio("RTP/AVP 0  |a=sendrecv"), s.b.audio(PCMU)));
        fault(
                "sdp-keeps-origin",
                s -> s.call().exchange(s.a, s.a.audio(PCMU), s.b.audio(PCMU).replace("o=- 7", "o=- 8")));
        fault(
                "answer-multiplexes-only-if-offered",
                s -> s.exchange(s.a, s.a.audio(PCMU), s.b.audio(PCMU + "|a=rtcp-mux")));
        fault("answer-address-fits-offer", s -> s.exchange(s.a, s.a.audio(PCMU), s.b.audio("RTP/AVP 0|c=IN IP6 ::")));
        fault("offerless-invite-gets-offer", s -> s.call().exchange(s.b, "", ""));
        assertAllFound();
    }

    @Test
    void inStreams() {
        fault(
                "media-follows-direction",
                s -> s.call()
                        .talk(1)
                        .exchange(s.a, s.a.audio(PCMU + "|a=sendonly"), s.b.audio(PCMU + "|a=recvonly"))
                        .talk(2));
        fault(
                "no-media-on-closed-stream",
                s -> s.call()
                        .talk(1)
                        .exchange(s.b, s.b.sdp("m=image 5002 udptl t38"), s.a.sdp("m=image 4002 udptl t38"))
                        .play(2, s.a.stream()));
        fault("media-has-agreed-payload-type", s -> {
            s.exchange(s.a, s.a.audio(PCMU), s.b.audio(PCMU.replace("101", "96")))
                    .talk(1);
            s.a.stream().digit(101, 5);
        });
        fault(
                "media-has-agreed-payload-type",
                s -> s.exchange(s.a, s.a.audio(PCMU).replace(A, "192.168.1.5"), s.b.audio(PCMU))
                        .play(
                                1,
                                s.stream(A + ":61000", B + ":5000"),
                                s.stream(B + ":5000", A + ":61000").type(8)));
        fault(
                "media-has-agreed-payload-type",
                s -> s.exchange(s.a, s.a.audio("RTP/AVP 0 8"), s.b.audio("RTP/AVP 8"))
                        .play(1, s.a.stream().type(8), s.b.stream()));
        fault("no-media-after-own-bye", s -> {
            s.call().talk(1).bye(s.b);
            s.play(2, s.b.stream());
        });
        fault("media-clock-fits-codec", s -> {
            s.a.stream().type(9).ticksPerMillisecond = 16;
            s.b.stream().type(9);
            s.exchange(s.a, s.a.audio("RTP/AVP 9"), s.b.audio("RTP/AVP 9")).talk(2);
        });
        fault("media-timestamps-continue", s -> {
            s.call().talk(1).a.stream().offset = -80_000;
            s.talk(1);
        });
        fault("media-timestamps-continue", s -> {
            // A marker starts a talkspurt, but excuses no more than the pause before it.
            Script.Stream stream = s.call().talk(1).a.stream();
            stream.offset = 8_000_000;
            stream.send(0, true, stream.timestamp() - 160, new byte[160]);
            s.talk(1);
        });
        fault("media-sequence-continues", s -> {
            s.call().talk(1).a.stream().sequence += 2000;
            s.talk(1);
        });
        fault(
                "rtcp-multiplexed-only-if-agreed",
                s -> s.call().talk(1).datagram(A + ":4000", B + ":5000", hex("80c90001 %08x".formatted((int)
                                s.a.stream().ssrc))));
        assertAllFound();
    }

    /** A packet of an event, by its number from 1 to 7 and the timestamp of the first. */
    private interface EventPacket {
        void send(Stream stream, int number, long start);
    }

    private void digit(String finding, EventPacket packet) {
        fault(finding, s -> {
            long start = s.call().talk(0.5).a.stream().timestamp();
            for (int number = 1; number <= 7; number++) {
                packet.send(s.a.stream(), number, start);
            }
            s.talk(1);
        });
    }

    @Test
    void inTelephoneEvents() {
        digit(
                "dtmf-keeps-timestamp",
                (out, n, start) -> out.event(101, 1, n == 1, n >= 5, out.timestamp(), 160 * Math.min(n, 5)));
        digit(
                "dtmf-keeps-timestamp",
                (out, n, start) ->
                        out.event(101, 1, n == 1, n >= 5, start + 160L * Math.max(0, n - 5), 160 * Math.min(n, 5)));
        digit(
                "dtmf-has-own-timestamp",
                (out, n, start) ->
                        out.event(101, 1, n % 4 == 1, n % 4 == 3 || n == 4, start, 160 * Math.min(3, (n - 1) % 4 + 1)));
        digit("dtmf-packets-have-own-numbers", (out, n, start) -> {
            out.sequence -= n > 5 ? 1 : 0;
            out.event(101, 1, n == 1, n >= 5, start, 160 * Math.min(n, 5));
        });
        digit("dtmf-has-end", (out, n, start) -> out.event(101, 1, n == 1, false, start, 160 * n));
        digit("dtmf-has-one-marker", (out, n, start) -> out.event(101, 1, false, n >= 5, start, 160 * Math.min(n, 5)));
        digit("dtmf-has-one-marker", (out, n, start) -> out.event(101, 1, true, n >= 5, start, 160 * Math.min(n, 5)));
        digit("dtmf-duration-grows", (out, n, start) -> out.event(101, 1, n == 1, n >= 5, start, n >= 5 ? 0 : 160 * n));
        digit(
                "dtmf-uses-audio-clock",
                (out, n, start) -> out.event(101, 1, n == 1, n >= 5, start + 800_000, 160 * Math.min(n, 5)));
        digit(
                "dtmf-event-is-listed",
                (out, n, start) -> out.event(101, 16, n == 1, n >= 5, start, 160 * Math.min(n, 5)));
        assertAllFound();
    }

    @Test
    void inAudioThatIsMissing() {
        fault("no audio in either direction", s -> s.call().play(5));
        fault(ONE_WAY, s -> s.call().play(3, s.a.stream()));
        fault(
                ONE_WAY,
                s -> s.call()
                        .talk(1)
                        .exchange(s.a, s.a.audio(PCMU + "|a=inactive"), s.b.audio(PCMU + "|a=inactive"))
                        .play(2)
                        .call()
                        .play(3, s.b.stream()));
        fault(
                "no audio in either direction",
                s -> s.call()
                        .talk(1)
                        .exchange(s.a, s.a.audio(PCMU + "|a=inactive"), s.b.audio(PCMU + "|a=inactive"))
                        .play(2)
                        .call()
                        .play(3));
        fault(
                "the audio in this direction stops, and the other goes on",
                s -> s.call().talk(1).play(11, s.a.stream()));
        fault(
                "audio is sent to the private address of a party behind NAT",
                s -> s.exchange(s.a, s.a.audio(PCMU).replace(A, "192.168.1.5"), s.b.audio(PCMU))
                        .play(3, s.stream(A + ":61000", B + ":5000"), s.stream(B + ":5000", "192.168.1.5:4000")));
        fault(
                "audio is sent to an address or port that no SDP names\n"
                        + "asymmetric RTP: this direction goes to another port than the other comes from",
                s -> s.call().play(3, s.a.stream(), s.stream(B + ":5000", A + ":4002")));
        fault(
                "the answer gives 0.0.0.0 as its address, so no audio is sent",
                s -> s.exchange(s.a, s.a.audio(PCMU), s.b.audio("RTP/AVP 0|c=IN IP4 0.0.0.0"))
                        .play(3, s.b.stream()));
        fault(
                "heavy loss, 5% of the packets or more",
                s -> {
                    s.a.stream().losesOneIn = 8;
                    s.call().talk(3);
                });
        fault("heavy loss, by the RTCP reports of its receiver", s -> {
            s.call();
            String report = "81c90007 %08x %08x 40000010".formatted((int) s.b.stream().ssrc, (int) s.a.stream().ssrc);
            for (int i = 0; i < 2; i++) {
                s.talk(1).datagram(B + ":5001", A + ":4001", hex(report + "00".repeat(16)));
            }
        });
        fault("media goes on after its sender has accepted a BYE", s -> {
            s.call().talk(1).bye(s.a);
            s.play(2, s.b.stream());
        });
        assertAllFound();
    }

    @Test
    void missingAudioIsNoTroubleInACaptureWithoutMedia() {
        outcomes.add("silent", s -> s.call().play(5), -1);

        assertThat(outcomes.found()).containsExactly(Map.entry("silent", Set.of()));
    }
}
