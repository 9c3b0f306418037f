package dev.lookback.probe;

import static dev.lookback.support.Times.MILLISECOND;
import static dev.lookback.support.Times.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.generate.flow.FlowCatalog;
import dev.lookback.testing.Capture;
import dev.lookback.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damages every generated flow as probes do. A flaw must cause no Fail, and must hide no fault that lies elsewhere. */
class ProbeFlawPropertiesTest {
    private static final int SESSIONS = 100;

    @TempDir
    Path folder;

    /** Checks captures as one batch, and gives their results in the same order. */
    private List<JsonNode> check(List<Capture> captures) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Capture capture : captures) {
            files.add(Files.write(folder.resolve((100 + files.size()) + ".pcap"), capture.pcap()));
        }
        List<JsonNode> traces = new ArrayList<>();
        Run.of("check", files, "--format", "json", "--max-findings", 1)
                .json()
                .get("traces")
                .forEach(traces::add);
        return traces;
    }

    private static Map<String, Long> counts(JsonNode trace, String... verdicts) {
        Map<String, Long> counts = new TreeMap<>();
        for (JsonNode invariant : trace.get("invariants")) {
            long count = Stream.of(verdicts)
                    .mapToLong(verdict -> invariant.get(verdict).asLong())
                    .sum();
            if (count > 0) {
                counts.put(invariant.get("id").asText(), count);
            }
        }
        return counts;
    }

    private static long inconclusives(JsonNode trace) {
        return counts(trace, "inconclusive").values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    @Test
    void fewerThanTwoPercentOfDamagedCapturesFail() throws IOException {
        List<ProbeFlaw> flaws = ProbeFlaw.all();
        List<String> failing = new ArrayList<>();
        List<String> unnamed = new ArrayList<>();
        int results = 0;
        for (String flow : FlowCatalog.all().keySet()) {
            Capture clean = ProbeFlaw.generated(List.of(flow), SESSIONS);
            Capture besideSctp = flow.endsWith("-ansi") || flow.equals("e2ap")
                    ? clean
                    : ProbeFlaw.generated(List.of(flow, "e2ap"), SESSIONS);
            List<Capture> captures = new ArrayList<>();
            flaws.forEach(flaw -> captures.add(flaw.damage().apply(flaw.kind().equals("loss") ? besideSctp : clean)));
            captures.add(clean);
            List<JsonNode> traces = check(captures);
            JsonNode ofClean = traces.get(flaws.size());
            assertThat(ofClean.get("warnings")).as(flow).isEmpty();
            for (int i = 0; i < flaws.size(); i++, results++) {
                JsonNode trace = traces.get(i);
                String health =
                        trace.get("warnings") + " " + trace.get("health").get("holes");
                if (!counts(trace, "fail").isEmpty()) {
                    failing.add(flow + ", " + flaws.get(i) + ": " + counts(trace, "fail"));
                } else if (!Pattern.compile(flaws.get(i).named())
                                .matcher(health)
                                .find()
                        // A flaw that leaves no evidence must also have cost no verdict.
                        && inconclusives(trace) > inconclusives(ofClean)) {
                    unnamed.add(flow + ", " + flaws.get(i) + ": " + health);
                }
            }
        }
        assertThat(failing).hasSizeLessThan((int) Math.ceil(0.02 * results));
        assertThat(unnamed).isEmpty();
    }

    private static Capture faulty(String flow) throws IOException {
        List<String> kinds = List.of("element-missing", "bad-content", "lost", "late", "wrong-id");
        return ProbeFlaw.generated(
                List.of(flow),
                SESSIONS,
                "--fault-rate",
                0.3,
                kinds.stream().map(kind -> "--fault=" + kind).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sip", "sip-tcp", "gtpv2", "pfcp", "diameter", "ngap", "isup"})
    void faultsAwayFromAFlawAreStillFound(String flow) throws IOException {
        Capture faulty = faulty(flow);
        // Other traffic, long after all windows of the first have closed.
        Capture later =
                ProbeFlaw.generated(List.of("wimax", "e2ap"), SESSIONS).map(packet -> packet.later(7200 * SECOND));
        Map<String, Capture> damaged = new LinkedHashMap<>();
        damaged.put("none", faulty.edit(packets -> packets.addAll(later.packets())));
        for (ProbeFlaw flaw : ProbeFlaw.all()) {
            damaged.put(
                    flaw + " later",
                    faulty.edit(
                            packets -> packets.addAll(flaw.damage().apply(later).packets())));
        }
        // A flaw that is repaired hides nothing, even among the faults.
        for (ProbeFlaw flaw : List.of(
                ProbeFlaw.nat(0), ProbeFlaw.twoClocks(-20 * MILLISECOND, false), ProbeFlaw.step(-30 * MILLISECOND))) {
            damaged.put(flaw.toString(), flaw.damage().apply(faulty).edit(packets -> packets.addAll(later.packets())));
        }
        Iterator<JsonNode> traces = check(List.copyOf(damaged.values())).iterator();
        Map<String, Map<String, Long>> found = new LinkedHashMap<>();
        damaged.keySet().forEach(flaw -> found.put(flaw, counts(traces.next(), "fail")));
        assertThat(found.get("none")).isNotEmpty();
        assertThat(found)
                .allSatisfy((flaw, failures) -> assertThat(failures).as(flaw).containsAllEntriesOf(found.get("none")));
    }
}
