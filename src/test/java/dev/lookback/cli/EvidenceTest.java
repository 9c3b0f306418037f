package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import dev.lookback.testing.SctpPackets;
import dev.lookback.testing.TcpPackets;
import dev.lookback.testing.Tools;
import dev.lookback.testing.Twins;
import dev.lookback.testing.Wire;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvidenceTest {
    private static final String ID = "sip.ack-follows-final";
    private static final Path FAULTY = Path.of("sample-traces/sip-faulty.pcap");

    @TempDir
    Path folder;

    private List<Path> written() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static List<Capture.Captured> halves(Capture.Captured packet) {
        int id = (int) (packet.time() / 1000 & 0xffff);
        int length = Wire.ipPayloadLength(packet.bytes());
        return List.of(
                packet.with(Wire.fragment(packet.bytes(), id, 0, 128)),
                packet.with(Wire.fragment(packet.bytes(), id, 128, length)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"udp", "fragments", "tcp", "sctp"})
    void holdsTheWholeSessionAndShowsTheFault(String carrier) throws IOException {
        Capture capture = switch (carrier) {
            case "fragments" ->
                Capture.of(Capture.RAW_IP, Twins.CALLS, sent -> sent.ip(Wire.UDP, 0, sent.udp()))
                        .flatMap(EvidenceTest::halves);
            case "tcp" -> TcpPackets.of(TcpPackets.resegmented(Twins.CALLS, 200, new Random(1)));
            case "sctp" -> new SctpPackets(0, 200).send(Twins.CALLS).capture();
            default -> Capture.udp(Twins.CALLS);
        };
        assertThat(Run.check(capture.file(), "--only", ID, "--evidence", folder).status())
                .isEqualTo(1);
        assertThat(written()).hasSize(1);
        Path evidence = written().get(0);

        String comment =
                Tools.text("tshark", "-r", evidence, "-Y", "frame.comment", "-T", "fields", "-e", "frame.comment");
        assertThat(comment).startsWith("FAIL " + ID).contains("§13.2.2.4");
        assertShows(evidence, comment);
        assertThat(call(evidence)).isEqualTo(call(capture.file())).hasLineCount(6);
        assertThat(Run.events(evidence).size()).isLessThan(carrier.equals("tcp") ? 13 : 7);
    }

    private static String call(Path capture) {
        return Tools.text(
                "tshark",
                "-r",
                capture,
                "-o",
                "sctp.reassembly:TRUE",
                "-Y",
                "sip.Call-ID == \"call-2@example.com\"",
                "-T",
                "fields",
                "-e",
                "frame.time_epoch",
                "-e",
                "sip.CSeq");
    }

    private static void assertShows(Path evidence, String comment) {
        List<String> flags =
                Stream.of("--from-start", "--to-end").filter(comment::contains).toList();
        assertThat(comment).contains("--only " + ID);
        assertThat(Run.check(evidence, "--only", ID, flags).failures()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdml", "jsonl"})
    void decodedInputGivesAnExcerptInItsFormat(String format) throws IOException {
        Path trace = format.equals("pdml")
                ? Twins.pdml(FAULTY)
                : Scratch.file(
                        "log", Run.of("events", "--format", "jsonl", FAULTY).out());
        assertThat(Run.check(trace, "--only", ID, "--evidence", folder).status())
                .isEqualTo(1);
        Path evidence = written().get(0);
        assertThat(evidence.toString()).endsWith("-frame10." + format);
        assertShows(evidence, Files.readString(evidence));
        assertThat(Run.events(evidence)).hasSize(6);
    }

    @Test
    void readsACompressedPipeAndMergedFiles() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            Files.copy(FAULTY, out);
        }
        Capture calls = Capture.udp(Twins.CALLS);
        assertThat(Run.withInput(packed.toByteArray(), "check", "-", "--only", ID, "--evidence", folder)
                        .status())
                .isEqualTo(1);
        assertThat(Run.check(
                                "--merge",
                                calls.slice(8, 24).file("b.pcap"),
                                calls.slice(0, 8).file("a.pcap"),
                                "--only",
                                ID,
                                "--evidence",
                                folder)
                        .status())
                .isEqualTo(1);
        assertThat(written())
                .containsExactly(
                        folder.resolve("b-" + ID + "-frame2.pcapng"),
                        folder.resolve("stdin-" + ID + "-frame10.pcapng"));
        for (Path evidence : written()) {
            assertThat(Run.events(evidence)).hasSize(6);
        }
    }

    @Test
    void namesAreSafeAndUniqueAndNeverAnInput() throws IOException {
        Capture calls = Capture.udp(Twins.CALLS);
        Path first = calls.file("a b.pcap");
        assertThat(Run.check(first, calls.file("a;b.pcap"), "--only", ID, "--evidence", folder)
                        .status())
                .isEqualTo(1);
        Path evidence = folder.resolve("a_b-" + ID + "-frame10.pcapng");
        assertThat(written()).containsExactlyInAnyOrder(evidence, folder.resolve("a_b-" + ID + "-frame10-2.pcapng"));
        Run again = Run.check(first, evidence, "--only", ID, "--evidence", folder);
        assertThat(again.status()).isEqualTo(2);
        assertThat(again.err()).contains("one of the inputs");
    }
}
