package dev.lookback.input.pdml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.SctpPackets;
import dev.lookback.testing.TcpPackets;
import dev.lookback.testing.Tools;
import dev.lookback.testing.Tunnel;
import dev.lookback.testing.Twins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** tshark's JSON and EK give the messages and failures of their capture. */
class TsharkJsonTest {
    private static Path export(Path capture, String options) {
        return Scratch.file("export.txt", Tools.bytes("tshark", "-n", "-r", capture, List.of(options.split(" "))));
    }

    private static void assertSame(Path capture, Path export) {
        assertThat(Run.events(export)).isNotEmpty().isEqualTo(Run.events(capture));
        assertThat(Run.check(export).counts()).isEqualTo(Run.check(capture).counts());
    }

    @ParameterizedTest
    @CsvSource({
        "sip-faulty.pcap, -T json",
        "sip-faulty.pcap, -T ek",
        "gtpv2-generated.pcap, -T json --no-duplicate-keys",
        "ngap-registration.pcap, -T ek -x",
        "isup-calls.pcap, -T json -x",
        "mtp2-link.pcap, -T json -x"
    })
    void anExportIsTheSameAsItsCapture(String sample, String options) {
        Path capture = Path.of("sample-traces", sample);
        assertSame(capture, export(capture, options));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-T json", "-T ek"})
    void segmentsBundlesAndTunnelsKeepTheirOrder(String options) {
        Capture segments = TcpPackets.of(TcpPackets.resegmented(Twins.CALLS, 700, new Random(1)));
        Capture chunks = new SctpPackets(0, 1400).send(Twins.CALLS).capture();
        Capture tunnelled = Capture.udp(Twins.CALLS).over(Capture.RAW_IP, Tunnel.VXLAN::wrap);

        for (Capture capture : List.of(segments, chunks, tunnelled)) {
            Path file = capture.file();
            assertThat(Run.events(export(file, options), "--protocol", "sip"))
                    .hasSameSizeAs(Twins.CALLS)
                    .isEqualTo(Run.events(file, "--protocol", "sip"));
        }
    }

    @ParameterizedTest
    @CsvSource({"s1ap-attach.pcap, -T json", "tcap-dialogues.pcap, -T ek", "isup-calls.pcap, -T json"})
    void messagesWithoutTheirBytesFailNothing(String sample, String options) {
        Run run = Run.check(export(Path.of("sample-traces", sample), options), "--from-start", "--to-end");

        assertThat(run.failures()).isEmpty();
        assertThat(Twins.warnings(run)).anyMatch(warning -> warning.contains("add -x"));
    }

    @Test
    void sctpFragmentsAreReadFromTheirBytes() {
        Path capture = new SctpPackets(0, 200).send(Twins.CALLS).capture().file();
        assertThat(Run.events(export(capture, "-T ek -x -o sctp.reassembly:TRUE")))
                .isEqualTo(Run.events(capture));
    }

    @Test
    void anyOfWiresharksFieldsCanBeRead() {
        for (String options : List.of("-T json -c 1", "-T ek -c 1")) {
            Path export = export(Path.of("sample-traces/sip-call.pcap"), options);
            assertThat(Run.events(export, "-e", "eth.type")
                            .get(0)
                            .get("fields")
                            .get("eth.type")
                            .toString())
                    .isEqualTo("[2048]");
        }
    }

    @Test
    void damageIsToldFromAnEarlyEnd() throws IOException {
        Path capture = Path.of("sample-traces/sip-call.pcap");
        String json = Files.readString(export(capture, "-T json"));
        int last = json.lastIndexOf("\"udp\"");
        Run cut = Run.check(Scratch.file("cut.json", json.substring(0, last)));
        Run corrupt = Run.check(Scratch.file("bad.json", json.substring(0, last) + "?" + json.substring(last)));

        assertThat(List.of(cut.status(), corrupt.status())).containsExactly(0, 3);
        assertThat(corrupt.err()).contains("cannot be read past line");
        assertThat(Run.check(export(capture, "-T json -e sip.Method")).err()).contains("without -e");
    }

    @Test
    void evidenceShowsTheFailureAgain(@TempDir Path folder) throws IOException {
        Path export = export(Path.of("sample-traces/sip-faulty.pcap"), "-T ek");
        Run.check(export, "--only", "sip.cseq-above-initial", "--evidence", folder);

        try (Stream<Path> files = Files.list(folder)) {
            assertThat(Run.check(files.findFirst().orElseThrow()).failures())
                    .containsExactly("sip.cseq-above-initial@17");
        }
    }
}
