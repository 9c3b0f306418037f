package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.api.Lookback;
import dev.lookback.api.Severity;
import dev.lookback.testing.Pings;
import dev.lookback.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Severity orders the failures, and with --fail-on it decides the exit status and nothing else. */
class SeverityTest {
    private static final String RULES = """
            <invariants protocol="demo">
              <invariant id="tidy" severity="minor"><when message="Untidy"/><require>msg.name == Tidy</require></invariant>
              <invariant id="usual"><when message="Odd"/><require>msg.name == Even</require></invariant>
              <invariant id="alive" severity="critical"><when message="Dead"/><require>msg.name == Alive</require></invariant>
              <invariant id="idle"><when message="Idle"/><require>msg.name == Idle</require></invariant>
              <invariant id="open"><when message="Ask"/><followed-by message="Tell" within="1h"/></invariant>
            </invariants>
            """;

    @TempDir
    Path folder;

    private Path rules;

    @BeforeEach
    void writeRules() throws IOException {
        rules = Pings.write(folder.resolve("rules.xml"), RULES);
    }

    private Path trace(String messages) throws IOException {
        return Pings.trace(folder.resolve(messages.replace(' ', '-') + ".jsonl"), messages);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Untidy,     --jobs 1,                             1
            Untidy,     --fail-on minor,                      1
            Untidy,     --fail-on major,                      0
            Odd,        --fail-on major,                      1
            Odd,        --fail-on critical,                   0
            Dead,       --fail-on critical,                   1
            Dead,       --fail-on minor,                      1
            Dead,       --fail-on trouble,                    0
            Odd,        --fail-on trouble --fail-on major,    1
            Untidy Ask, --fail-on critical,                   0
            Untidy Ask, --fail-on critical --strict,          3
            """)
    void failOnDecidesTheStatusAndLeavesTheVerdict(String messages, String options, int status) throws IOException {
        Run run = Run.check(trace(messages), "-i", rules, List.of(options.split(" ", -1)));
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.json().get("verdict").asText()).isEqualTo("fail");
    }

    @Test
    void theLastLineSaysWhenTheStatusDiffersFromTheVerdict() throws IOException {
        assertThat(Run.of("check", trace("Odd"), "-i", rules, "--fail-on", "critical")
                        .out())
                .contains("FAIL  major  usual")
                .endsWith(": 1 invariant failed, 1 passed; it counts as PASS with --fail-on critical\n");
        assertThat(Run.of("check", trace("Odd"), trace("Untidy"), "-i", rules, "--fail-on", "critical")
                        .out())
                .endsWith(
                        "FAIL  2 traces: 2 failed, 0 passed, 0 inconclusive; the run counts as PASS with --fail-on critical\n");
        assertThat(Run.of("check", trace("Dead"), "-i", rules, "--fail-on", "critical")
                        .out())
                .doesNotContain("counts as");
    }

    @Test
    void anUnreadableTraceIsStillAnError() throws IOException {
        Run run = Run.of(
                "check",
                trace("Odd"),
                Pings.write(folder.resolve("empty.pcap"), ""),
                "-i",
                rules,
                "--fail-on",
                "critical");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).doesNotContain("counts as");
    }

    @Test
    void withABaselineOnlyNewFailuresOfThatSeverityCount() throws IOException {
        Path baseline = folder.resolve("before.json");
        Run.of("check", trace("Dead"), "-i", rules, "--report", baseline);
        List<Object> options = List.of("-i", rules, "--baseline", baseline, "--fail-on", "critical");
        Run lesser = Run.of("check", trace("Dead Odd"), options);
        assertThat(lesser.status()).isZero();
        assertThat(lesser.out())
                .endsWith("1 newly failing, 1 already failing, 0 fixed; it counts as PASS with --fail-on critical\n");
        Run.of("check", trace("Odd"), "-i", rules, "--report", baseline);
        assertThat(Run.of("check", trace("Dead Odd"), options).status()).isEqualTo(1);
    }

    @Test
    void aFailedScenarioIsCritical() throws IOException {
        Path scenario = Pings.scenario(folder.resolve("scenario.xml"), "s");
        assertThat(Run.of("check", trace("Ping Idle Idle Idle"), "--scenario", scenario, "--fail-on", "critical")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void watchTakesFailOn() throws IOException {
        Run run = Run.withInput(Files.readAllBytes(trace("Untidy")), "watch", "-", "-i", rules, "--fail-on", "major");
        assertThat(run.status()).isZero();
        assertThat(run.out()).startsWith("FAIL  minor  tidy");
    }

    @Test
    void reportsForPeopleListTheWorstFirstAndJsonKeepsTheOrderOfTheRules() throws IOException {
        Path trace = trace("Untidy Odd Dead");
        assertThat(Run.of("check", trace, "-i", rules).out())
                .containsSubsequence("FAIL  critical  alive", "FAIL  major  usual", "FAIL  minor  tidy", "PASS  idle");
        assertThat(Run.of("check", trace, "-i", rules, "--format", "junit").out())
                .containsSubsequence("type=\"critical\"", "type=\"major\"", "type=\"minor\"");
        assertThat(Run.check(trace, "-i", rules).trace().get("invariants").findValuesAsText("severity"))
                .startsWith("minor", "major", "critical");
        assertThat(new Lookback()
                        .invariants(rules.toString())
                        .check(trace)
                        .invariant("tidy")
                        .severity())
                .isEqualTo(Severity.MINOR);
    }

    @Test
    void aBatchListsItsWorstTracesFirstAndQuietListsNothingElse() throws IOException {
        Run run = Run.of("check", trace("Idle"), trace("Untidy"), trace("Dead"), trace("Odd"), "-i", rules, "--quiet");
        assertThat(run.out().replace(folder + "/", "").lines().map(line -> line.split(":", -1)[0]))
                .containsExactly("FAIL  Dead.jsonl", "FAIL  Odd.jsonl", "FAIL  Untidy.jsonl", "PASS  Idle.jsonl");
    }

    @Test
    void anUnknownSeverityIsAnErrorWithItsPlace() throws IOException {
        Path bad = Pings.write(folder.resolve("bad.xml"), RULES.replace("minor", "minr"));
        Run run = Run.of("check", trace("Idle"), "-i", bad);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("bad.xml:2:34: error: unknown severity 'minr'", "minor");
    }
}
