package dev.lookback.packs.media;

import static dev.lookback.testing.Wire.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Capture.Captured;
import dev.lookback.testing.Run;
import dev.lookback.testing.Tools;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class RtpStreamsTest {
    private static final long START = 1_700_000_000_000L * Script.MS;

    /** The SSRC, the packets, the loss and, last of all, the greatest jitter. */
    private static final Pattern ROW =
            Pattern.compile("0x(\\p{XDigit}{8}) .* (\\d+) +(-?\\d+) \\(.* ([\\d.]+) *X?$", Pattern.MULTILINE);

    @Test
    void countsLossAndJitterAreThoseOfTshark() {
        Tools.need("tshark");
        Script script = new Script("call", START);
        String opus = "RTP/AVP 0 96 101|a=rtpmap:96 opus/48000/2|a=rtpmap:101 telephone-event/8000";
        script.exchange(script.a, script.a.audio(opus), script.b.audio(opus));
        script.b.stream().type(96).ticksPerMillisecond = 48;
        script.a.stream().losesOneIn = 17;
        script.talk(12);
        script.b.stream().ssrc += 100;
        script.talk(4).bye(script.a);
        Random random = new Random(1);
        // Up to 30 ms, so that some packets overtake others.
        Path capture = new Capture(Capture.RAW_IP, script.packets)
                .map(packet -> packet.holds("SIP") ? packet : packet.later(random.nextInt(30_000) * 1000L))
                .sorted()
                .file();

        Map<Long, JsonNode> ours = new HashMap<>();
        for (JsonNode end : Run.events(capture, "--protocol", "media", "--where", "media.event == end")) {
            ours.put(end.at("/fields/media.ssrc/0").asLong(), end.get("fields"));
        }

        Matcher row = ROW.matcher(Tools.text("tshark", "-r", capture, "-q", "-z", "rtp,streams"));
        assertThat(ours).hasSize(3);
        while (row.find()) {
            JsonNode stream = ours.remove(Long.parseLong(row.group(1), 16));
            assertThat(stream.at("/media.packets/0").asText()).isEqualTo(row.group(2));
            assertThat(stream.at("/media.lost/0").asText()).isEqualTo(row.group(3));
            assertThat(stream.at("/media.max_jitter/0").asDouble())
                    .isCloseTo(Double.parseDouble(row.group(4)), within(0.002));
        }
        assertThat(ours).isEmpty();
    }

    @Test
    void randomPayloadsAreNoStreamEvenOnThePortsOfACall() {
        Script script = new Script("call", START).call();
        Random random = new Random(2);
        List<Captured> packets = new ArrayList<>(script.packets);
        for (int i = 0; i < 100_000; i++) {
            byte[] payload = new byte[12 + random.nextInt(20)];
            random.nextBytes(payload);
            byte[] datagram = udp(4000 + i % 2, 5000 + i % 2, payload);
            packets.add(new Captured(script.now + i * 10_000L, ip(Script.A, Script.B, UDP, i, datagram)));
        }

        JsonNode trace = Run.check(new Capture(Capture.RAW_IP, packets).file()).trace();

        assertThat(trace.get("messages").asInt()).isEqualTo(3);
        assertThat(trace.get("packets").asInt()).isEqualTo(100_003);
    }

    @Test
    void damagedCallsAreReadToTheEnd() {
        Random random = new Random(3);
        String lines = Script.PCMU + "|a=crypto:1 AES_CM_128_HMAC_SHA1_80 inline:abc|a=rtcp:9|a=ptime:20"
                + "|a=candidate:1 1 UDP 9 10.0.0.1 4000 typ host|m=video 0 RTP/AVP 31";
        List<Captured> packets = new ArrayList<>();
        for (int call = 0; call < 300; call++) {
            Script script = new Script("call" + call, START + call * 10_000L * Script.MS);
            script.exchange(script.a, script.a.audio(call % 2 == 0 ? lines : Script.PCMU), script.b.audio(Script.PCMU));
            script.talk(0.3).a.stream().digit(101, 1);
            String report = "81c90007 %08x".formatted((int) script.a.stream().ssrc) + "00".repeat(24);
            script.datagram(Script.A + ":4001", Script.B + ":5001", hex(report + "81ca0002 00000001 01014100"));
            script.exchange(script.b, "", script.a.audio(lines)).bye(script.a);
            for (Captured packet : script.packets) {
                byte[] bytes = packet.bytes().clone();
                for (int i = random.nextInt(bytes.length > 300 ? 12 : 2); i > 0; i--) {
                    int at = 28 + random.nextInt(bytes.length > 300 ? bytes.length - 28 : 16);
                    bytes[at] = (byte) (random.nextBoolean() ? " /:=\n0".charAt(random.nextInt(6)) : random.nextInt());
                }
                packets.add(
                        packet.with(bytes).snapped(random.nextInt(30) == 0 ? 28 + random.nextInt(20) : bytes.length));
            }
        }

        Run run = Run.check(new Capture(Capture.RAW_IP, packets).file(), "-i", "sip", "-i", "media-advice");

        assertThat(run.err()).doesNotContain("internal error");
        assertThat(run.trace().get("packets").asInt()).isEqualTo(packets.size());
        assertThat(run.failures()).anyMatch(failure -> failure.startsWith("sip.sdp-is-well-formed"));
    }

    @Test
    void tsharkGivesTheSameStreamsAndKeepsItsOwnProtocolRtp() {
        Tools.need("tshark");
        Script script = new Script("call", START).call();
        script.play(1, script.a.stream().type(8), script.b.stream()).bye(script.a);
        Path capture = new Capture(Capture.RAW_IP, script.packets).file();

        Run own = Run.check(capture);
        Run throughTshark = Run.check(capture, "--tshark");

        assertThat(own.failures()).anyMatch(failure -> failure.startsWith("sip.media-has-agreed-payload-type"));
        assertThat(throughTshark.counts()).isEqualTo(own.counts());
        assertThat(Run.events(capture, "--tshark", "--protocol", "rtp")).hasSize(100);
    }

    @Test
    void aStreamWithoutSignallingIsFoundByItsContent() {
        Script script = new Script("call", START);
        script.play(1, script.a.stream()).play(1, script.a.stream().type(8));

        assertThat(Run.events(new Capture(Capture.RAW_IP, script.packets).file()))
                .map(event -> event.get("frame") + " " + event.get("name").asText() + " "
                        + event.at("/fields/media.codec/0").asText())
                .containsExactly("1 Stream-Start PCMU/8000", "51 Stream-Change PCMA/8000", "100 Stream-End PCMA/8000");
    }

    @Test
    void mediaAndItsTroubleBelongToTheSessionOfTheCall() {
        Script script = new Script("one-way", START).call();
        script.play(3, script.a.stream()).bye(script.a);
        Path capture = new Capture(Capture.RAW_IP, script.packets).file();

        JsonNode session = Run.of("sessions", capture, "--format", "jsonl").json();

        assertThat(session.get("protocols")).map(JsonNode::asText).containsExactly("sip", "media");
        assertThat(session.get("troubles").asInt()).isEqualTo(1);
        assertThat(Run.of("check", capture).out())
                .contains("one-way audio")
                .containsPattern("198.51.100.2 → 192.0.2.1 +One-Way-Audio +Call-ID one-way");
    }
}
