package dev.lookback.transport;

import static dev.lookback.testing.TwoClients.A;
import static dev.lookback.testing.TwoClients.BOTH_IN_DOUBT;
import static dev.lookback.testing.TwoClients.ONLY_A_IN_DOUBT;
import static dev.lookback.testing.TwoClients.SERVER;
import static dev.lookback.testing.TwoClients.WHOLE;
import static dev.lookback.testing.TwoClients.assertOutcome;
import static dev.lookback.testing.TwoClients.check;
import static dev.lookback.testing.TwoClients.messages;
import static dev.lookback.testing.Wire.hex;
import static dev.lookback.testing.Wire.join;
import static dev.lookback.testing.Wire.u32;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.cli.Main;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Capture.Captured;
import dev.lookback.testing.Run;
import dev.lookback.testing.SctpPackets;
import dev.lookback.testing.Sent;
import dev.lookback.testing.TcpPackets;
import dev.lookback.testing.Twins;
import dev.lookback.testing.TwoClients;
import dev.lookback.testing.Wire;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** A flood must not cost other traffic its verdicts without need, and what it does cost must show. */
class FloodsTest {
    private static final String VICTIM = "192.0.2.1";
    private static final byte[] SYN = toVictim(Wire.TCP, hex("9c40 13c4 00000000 00000000 5002 ffff 00000000"));
    private static final byte[] AFTER_GAP = toVictim(
            Wire.TCP,
            join(
                    hex("9c40 13c4 000001f5 00000001 5010 ffff 00000000"),
                    Sent.request(0, A, VICTIM, "c").bytes()));
    private static final byte[] LAST_FRAGMENT = Wire.fragment(toVictim(Wire.UDP, new byte[65_000]), 1, 64_992, 65_000);

    private static byte[] toVictim(int protocol, byte[] payload) {
        return Wire.ip(A, VICTIM, protocol, 0, payload);
    }

    /** The same IPv4 packet from another host. */
    private static byte[] from(int host, byte[] packet) {
        return ByteBuffer.wrap(packet.clone()).putInt(12, 0x0b000000 + host).array();
    }

    /** With equal sequence numbers, the segments would be copies from beyond a NAT. */
    private static byte[] segment(int host, byte[] packet) {
        return ByteBuffer.wrap(from(host, packet)).putShort(24, (short) host).array();
    }

    private static byte[] init(int host) {
        byte[] sctp =
                join(hex("9c40 13c4 00000000 00000000 0100 0014"), u32(host + 1), hex("0000ffff 0001 0001 00000001"));
        return from(host, toVictim(Wire.SCTP, sctp));
    }

    /** Adds packets between 1.05 s and 1.1 s, which is between A's second request and its answer. */
    private static Capture flooded(Capture capture, int count, IntFunction<byte[]> packet) {
        return capture.edit(packets -> {
                    for (int i = 0; i < count; i++) {
                        packets.add(new Captured(Sent.at(1050) + 50_000_000L * i / count, packet.apply(i)));
                    }
                })
                .sorted();
    }

    private static long holes(JsonNode trace) {
        return trace.get("health").get("holes").findValues("count").stream()
                .mapToLong(JsonNode::asLong)
                .sum();
    }

    @Test
    void aGapIsStillNoticedAfterAFloodOfSyns() {
        Capture capture = TcpPackets.of(messages()).without(TwoClients::isAnswer);
        Run run = check(flooded(capture, 40_000, host -> segment(host, SYN)).file());

        assertOutcome(run, ONLY_A_IN_DOUBT, "tcp-gap");
        assertThat(Twins.warnings(run)).singleElement().asString().contains("too many TCP connections");
    }

    @Test
    void aGapIsStillNoticedAfterAFloodOfInits() {
        Capture capture = SctpPackets.of(messages()).without(TwoClients::isAnswer);
        Run run = check(flooded(capture, 40_000, FloodsTest::init).file());

        assertOutcome(run, ONLY_A_IN_DOUBT, "sctp-gap");
        assertThat(Twins.warnings(run)).singleElement().asString().contains("too many SCTP associations");
    }

    @Test
    void aFloodOfHolesBetweenTwoHostsConcernsNoOthers() {
        byte[] esp = from(1, toVictim(50, hex("ff".repeat(40))));
        Run run = check(flooded(Capture.udp(messages()), 10_000, i -> esp).file());

        assertOutcome(run, WHOLE, "encrypted");
        assertThat(holes(run.trace())).isEqualTo(10_000);
    }

    @Test
    void aHoleThatIsJoinedWithOthersStillExcusesItsLoss() {
        byte[] answer = Wire.ip(SERVER, A, Wire.UDP, 0, new byte[400]);
        Capture capture = flooded(
                Capture.udp(messages()).without(TwoClients::isAnswer),
                3000,
                i -> i == 2999 ? Wire.fragment(answer, 1, 200, 400) : from(i, LAST_FRAGMENT));
        Run run = check(capture.file());

        assertOutcome(run, BOTH_IN_DOUBT, "lost-fragment");
        assertThat(holes(run.trace())).isEqualTo(3000);
        assertThat(Twins.warnings(run)).singleElement().asString().contains("too many connections to tell");
    }

    @Test
    void anSctpMessageComesInManyFragmentsLastFirst() {
        Sent request = Sent.request(0, A, SERVER, "c".repeat(4000));
        Capture capture = new SctpPackets(0, 4).send(List.of(request)).capture();
        Capture reversed = capture.slice(0, 2).edit(packets -> {
            for (int i = capture.size() - 2; i >= 2; i -= 2) {
                packets.add(capture.packets().get(i));
            }
        });

        assertThat(Run.events(reversed.file(), "--where", "sip.Method"))
                .extracting(message -> message.get("frame").asInt())
                .containsExactly(reversed.size());
    }

    @Test
    void allFloodsAtOnceFitInASmallHeap() throws IOException, InterruptedException {
        int hosts = 40_000;
        Capture capture = flooded(Capture.udp(messages()), 4 * hosts, i -> switch (i % 4) {
            case 0 -> segment(i / 4, SYN);
            case 1 -> segment(i / 4, AFTER_GAP);
            case 2 -> from(i / 4, LAST_FRAGMENT);
            default -> init(i / 4);
        });
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-Xmx256m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "check",
                        "--format=json",
                        "--trust-probe",
                        "-i",
                        TwoClients.RULE.toString(),
                        capture.file().toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String report = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Run run = new Run(process.waitFor(), report, "");

        assertThat(run.trace().get("error").isNull()).isTrue();
        assertThat(run.trace().get("packets").asInt()).isEqualTo(capture.size());
        assertThat(Twins.warnings(run)).noneMatch(warning -> warning.contains("memory ran short"));
        assertThat(holes(run.trace())).as("%s", run.trace().get("health")).isEqualTo(2L * hosts);
    }
}
