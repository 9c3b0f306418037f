package dev.lookback.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookback.testing.Pings;
import dev.lookback.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
    @TempDir
    Path folder;

    private Path traces;
    private Path rules;
    private Path baseline;

    @BeforeEach
    void oneGoodTraceAndOneBad() throws IOException {
        traces = folder.resolve("traces");
        rules = Pings.write(folder.resolve("rules.xml"), Pings.RULES);
        baseline = folder.resolve("baseline.json");
        Pings.trace(traces.resolve("good.jsonl"), "Ping Pong");
        Pings.trace(traces.resolve("bad.jsonl"), "Pong Pong");
        assertThat(Run.of("check", traces, "-i", rules, "--report", baseline).status())
                .isOne();
    }

    private Run check(Object... more) {
        return Run.of("check", traces, "-i", rules, "--baseline", baseline, List.of(more));
    }

    /** The exit status, and each change as "kind file id". */
    private static String outcome(Run run) {
        List<String> changes = new ArrayList<>();
        for (String kind : List.of("new", "known", "fixed", "unchecked")) {
            run.json()
                    .get("baseline")
                    .get(kind)
                    .forEach(change ->
                            changes.add(kind + " " + change.get("file").asText().replaceAll(".*/|\\.jsonl", "") + " "
                                    + change.get("id").asText()));
        }
        return run.status() + ": " + String.join(", ", changes);
    }

    private String outcome() {
        return outcome(check("--format", "json"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bad   | Pong Pong       | 0: known bad asked
            bad   | Idle Pong       | 0: known bad asked
            bad   | Pong Pong Pong  | 0: known bad asked
            bad   | Pong Bye        | 1: new bad asked
            bad   | Pong Pong Alarm | 1: new bad calm, known bad asked
            bad   | Ping Pong       | 0: fixed bad asked
            bad   | Ping            | 0: unchecked bad asked
            good  | Pong            | 1: new good asked, known bad asked
            added | Pong Pong       | 1: new added asked, known bad asked
            """)
    void failsOnlyOnWhatIsNew(String name, String messages, String expected) throws IOException {
        Pings.trace(traces.resolve(name + ".jsonl"), messages);
        assertThat(outcome()).isEqualTo(expected);
    }

    @Test
    void followsARenamedTraceOnlyOnceAndOnlyIfItIsTheSame() throws IOException {
        Path moved = Files.move(traces.resolve("bad.jsonl"), traces.resolve("moved.jsonl"));
        assertThat(outcome()).isEqualTo("0: known moved asked");
        Path twin = Files.copy(moved, traces.resolve("twin.jsonl"));
        assertThat(outcome()).isEqualTo("1: new twin asked, known moved asked");
        Files.delete(twin);
        Pings.trace(moved, "Idle Pong Pong");
        assertThat(outcome()).isEqualTo("1: new moved asked, unchecked bad asked");
    }

    @Test
    void comparesTwoSingleTracesAndTheirScenariosWhateverTheirNames() throws IOException {
        List<?> check =
                List.of("check", "--format", "json", "--scenario", Pings.scenario(folder.resolve("s.xml"), "s"));
        Run.of(check, Pings.trace(folder.resolve("monday.jsonl"), "Ping Pong Bye"), "--report", baseline);
        Path today = Pings.trace(folder.resolve("today.jsonl"), "Idle Ping Pong Bye");
        assertThat(outcome(Run.of(check, today, "--baseline", baseline))).isEqualTo("0: known today s");
        Pings.trace(today, "Ping Pong Alarm");
        assertThat(outcome(Run.of(check, today, "--baseline", baseline))).isEqualTo("1: new today s");
    }

    @Test
    void reportsStillSayWhatFails() {
        assertThat(check().out())
                .contains("FAIL  major  asked")
                .endsWith("known      asked  " + traces.resolve("bad.jsonl") + ": 2 failed, 2 before\nPASS  against "
                        + baseline + ": 0 newly failing, 1 already failing, 0 fixed\n");
        assertThat(check("--format", "json").json().get("verdict").asText()).isEqualTo("fail");
        assertThat(check("--format", "junit").out())
                .contains("<skipped message=\"already failing")
                .doesNotContain("<failure");
    }

    @Test
    void excusesNoUnreadableTraceAndIsNeverWrittenOver() throws IOException {
        assertThat(check("--report", baseline).err()).contains("one of the inputs");
        Pings.write(traces.resolve("bad.jsonl"), "");
        assertThat(outcome()).isEqualTo("2: unchecked bad asked");
    }

    @Test
    void readsAReportThatPowerShellRedirected() throws IOException {
        Files.writeString(baseline, Files.readString(baseline).replace("\n", "\r\n"), UTF_16);
        assertThat(outcome()).isEqualTo("0: known bad asked");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "{}",
                "<testsuites/>",
                "{\"schema\": 1, \"traces\": [",
                "{\"schema\": 1, \"traces\": {}}",
                "{\"schema\": 1, \"traces\": [{}]}",
                "{\"schema\": 2, \"traces\": [{\"file\": \"a\", \"packets\": 1}]}"
            })
    void refusesWhatIsNoReport(String text) throws IOException {
        Files.writeString(baseline, text);
        Run run = check();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith(baseline + ":1:").contains("--report FILE.json");
    }
}
