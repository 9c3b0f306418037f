package dev.lookback.input.pdml;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lookback.testing.HexCapture;
import dev.lookback.testing.Outside;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.SctpPackets;
import dev.lookback.testing.Sent;
import dev.lookback.testing.TcpPackets;
import dev.lookback.testing.Tools;
import dev.lookback.testing.Twins;
import dev.lookback.testing.Wire;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A capture and its PDML give the same messages and verdicts, for every bundled protocol. */
class ParityTest {
    /** Wireshark shows only a part of the malformed messages in these. */
    private static final Set<String> PARTLY_SHOWN = Set.of("m3ua-asp-up-tcap.pcap");

    private static final String S1_SETUP_FAILURE = "401100080000010002400145";

    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("sample-traces"))) {
            return files.filter(file -> file.toString().contains(".pcap"))
                    .sorted()
                    .toList();
        }
    }

    static List<Path> outside() throws IOException {
        List<Path> files = new ArrayList<>();
        for (String folder : List.of("diameter", "gtpv2", "pfcp", "ran", "ss7")) {
            files.addAll(Outside.files("captures/" + folder));
        }
        if (Files.isDirectory(Outside.path("mobile-captures"))) {
            Outside.files("mobile-captures").stream()
                    .filter(file -> file.toString().contains(".pcap"))
                    .forEach(files::add);
        }
        return files;
    }

    private static Path pdml(Path capture) {
        String standard = capture.getFileName().toString().contains("ansi") ? "ANSI" : "ITU";
        return Scratch.file(
                "trace.pdml",
                Tools.bytes("tshark", "-n", "-r", capture, "-T", "pdml", "-o", "mtp3.standard:" + standard));
    }

    private static List<JsonNode> messages(Object... arguments) {
        List<JsonNode> messages = Run.events(arguments);
        messages.forEach(message -> ((ObjectNode) message).remove("file"));
        return messages;
    }

    private static void assertSame(Path capture, Path pdml) {
        Run expected = Run.check(capture);
        if (Twins.holes(expected).contains("drops")) {
            // Saved PDML has no drop counts, so it is held to a copy of the capture in a format that has none either.
            assertSame(Scratch.file("trace.pcap", Tools.bytes("editcap", "-F", "nsecpcap", capture, "-")), pdml);
            return;
        }
        assertThat(messages(pdml)).isNotEmpty().isEqualTo(messages(capture));
        Run actual = Run.check(pdml);
        assertThat(actual.failures()).isEqualTo(expected.failures());
        assertThat(actual.counts()).isEqualTo(expected.counts());
        assertThat(Twins.holes(actual)).isEqualTo(Twins.holes(expected));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everySampleIsTheSameAsPdml(Path capture) {
        assertSame(capture, pdml(capture));
    }

    @ParameterizedTest
    @MethodSource("outside")
    @EnabledIfSystemProperty(named = Outside.PROPERTY, matches = ".+")
    void publicCapturesAreTheSameAsPdml(Path capture) {
        Path pdml = pdml(capture);
        if (PARTLY_SHOWN.contains(capture.getFileName().toString())) {
            assertThat(Run.check(pdml).findings("inconclusive")).isNotEmpty();
            assertThat(Run.check(pdml).failures()).isSubsetOf(Run.check(capture).failures());
        } else {
            assertSame(capture, pdml);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"isup-calls-ansi.pcap", "mtp3-management-ansi.pcap", "tcap-dialogues-ansi.pcap"})
    void ansiThatWiresharkTookForItuFailsNothing(String sample) {
        Run run = Run.check(Twins.pdml(Path.of("sample-traces", sample)), "--from-start", "--to-end");
        assertThat(run.failures()).isEmpty();
    }

    @Test
    void bytesAfterAMessageDoNotCutItShort() {
        Path capture = SctpPackets.of(List.of(sent(0, 36412, S1_SETUP_FAILURE + "00".repeat(20))))
                .file();
        assertSame(capture, pdml(capture));
    }

    @Test
    void aPrivateLinkTypeIsReadThoughWiresharkShowsOnlyData() {
        Path capture = HexCapture.of(150, S1_SETUP_FAILURE);
        assertSame(capture, pdml(capture));
    }

    @Test
    void aBodyThatWiresharkCallsMediaIsNoRtpStream() {
        Sent request = sent(0, 80, "").withText("GET /nausf-auth/v1/x HTTP/1.1\r\nHost: a\r\n\r\n");
        Sent response = request.reversed()
                .withTime(Sent.at(1))
                .withText("HTTP/1.1 200 OK\r\nContent-Type: application/3gppHal+json\r\nContent-Length: 2\r\n\r\n{}");
        Path capture = TcpPackets.of(List.of(request, response)).file();
        assertSame(capture, pdml(capture));
    }

    private static Sent sent(int millisecond, int port, String hex) {
        return new Sent(Sent.at(millisecond), "10.0.0.1", 40_000, "10.0.0.2", port, "").withBytes(Wire.hex(hex));
    }

    @Test
    void tsharkIsToldTheVariant() {
        Tools.need("tshark");
        String capture = "sample-traces/tcap-dialogues-ansi.pcap";
        assertThat(messages(capture, "--tshark", "--variant", "ansi")).isEqualTo(messages(capture));
    }

    @Test
    void bytesThatNoFieldShowsAreNotMadeUp() throws IOException {
        String pdml = Files.readString(pdml(Path.of("sample-traces/s1ap-attach.pcap")));
        String withoutElements = pdml.replaceAll(
                "(<field [^>]*size=\"([5-9]|\\d\\d+)\"[^>]*pos=\"(6[2-9]|[7-9]\\d)\".*) value=\"\\w*\"", "$1");
        Run run = Run.check(Scratch.file("trace.pdml", withoutElements), "--from-start");
        assertThat(run.failures()).isEmpty();
        assertThat(run.findings("inconclusive")).anyMatch(finding -> finding.startsWith("s1ap.has-mandatory-ies"));
    }
}
