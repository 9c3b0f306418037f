package dev.lookback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lookback.testing.Requests;
import dev.lookback.testing.Run;
import dev.lookback.testing.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A baseline accepts what failed, from whom and why. */
class BaselineWaysTest {
    private static final List<String> RULES = List.of("-i", "sip", "--only", Requests.RULE);

    @TempDir
    Path folder;

    private Path accept(List<String> requests) throws IOException {
        Path baseline = folder.resolve("baseline.json");
        Run.of("check", Requests.trace(folder.resolve("a.jsonl"), requests), RULES, "--report", baseline);
        return baseline;
    }

    private Run check(Path baseline, List<String> requests) throws IOException {
        return Run.of("check", Requests.trace(folder.resolve("a.jsonl"), requests), RULES, "--baseline", baseline);
    }

    /** The same report without what later versions have added. */
    private static void makeOld(Path report) throws IOException {
        JsonNode json = Run.parse(Files.readString(report));
        json.findParents("ways").forEach(invariant -> ((ObjectNode) invariant).remove("ways"));
        Files.writeString(report, json.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10.0.0.1 Max-Forwards, 10.0.0.1 Max-Forwards | 0 | known
            10.0.0.2 Max-Forwards                        | 1 | in a new way: OPTIONS from 10.0.0.2 (no Max-Forwards)
            10.0.0.1 To                                  | 1 | in a new way: OPTIONS from 10.0.0.1 (no sip.To)
            10.0.0.1 To Max-Forwards                     | 1 | (no sip.To; no Max-Forwards)
            """)
    void comparesSendersAndReasonsAndNotCounts(String requests, int status, String words) throws IOException {
        Path baseline = accept(List.of("10.0.0.1 Max-Forwards"));
        for (int age = 0; age < 2; age++) {
            Run run = check(baseline, List.of(requests.split(", ", -1)));
            assertThat(run.status()).isEqualTo(status);
            assertThat(run.out()).contains(words);
            makeOld(baseline);
        }
    }

    @Test
    void seesANewFaultBeyondTheListedFindings() throws IOException {
        List<String> requests = new ArrayList<>(Collections.nCopies(50, "10.0.0.1 Max-Forwards"));
        Path baseline = accept(requests);
        requests.set(49, "10.0.0.2 Max-Forwards");
        assertThat(check(baseline, requests).status()).isOne();
    }

    @Test
    void saysSoIfAnOldReportLeavesOnlyCountsToCompare() throws IOException {
        List<String> requests = new ArrayList<>(Collections.nCopies(20, "10.0.0.1 Max-Forwards"));
        requests.add("10.0.0.2 To");
        Path baseline = accept(requests);
        makeOld(baseline);
        Run same = check(baseline, requests);
        assertThat(same.status()).isZero();
        assertThat(same.out()).contains("compared partly by count");
        requests.add("10.0.0.3 To");
        assertThat(check(baseline, requests).status()).isOne();
    }

    @Test
    void anotherNodeThatDoesNotAnswerIsNew() throws IOException {
        Path rules = Scratch.invariant("p", "<when message='Ask'/><followed-by message='Answer' within='1s'/>");
        String line = "{\"time\": 1, \"protocol\": \"p\", \"name\": \"Ask\", \"src\": \"a\", \"dst\": \"%s\"}\n";
        Path baseline = folder.resolve("baseline.json");
        List<Object> check = List.of("check", "-i", rules, "--to-end");
        Run.of(check, Scratch.file("t.jsonl", line.formatted("b")), "--report", baseline);
        assertThat(Run.of(check, Scratch.file("t.jsonl", line.formatted("c")), "--baseline", baseline)
                        .out())
                .contains("in a new way: Ask from a to c (missing: an Answer)");
    }
}
