package dev.lookback.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.engine.EngineOptions;
import dev.lookback.invariant.Settings;
import dev.lookback.protocol.Catalog;
import dev.lookback.testing.Run;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExcerptsTest {
    /** The generator knows which frames it wrote for each of its interleaved sessions. */
    @ParameterizedTest
    @ValueSource(strings = {"sip", "gtpv2", "pfcp", "ngap", "s1ap", "f1ap", "isup", "tcap", "wimax"})
    void anExcerptIsItsSessionAndNoOther(String flow, @TempDir Path directory) throws IOException {
        Path trace = directory.resolve("trace.pcap");
        Path truth = directory.resolve("truth.jsonl");
        Run.of(
                "generate",
                flow,
                "-o",
                trace,
                "--truth",
                truth,
                "--sessions",
                40,
                "--rate",
                100,
                "--fault-rate",
                0.5,
                "--fault",
                "late",
                "--fault",
                "reordered");
        InputOptions input = InputOptions.plain(Catalog.load(List.of()));
        Settings settings = new Settings(input.catalog(), input.network(), List.of(), Map.of(), false);
        Checker checker = new Checker(
                Rules.load(List.of(), settings, Choice.ALL), input, new EngineOptions(true, true, false, 0), List.of());
        List<Input> files = List.of(Input.of(trace));
        List<Finding> findings = checker.check(files, false).invariants().stream()
                .flatMap(result -> result.findings().stream())
                .filter(finding -> finding.verdict() == Verdict.FAIL)
                .toList();
        List<List<Long>> sessions = Files.readAllLines(truth).stream()
                .map(line -> Run.parse(line)
                        .get("frames")
                        .valueStream()
                        .map(JsonNode::asLong)
                        .toList())
                .toList();

        assertThat(new Excerpts(checker, 100).gather(files, findings))
                .isNotEmpty()
                .allSatisfy((finding, excerpt) -> {
                    Set<Long> expected = new TreeSet<>();
                    sessions.stream()
                            .filter(frames ->
                                    frames.contains(finding.trigger().frame().number()))
                            .forEach(expected::addAll);
                    finding.frames().forEach(frame -> expected.add(frame.number()));
                    // These two use a transaction's or a circuit's number in setting up the link, and again in a
                    // session.
                    long first = Set.of("f1ap", "isup").contains(flow) ? Collections.min(expected) : 0;
                    assertThat(excerpt.messages().stream()
                                    .map(item -> item.sighting().frame().number())
                                    .filter(frame -> frame >= first))
                            .as(flow + " " + finding.trigger().frame())
                            .hasSameElementsAs(expected);
                });
    }
}
