package dev.lookback.generate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.generate.flow.FlowCatalog;
import dev.lookback.testing.Run;
import dev.lookback.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the packs to the ground truth of generated captures, and the manual's table of detection to the packs. */
class PlantedFaultsTest {
    private static final List<String> POC = List.of(
            "-i", "sip", "-i", "poc", "--iut", "10.0.0.1", "--param", "conference=sip:conference@poc.example.com");

    private record Truth(String kind, boolean mandatory, List<String> frames) {
        static Truth of(JsonNode line) {
            List<String> frames = new ArrayList<>();
            line.get("frames").forEach(frame -> frames.add(frame.asText()));
            return new Truth(line.get("fault").asText(), line.get("mandatory").asBoolean(), frames);
        }

        boolean is(FaultKind fault) {
            return kind.equals(fault.id());
        }

        boolean isFound(Set<String> failed) {
            return frames.stream().anyMatch(failed::contains);
        }
    }

    @TempDir
    Path folder;

    static Set<String> flows() {
        return FlowCatalog.all().keySet();
    }

    private Path generate(List<String> flows, Object... options) {
        Path capture = folder.resolve("generated.pcap");
        Run run = Run.of("generate", flows, "-o", capture, List.of(options));
        assertThat(run.status()).as(run.err()).isZero();
        return capture;
    }

    @ParameterizedTest
    @MethodSource("flows")
    void failuresAreWhereTheFaultsAre(String flow) throws IOException {
        Path truth = folder.resolve("truth.jsonl");
        Path capture = generate(List.of(flow), "--sessions", 400, "--fault-rate", 0.6, "--truth", truth);
        List<Truth> faults = Files.readAllLines(truth).stream()
                .map(Run::parse)
                .map(Truth::of)
                .toList();
        List<String> failures = Run.check(capture, "--from-start", "--to-end", flow.equals("poc") ? POC : List.of())
                .failures();
        Set<String> failed = failures.stream().map(PlantedFaultsTest::frame).collect(Collectors.toSet());
        Set<String> touched =
                faults.stream().flatMap(fault -> fault.frames().stream()).collect(Collectors.toSet());

        assertThat(failures)
                .isNotEmpty()
                .filteredOn(failure -> !touched.contains(frame(failure)))
                .as(flow + ": failures in untouched sessions")
                .isEmpty();
        assertThat(faults)
                .filteredOn(fault ->
                        fault.mandatory() && (fault.is(FaultKind.ELEMENT_MISSING) || fault.is(FaultKind.BAD_CONTENT)))
                .allMatch(fault -> fault.isFound(failed), flow + ": a lost or spoilt mandatory element is found");
        String row = row(flow, faults, failed);
        assertThat(Files.readAllLines(Path.of("docs/generate.md")).contains(row))
                .as("docs/generate.md should have the row%n%s%n", row)
                .isTrue();
    }

    private static String frame(String failure) {
        return failure.substring(failure.indexOf('@') + 1);
    }

    /** A column for each kind of fault, and two for missing elements: mandatory ones, then others. */
    private static String row(String flow, List<Truth> faults, Set<String> failed) {
        return Stream.of(FaultKind.values())
                .<Predicate<Truth>>flatMap(kind -> kind == FaultKind.ELEMENT_MISSING
                        ? Stream.of(one -> one.is(kind) && one.mandatory(), one -> one.is(kind) && !one.mandatory())
                        : Stream.of(one -> one.is(kind)))
                .map(column -> faults.stream().filter(column).toList())
                .map(planted -> planted.isEmpty()
                        ? "–"
                        : planted.stream().filter(one -> one.isFound(failed)).count() + "/" + planted.size())
                .collect(Collectors.joining(" | ", "| `" + flow + "` | ", " |"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ITU", "ANSI"})
    void tsharkFindsNothingMalformedWithoutFaults(String standard) {
        List<String> flows = flows().stream()
                .filter(flow -> flow.endsWith("-ansi") == standard.equals("ANSI"))
                .toList();
        Path capture = generate(flows, "--sessions", 60 * flows.size());
        List<String> packets = Tools.text(
                        "tshark",
                        "-n",
                        "-r",
                        capture,
                        "-d",
                        "sctp.port==36421,e2ap",
                        "-o",
                        "mtp3.standard:" + standard,
                        "-T",
                        "fields",
                        "-e",
                        "frame.protocols",
                        "-e",
                        "_ws.malformed")
                .lines()
                .toList();

        assertThat(packets).isNotEmpty();
        assertThat(packets.stream().distinct())
                .allMatch(line -> line.endsWith("\t"), "not malformed")
                .noneMatch(line -> line.matches(".*:(udp|tcp|sctp):data\t"));
    }
}
