package dev.lookback.project;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lookback.api.Lookback;
import dev.lookback.api.Result;
import dev.lookback.testing.Pings;
import dev.lookback.testing.Requests;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaiverTest {
    private static final List<String> RULES = List.of("-i", "sip", "--only", Requests.RULE);
    private static final String GATEWAY = "10.0.0.1 Max-Forwards";

    @TempDir
    Path folder;

    private Path project(String waivers) throws IOException {
        return Pings.write(folder.resolve("team.xml"), "<lookback>\n" + waivers + "\n</lookback>");
    }

    private Path waiving(String attributes) throws IOException {
        return project("<waive invariant='" + Requests.RULE + "' reason='ticket &lt;4711&gt;' " + attributes + "/>");
    }

    private Path trace(String... requests) throws IOException {
        return Requests.trace(folder.resolve("night/a.jsonl"), requests);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            from='10.0.0.1' where='not sip.Max-Forwards' | 1 | 2 |
            from='10.0.0.1'                              | 2 | 1 |
            from='10.0.0.0/24' to='10.0.0.9'             | 3 | 0 |
            message='OPTIONS' until='2026-03-02'         | 3 | 0 |
            message='INVITE'                             | 0 | 3 | (team.xml:2) matched nothing
            to='10.0.0.1'                                | 0 | 3 | matched nothing
            until='2026-03-01'                           | 0 | 3 | expired on 2026-03-01
            """)
    void takesTheFailuresThatItsPatternMatches(String attributes, int waived, int failed, String warning)
            throws IOException {
        Run run = Run.check(
                trace(GATEWAY, "10.0.0.1 To", "10.0.0.2 Max-Forwards"), RULES, "--config", waiving(attributes));
        assertThat(run.invariant(Requests.RULE).get("waived").asInt()).isEqualTo(waived);
        assertThat(run.invariant(Requests.RULE).get("fail").asInt()).isEqualTo(failed);
        assertThat(run.status()).isEqualTo(failed == 0 ? 0 : 1);
        String warnings = run.trace().get("warnings").toString().replace(folder + "/", "");
        assertThat(warnings).contains(Objects.requireNonNullElse(warning, "[]"));
    }

    @Test
    void countsAllFailuresAndListsThoseThatAreLeft() throws IOException {
        List<String> requests = new ArrayList<>(Collections.nCopies(100, GATEWAY));
        requests.add("10.0.0.2 Max-Forwards");
        Run run = Run.of(
                "check",
                Requests.trace(folder.resolve("a.jsonl"), requests),
                RULES,
                "--config",
                waiving("from='10.0.0.1'"),
                "--max-findings",
                1,
                "--format",
                "json");
        assertThat(run.failures()).containsExactly(Requests.RULE + "@101");
        assertThat(run.invariant(Requests.RULE).at("/waivers/0/count").asInt()).isEqualTo(100);
        assertThat(run.invariant(Requests.RULE).at("/waivers/0/occurrences")).hasSize(1);
    }

    @Test
    void readsAFieldThatOnlyTheWaiverNamesAlsoOfTriggersThatWaitInThousands() throws IOException {
        Path rules =
                Scratch.invariant("p", "<when message='Ask'/><followed-by message='Answer' same='n' within='1h'/>");
        String lines = IntStream.range(0, 6000)
                .mapToObj(n ->
                        "{\"time\": 1, \"protocol\": \"p\", \"name\": \"Ask\", \"fields\": {\"n\": %d, \"odd\": %d}}\n"
                                .formatted(n, n % 2))
                .collect(joining());
        Run run = Run.of(
                "check",
                Scratch.file("t.jsonl", lines),
                "-i",
                rules,
                "--to-end",
                "--config",
                project("<waive invariant='x' where='odd == 1' reason='r'/>"));
        assertThat(run.out()).contains("0 passed, 3000 failed, 3000 waived");
    }

    @Test
    void aGlobHoldsOnlyForTheProtocolsThatHaveItsFields() throws IOException {
        Path rules = Scratch.invariant("diameter", "<when/><require>frame.number == 0</require>");
        Run run = Run.check(
                "sample-traces/diameter-generated.pcap",
                "-i",
                rules,
                "-i",
                "sip",
                "--config",
                project("<waive invariant='*' where='not sip.Max-Forwards' reason='r'/>"));
        assertThat(run.invariant("x").get("waived").asInt()).isZero();
        assertThat(run.status()).isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            text  | ticket <4711>
            json  | "reason": "ticket <4711>"
            junit | <skipped message="waived: ticket &lt;4711
            html  | ticket &lt;4711&gt;
            """)
    void everyFormatGivesTheReasonForOneTraceAndForABatch(String format, String words) throws IOException {
        List<Object> options = List.of(RULES, "--config", waiving("from='10.0.0.1'"), "--format", format);
        Path one = trace(GATEWAY);
        Requests.trace(one.resolveSibling("b.jsonl"), "10.0.0.2");
        for (Path traces : List.of(one, one.getParent())) {
            Run run = Run.of("check", traces, options);
            assertThat(run.out()).contains(words, "team.xml");
            assertThat(run.err()).isEmpty();
            assertThat(run.status()).isZero();
        }
    }

    @Test
    void aResumedBatchKeepsItsCountsUntilAWaiverChanges() throws IOException {
        Requests.trace(trace(GATEWAY).resolveSibling("b.jsonl"), GATEWAY, GATEWAY);
        List<Object> batch = List.of(
                "check",
                folder.resolve("night"),
                RULES,
                "--resume",
                "--report",
                folder.resolve("out.json"),
                "--config",
                waiving("from='10.0.0.1'"));
        Run first = Run.of(batch);
        Run again = Run.of(batch);
        assertThat(again.err()).contains("2 of 2");
        assertThat(again.out()).isEqualTo(first.out()).endsWith("; 3 failures waived\n");
        waiving("from='10.0.0.2'");
        Run changed = Run.of(batch);
        assertThat(changed.err()).contains("0 of 2").containsOnlyOnce("matched nothing");
        assertThat(changed.status()).isOne();
    }

    @Test
    void watchPrintsOnlyWhatIsNotWaived() throws IOException {
        byte[] input = Files.readAllBytes(trace(GATEWAY, "10.0.0.2 To"));
        Run run =
                Run.withInput(input, "watch", "-", RULES, "--format", "jsonl", "--config", waiving("from='10.0.0.1'"));
        List<JsonNode> events = run.out().lines().map(Run::parse).toList();
        assertThat(events).hasSize(2);
        assertThat(events.get(0).get("src").asText()).isEqualTo("10.0.0.2");
        assertThat(events.get(1).at("/setup/waivers/0/waived").asInt()).isOne();
        assertThat(run.err()).isEmpty();
    }

    @Test
    void theJavaApiTakesWaivers() throws IOException {
        Result result = new Lookback()
                .invariants("sip")
                .only(Requests.RULE)
                .waivers(waiving("from='10.0.0.1'"))
                .check(trace(GATEWAY))
                .assertPass();
        assertThat(result.invariant(Requests.RULE).waived()).isOne();
    }

    private Path offered(Object... check) throws IOException {
        String page = Run.of("check", "--format", "html", "--max-findings", 0, List.of(check))
                .out();
        return project(Pattern.compile("class='copy waiver'>([^<]*)")
                .matcher(page)
                .results()
                .map(match -> match.group(1)
                        .replace("&lt;", "<")
                        .replace("&gt;", ">")
                        .replace("&quot;", "\"")
                        .replace("&#39;", "'")
                        .replace("&#x3D;", "=")
                        .replace("&#x60;", "`")
                        .replace("&amp;", "&"))
                .distinct()
                .collect(joining("\n")));
    }

    @Test
    void anOfferedWaiverTakesThatFaultOfThatNodeAndNoOther() throws IOException {
        Path project = offered(trace(GATEWAY), RULES);
        Path next = trace(GATEWAY, "10.0.0.2 Max-Forwards", "10.0.0.1 To", GATEWAY + " To");
        assertThat(Run.check(next, RULES, "--config", project).failures())
                .containsExactly(Requests.RULE + "@2", Requests.RULE + "@3", Requests.RULE + "@4");
    }

    @Test
    void theOfferedWaiversTakeThePlantedFaultsOfSeveralProtocols() throws IOException {
        Path trace = folder.resolve("faults.pcap");
        Run.of("generate", "sip", "gtpv2", "diameter", "--sessions", 30, "--fault-rate", 1, "-o", trace);
        assertThat(Run.check(trace).failures()).hasSizeGreaterThan(10);
        assertThat(Run.check(trace, "--config", offered(trace)).failures()).isEmpty();
    }
}
