package dev.lookback.run.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.engine.state.EngineOptions;
import dev.lookback.input.InputOptions;
import dev.lookback.input.TraceInput;
import dev.lookback.network.Network;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.rule.RuleSettings;
import dev.lookback.run.check.InvariantIdFilter;
import dev.lookback.run.check.RuleSet;
import dev.lookback.run.check.TraceChecker;
import dev.lookback.testing.Run;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.SessionExcerpt;
import dev.lookback.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExcerptCollectorTest {
    /** The generator knows which frames it wrote for each of its interleaved sessions. */
    @ParameterizedTest
    @ValueSource(strings = {"sip", "gtpv2", "pfcp", "ngap", "s1ap", "f1ap", "tcap", "wimax"})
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
        // So many reordered messages would pass for two clocks.
        InputOptions input = new InputOptions(
                ProtocolCatalog.load(List.of()), Network.EMPTY, List.of(), false, List.of(), "", false);
        RuleSettings settings = new RuleSettings(input.catalog(), input.network(), List.of(), Map.of(), false);
        TraceChecker checker = new TraceChecker(
                RuleSet.load(List.of(), settings, InvariantIdFilter.ALL),
                input,
                new EngineOptions(true, true, false, 0),
                List.of());
        List<TraceInput> files = List.of(TraceInput.of(trace));
        List<Finding> findings = checker.check(files, 1).invariants().stream()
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

        Map<Finding, SessionExcerpt> excerpts = new ExcerptCollector(checker, 100, true).gather(files, findings);
        assertThat(excerpts).isNotEmpty();
        excerpts.forEach((finding, excerpt) -> {
            Set<Long> expected = new TreeSet<>();
            sessions.stream()
                    .filter(frames -> frames.contains(finding.trigger().frame().number()))
                    .forEach(expected::addAll);
            finding.frames().forEach(frame -> expected.add(frame.number()));
            assertThat(excerpt.messages().stream()
                            .map(item -> item.summary().frame().number()))
                    .as(flow + " " + finding.trigger().frame())
                    .hasSameElementsAs(expected);
        });
    }
}
