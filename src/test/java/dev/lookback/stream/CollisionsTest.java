package dev.lookback.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.event.Envelope;
import dev.lookback.support.Bytes;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.SctpPackets;
import dev.lookback.testing.Sent;
import dev.lookback.testing.Twins;
import dev.lookback.testing.Wire;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.junit.jupiter.api.Test;

/** Different messages are never taken for copies or retransmissions, even if they are made to share a weak digest. */
class CollisionsTest {
    /** These have the same CRC-32 and CRC-32C, so any two texts that differ only in them do too. */
    private static final String ONE = "a".repeat(66);

    private static final String OTHER = "caaaccacaaccacccaccaaacacccaacaaacaacaacccaccacaacccaccacacccaccca";

    private static Sent request(long millisecond, String callId) {
        return Sent.request(millisecond, "10.0.0.1", "10.0.0.2", callId);
    }

    /** The third is a true copy of the first. */
    private static final List<Sent> REQUESTS = List.of(request(0, ONE), request(1, OTHER), request(2, ONE));

    private static byte[] datagram(Sent sent) {
        return sent.ip(Wire.UDP, 7, Wire.udp(5060, 5060, sent.bytes()));
    }

    private static List<Integer> frames(Path trace, String filter, Object... options) {
        return Run.events(trace, "--where", filter, List.of(options)).stream()
                .map(event -> event.get("frame").asInt())
                .toList();
    }

    @Test
    void theRequestsShareBothChecksums() {
        for (Checksum checksum : List.of(new CRC32(), new CRC32C())) {
            checksum.update(REQUESTS.get(0).bytes());
            long first = checksum.getValue();
            checksum.reset();
            checksum.update(REQUESTS.get(1).bytes());
            assertThat(checksum.getValue()).isEqualTo(first);
        }
    }

    @Test
    void onlyATrueCopyOfADatagramIsDropped() {
        Path capture =
                Capture.of(Capture.RAW_IP, REQUESTS, CollisionsTest::datagram).file();
        assertThat(frames(capture, "sip.Method")).containsExactly(1, 2);
        assertThat(frames(Twins.pdml(capture), "sip.Method")).containsExactly(1, 2);
    }

    @Test
    void fragmentsThatCollideAreBothKept() {
        // The first fragments collide, and the last ones differ in the CSeq.
        Sent second = REQUESTS.get(1).withText(REQUESTS.get(1).latin1().replace("CSeq: 1", "CSeq: 2"));
        Capture capture = Capture.of(Capture.RAW_IP, List.of(REQUESTS.get(0), second), CollisionsTest::datagram)
                .flatMap(packet -> List.of(
                        packet.with(Wire.fragment(packet.bytes(), 7, 0, 168)),
                        packet.with(Wire.fragment(packet.bytes(), 7, 168, Wire.ipPayloadLength(packet.bytes())))));
        assertThat(frames(capture.file(), "sip.Method")).containsExactly(2, 4);
    }

    @Test
    void chunksWithOneTsnThatCollideAreBothKept() {
        Capture.Captured other = SctpPackets.of(List.of(request(0, OTHER)))
                .without(packet -> !packet.holds(OTHER))
                .packets()
                .get(0);
        Capture capture = SctpPackets.of(List.of(request(0, ONE)))
                .flatMap(packet -> packet.holds(ONE) ? List.of(packet, packet.with(other.bytes())) : List.of(packet));
        assertThat(frames(capture.file(), "sip.Method")).hasSize(2);
    }

    @Test
    void pdmlFieldsThatCollideAreBothKept() {
        String packet = """
                <packet><proto name="frame"><field name="frame.time_epoch" show="1750000000.00%d"/></proto>
                <proto name="udp"><field name="udp.srcport" show="1"/><field name="udp.dstport" show="2"/></proto>
                <proto name="ping"><field name="ping.id" show="%s"/></proto></packet>
                """;
        String pdml = "<pdml>" + packet.formatted(1, "Aa") + packet.formatted(2, "BB") + packet.formatted(3, "Aa")
                + "</pdml>";
        assertThat(frames(Scratch.file("pings.pdml", pdml), "ping.id", "--protocol", "ping"))
                .containsExactly(1, 2);
    }

    @Test
    void callIdsThatShareTheDigestOfTheirValueAreNoRepeats() {
        String one = "call0001abcdefgh";
        Sent first = request(0, one);
        Sent other = first.withText(first.latin1().replace("Call-ID: " + one, "Call-ID: c0036100iZrFtR3o"));
        Capture capture = Capture.udp(List.of(first, other.withTime(Sent.at(500)), first.withTime(Sent.at(1000))));
        assertThat(frames(capture.file(), "msg.repeat == 1")).containsExactly(3);
    }

    @Test
    void loggedMessagesThatCollideAreNoRepeats() {
        // "Aa" and "BB" have the same String.hashCode.
        String lines = String.join(
                "",
                Stream.of("Aa Aa " + ONE, "BB Aa " + ONE, "Aa BB " + ONE, "Aa Aa " + OTHER, "Aa Aa " + ONE)
                        .map(line -> """
                        {"time": 1750000000, "protocol": "gtpv2", "name": "%s", "src": "%s", "dst": "b", "note": "%s"}
                        """.formatted((Object[]) line.split(" ", -1)))
                        .toList());
        assertThat(frames(Scratch.file("log.jsonl", lines), "msg.repeat == 1")).containsExactly(5);
    }

    @Test
    void aCopyIsFoundAmongManyDatagramsAndKeptPastTheMemoryLimit() {
        DuplicatePacketDetector detector =
                new DuplicatePacketDetector(new TraceClock(), new NatDetector(new HealthCounter()), false);
        Envelope packet = new Envelope();
        for (int i = 0; i < 20_000; i++) {
            assertThat(isDuplicate(detector, packet, i)).isFalse();
            assertThat(isDuplicate(detector, packet, Math.max(0, i - 2000))).isTrue();
        }
        assertThat(isDuplicate(detector, packet, 0)).isFalse();
    }

    @Test
    void copiesAreFoundInABusyCaptureWhoseInterfacesAreWrittenInTurns() {
        TraceClock clock = new TraceClock();
        DuplicatePacketDetector detector =
                new DuplicatePacketDetector(clock, new NatDetector(new HealthCounter()), false);
        Envelope packet = new Envelope();
        // Each interface sees 1,000 packets a second, and a quarter of a second of each is written at a time.
        for (int i = 0; i < 10_000; i++) {
            int number = i / 500 * 250 + i % 250;
            packet.ordinal = i;
            packet.clock = clock.tick(Sent.at(number), packet);
            assertThat(isDuplicate(detector, packet, number)).as("packet %d", i).isEqualTo(i % 500 >= 250);
        }
    }

    private static boolean isDuplicate(DuplicatePacketDetector detector, Envelope packet, int number) {
        byte[] payload = Bytes.of(number + "x".repeat(1000));
        return detector.isDuplicate(packet, Envelope.ABSENT, payload, 0, payload.length);
    }
}
