package dev.lookback.input.pdml;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lookback.testing.Outside;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.Tools;
import dev.lookback.testing.Twins;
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
    private static final Set<String> PARTLY_SHOWN = Set.of("f1ap-setup-response.pcapng", "m3ua-asp-up-tcap.pcap");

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
        assertThat(messages(pdml)).isNotEmpty().isEqualTo(messages(capture));
        Run expected = Run.check(capture);
        Run actual = Run.check(pdml);
        assertThat(actual.failures()).containsAll(expected.failures());
        // Saved PDML has no drop counts, so it may fail what the drops leave inconclusive.
        if (!Twins.holes(expected).contains("drops")) {
            assertThat(actual.failures()).isEqualTo(expected.failures());
            assertThat(actual.counts()).isEqualTo(expected.counts());
            assertThat(Twins.holes(actual)).isEqualTo(Twins.holes(expected));
        }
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
