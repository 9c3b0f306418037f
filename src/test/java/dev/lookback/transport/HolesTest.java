package dev.lookback.transport;

import static dev.lookback.testing.Twins.*;
import static dev.lookback.testing.TwoClients.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.support.Times;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Capture.Captured;
import dev.lookback.testing.Pcapng;
import dev.lookback.testing.Run;
import dev.lookback.testing.SctpPackets;
import dev.lookback.testing.Sent;
import dev.lookback.testing.TcpPackets;
import dev.lookback.testing.Tunnel;
import dev.lookback.testing.TwoClients;
import dev.lookback.testing.Wire;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HolesTest {
    private static final Capture UDP = Capture.udp(messages());
    private static final Capture TCP = TcpPackets.of(messages());
    private static final Capture SCTP = SctpPackets.of(messages());

    /** The capture, and what tshark makes of it, give the same verdicts and holes. */
    private static void assertBothWays(Path file, String counts, String... holes) {
        assertOutcome(check(file), counts, holes);
        assertOutcome(check(file, "--tshark"), counts, holes);
    }

    private static Capture changeAnswer(Capture capture, Function<Captured, List<Captured>> change) {
        return capture.flatMap(packet -> isAnswer(packet) ? change.apply(packet) : List.of(packet));
    }

    @Test
    void aDatagramThatLeftNoSignIsNoHole() {
        assertOutcome(check(UDP.file()), WHOLE);
        assertOutcome(check(UDP.without(TwoClients::isAnswer).file()), "0/2/0");
    }

    @Test
    void aTcpGapConcernsOnlyItsConnection() {
        assertBothWays(TCP.without(TwoClients::isAnswer).file(), ONLY_A_IN_DOUBT, "tcp-gap");
    }

    @Test
    void anSctpGapConcernsOnlyItsAssociation() {
        assertBothWays(SCTP.without(TwoClients::isAnswer).file(), ONLY_A_IN_DOUBT, "sctp-gap");
    }

    @Test
    void aGapThatARetransmissionFillsIsNoHole() {
        List<Sent> all = new ArrayList<>(messages());
        all.add(7, Sent.request(1200, SERVER, A, "overtaking"));

        for (Capture capture : List.of(TcpPackets.of(all), SctpPackets.of(all))) {

            assertBothWays(
                    changeAnswer(capture, packet -> List.of(packet.later(Times.SECOND)))
                            .sorted()
                            .file(),
                    WHOLE);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 128", "128, 200"})
    void aLostFragment(int from, int to) {
        Capture capture =
                changeAnswer(UDP, packet -> List.of(packet.with(Wire.fragment(packet.bytes(), 99, from, to))));

        assertBothWays(capture.file(), ONLY_A_IN_DOUBT, "lost-fragment");
    }

    @ParameterizedTest
    @ValueSource(ints = {24, 28, 33})
    void aPacketCutBeforeItsMessageIsKnown(int length) {
        Path file = changeAnswer(UDP, packet -> List.of(packet.snapped(length))).file();

        assertBothWays(file, ONLY_A_IN_DOUBT, "snap-length");
    }

    @Test
    void aMessageCutBeforeTheKeyIsInDoubt() {
        Path file = changeAnswer(UDP, packet -> List.of(packet.snapped(80))).file();

        assertBothWays(file, ONLY_A_IN_DOUBT);
        assertThat(fates(check(file))).isEqualTo(Map.of("decoded", UDP.size() - 1, "truncated", 1));
    }

    @Test
    void aSegmentCutBeforeTheKeyIsInDoubt() {
        Path file = changeAnswer(TCP, packet -> List.of(packet.snapped(90))).file();

        assertBothWays(file, ONLY_A_IN_DOUBT, "snap-length");
    }

    @Test
    void aStreamThatEndsInAMessage() {
        List<Sent> segments = new ArrayList<>(messages().subList(0, 7));
        segments.set(6, segments.get(6).withText(segments.get(6).latin1().substring(0, 100)));
        segments.add(Sent.request(9000, B, SERVER, "last"));

        assertBothWays(new TcpPackets(1000).send(segments).capture().file(), ONLY_A_IN_DOUBT, "incomplete");
    }

    @Test
    void aMessageThatCannotBeDecoded() {
        Capture capture = changeAnswer(UDP, packet -> {
            byte[] garbled = packet.bytes().clone();
            garbled[28] = 0;
            return List.of(packet.with(garbled));
        });

        assertBothWays(capture.file(), ONLY_A_IN_DOUBT, "undecodable");
    }

    @Test
    void encryptedTrafficIsCountedWithAHint() {
        byte[] noise = new byte[64];
        new Random(1).nextBytes(noise);
        Sent record = Sent.request(1100, SERVER, A, "")
                .withPorts(5061, 40000)
                .withBytes(Wire.join(Wire.hex("17 0303 0040"), noise));
        Capture esp = changeAnswer(UDP, packet -> List.of(packet.with(record.ip(50, 1, noise))));
        Capture tls = UDP.without(TwoClients::isAnswer)
                .edit(packets -> packets.addAll(TcpPackets.of(List.of(record)).packets()))
                .sorted();

        for (Capture capture : List.of(esp, tls)) {
            assertBothWays(capture.file(), ONLY_A_IN_DOUBT, "encrypted");
            assertThat(Run.of("check", capture.file()).out()).contains("encrypted 1 packet", "--tshark");
        }
    }

    @Test
    void dropsThatAPacketRecordTellsOf() {
        Pcapng file = new Pcapng().section().describe(Capture.RAW_IP);
        for (Captured packet : UDP.without(TwoClients::isAnswer).packets()) {
            file.packet(
                    packet,
                    Pcapng.option(4, Pcapng.u64(packet.holds("last-" + A) && packet.holds("OPTIONS sip") ? 1 : 0)));
        }

        assertBothWays(file.file(), BOTH_IN_DOUBT, "drops");
    }

    @Test
    void dropsAtTheEndOfALongTraceReachBackToItsStart() {
        List<Sent> all = new ArrayList<>(messages());
        IntStream.range(0, 5000).forEach(i -> all.add(Sent.request(10_000 + i, "10.0.0.3", SERVER, "more-" + i)));
        Capture capture = Capture.udp(all).without(TwoClients::isAnswer);

        assertOutcome(check(Pcapng.of(capture).dropped(0).file()), "0/2/0");
        assertOutcome(check(Pcapng.of(capture).dropped(1).file()), BOTH_IN_DOUBT, "drops");
        assertBothWays(Pcapng.of(UDP.without(TwoClients::isAnswer)).dropped(1).file(), BOTH_IN_DOUBT, "drops");
        assertOutcome(
                Run.withInput(
                        Pcapng.of(capture).dropped(1).bytes(),
                        "check",
                        "--format",
                        "json",
                        "-i",
                        RULE,
                        "--trust-probe",
                        "-"),
                BOTH_IN_DOUBT,
                "drops");
    }

    @Test
    void aStepOfTheClock() {
        Path file = UDP.without(TwoClients::isAnswer)
                .map(packet -> packet.time() > Sent.at(1000) ? packet.later(-3600 * Times.SECOND) : packet)
                .file();

        assertBothWays(file, BOTH_IN_DOUBT, "clock-step");
        assertThat(warnings(check(file))).singleElement().asString().contains("steps back", "frame 7");
    }

    @Test
    void aMessageOverTheLimitOfAStream() {
        List<Sent> segments = new ArrayList<>(messages());
        segments.set(6, segments.get(6).withText(segments.get(6).latin1().replace("Length: 0", "Length: 999999999")));

        assertThat(check(TcpPackets.of(segments).file()).counts()).containsEntry("x", ONLY_A_IN_DOUBT);
        assertThat(holes(check(TcpPackets.of(segments).file()))).contains("limit");
    }

    @Test
    void tunnelsNestedOverTheLimit() {
        Capture capture = changeAnswer(
                UDP,
                packet -> List.of(packet.with(Stream.iterate(packet.bytes(), Tunnel.IP_IN_IP::wrap)
                        .skip(1000)
                        .findFirst()
                        .orElseThrow())));

        assertOutcome(check(capture.file()), BOTH_IN_DOUBT, "limit");
    }

    @Test
    void fragmentsOverTheMemoryLimit() {
        byte[] large = Wire.ip("10.0.0.3", "10.0.0.4", Wire.UDP, 0, new byte[65_000]);
        Capture capture = UDP.edit(packets -> IntStream.range(0, 400)
                .forEach(id -> packets.add(new Captured(Sent.at(9200), Wire.fragment(large, id, 8, 65_000)))));
        Run run = check(capture.file());

        assertOutcome(run, WHOLE, "limit", "lost-fragment");
        assertThat(fates(run)).isEqualTo(Map.of("decoded", UDP.size(), "undecoded", 400));
    }
}
