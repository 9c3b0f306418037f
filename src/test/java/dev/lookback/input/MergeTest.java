package dev.lookback.input;

import static dev.lookback.testing.Twins.*;
import static dev.lookback.testing.TwoClients.*;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.support.Times;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Pcapng;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.SctpPackets;
import dev.lookback.testing.Sent;
import dev.lookback.testing.TcpPackets;
import dev.lookback.testing.Twins;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeTest {
    private static final Capture WHOLE_TRACE = Capture.udp(CALLS);
    private static final Twins.View TWIN = view(WHOLE_TRACE.file());
    private static final Capture CLIENTS = Capture.udp(messages());

    @Test
    void aRotationInAnyOrderIsOneTraceAndFindingsNameFileAndFrame() {
        Path first = WHOLE_TRACE.slice(0, 8).file("ring.pcap");
        Path second = WHOLE_TRACE.slice(8, 15).file("ring.pcap1");
        Path third = WHOLE_TRACE.slice(15, CALLS.size()).file("ring.pcap2");
        JsonNode finding = Run.check("--merge", third, first, second)
                .invariant("sip.ack-follows-final")
                .at("/findings/0");

        assertThat(view("--merge", third, first, second)).isEqualTo(TWIN);
        assertThat(finding.get("file").asText()).isEqualTo(second.toString());
        assertThat(finding.get("frame").asInt()).isEqualTo(10 - 8);
    }

    @Test
    void formatsMayBeMixed() {
        String log = Run.of(
                        "events",
                        "--format",
                        "jsonl",
                        WHOLE_TRACE.slice(18, CALLS.size()).file())
                .out();
        List<Path> files = List.of(
                WHOLE_TRACE.slice(0, 4).file(),
                Pcapng.of(WHOLE_TRACE.slice(4, 9)).file(),
                pdml(WHOLE_TRACE.slice(9, 18).file()),
                Scratch.file("trace.jsonl", log));

        assertThat(view("--merge", files)).isEqualTo(TWIN);
    }

    @Test
    void aTcpMessageMaySpanTwoFiles() {
        Capture capture = TcpPackets.of(TcpPackets.resegmented(CALLS, 100, new Random(1)));

        assertThat(view(
                        "--merge",
                        capture.slice(0, 5).file("a1.pcap"),
                        capture.slice(5, capture.size()).file("a2.pcap")))
                .isEqualTo(view(TcpPackets.of(CALLS).file()));
    }

    @ParameterizedTest
    @CsvSource({
        "ring_00001_20250615150640.pcap, ring_00003_20250615150649.pcap, missing-file",
        "morning.pcap, noon.pcap, uncovered"
    })
    void aMissingFileIsAHole(String before, String after, String cause) {
        Run run = check(
                "--merge",
                CLIENTS.slice(0, 6).file(before),
                CLIENTS.slice(7, CLIENTS.size()).file(after));

        assertOutcome(run, BOTH_IN_DOUBT, cause);
        assertThat(warnings(run)).singleElement().asString().contains(before, after);
    }

    @Test
    void aSilenceBetweenConsecutiveFilesIsNoHole() {
        assertOutcome(
                check(
                        "--merge",
                        CLIENTS.slice(0, 7).file("r1.pcap"),
                        CLIENTS.slice(7, CLIENTS.size()).file("r2.pcap")),
                WHOLE);
    }

    @Test
    void theDropsInTheLastFileOfARotationMayBeFromAnyOfThem() {
        Path last = Scratch.file(
                "r2.pcapng",
                Pcapng.of(CLIENTS.slice(7, CLIENTS.size())).dropped(1).bytes());

        assertOutcome(check("--merge", CLIENTS.slice(0, 6).file("r1.pcap"), last), BOTH_IN_DOUBT, "drops");
    }

    @Test
    void twoProbesThatSeeTheSamePacketsOnDifferentClocks() {
        Path network = Scratch.file("network.xml", "<network><probe files=\"b.*\" offset=\"-1h\"/></network>");
        for (Capture capture : List.of(WHOLE_TRACE, TcpPackets.of(CALLS), SctpPackets.of(CALLS))) {
            Path a = capture.file("a.pcap");
            Path b = capture.map(packet -> packet.later(3600 * Times.SECOND + 30 * Times.MILLISECOND))
                    .file("b.pcap");
            Run merged = Run.check("--merge", "--network", network, "--from-start", "--to-end", a, b);
            Run alone = Run.check("--from-start", "--to-end", a);

            assertThat(Run.events("--merge", "--network", network, a, b)).hasSameSizeAs(Run.events(a));
            assertThat(merged.counts()).isEqualTo(alone.counts());
            assertThat(fates(merged)).containsEntry("duplicate", fates(alone).get("decoded"));
        }
    }

    @Test
    void timeThatAProbeDidNotCoverIsAHoleOnItsLinks() {
        Path network = Scratch.file("network.xml", """
                <network>
                  <node name="a" address="10.0.0.1"/> <node name="b" address="10.0.0.2"/> <node name="s" address="10.0.0.9"/>
                  <probe files="a.pcap"><link between="a s"/></probe>
                  <probe files="b.pcap"><link between="b s"/></probe>
                </network>""");
        Path a = CLIENTS.without(packet -> !packet.holds(A) || packet.time() > Sent.at(1000))
                .file("a.pcap");
        Path b = CLIENTS.without(packet -> !packet.holds(B)).file("b.pcap");

        assertOutcome(check("--merge", "--network", network, a, b), ONLY_A_IN_DOUBT, "uncovered");
    }
}
