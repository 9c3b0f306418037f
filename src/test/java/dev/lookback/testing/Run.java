package dev.lookback.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lookback.cli.Main;
import dev.lookback.cli.console.StandardStreams;
import dev.lookback.report.common.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the command line, in this JVM. */
public record Run(int status, String out, String err) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Each argument is turned into text, and a collection into one argument for each member. */
    public static Run of(Object... arguments) {
        return withInput(new byte[0], arguments);
    }

    public static Run withInput(byte[] standardInput, Object... arguments) {
        return run(standardInput, Terminal.PLAIN, arguments);
    }

    /** A run whose standard output is a terminal without colour. With 0 columns, no line is wrapped. */
    public static Run onTerminal(int columns, Object... arguments) {
        return run(new byte[0], new Terminal(true, false, columns), arguments);
    }

    private static Run run(byte[] standardInput, Terminal terminal, Object[] arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        StandardStreams streams =
                new StandardStreams(new ByteArrayInputStream(standardInput), out, new PrintWriter(err, true), terminal);
        int status = Main.run(streams, flatten(Arrays.asList(arguments)).toArray(String[]::new));
        assertThat(err.toString()).doesNotContain("internal error");
        return new Run(status, out.toString(UTF_8), err.toString());
    }

    static Stream<String> flatten(Collection<?> arguments) {
        return arguments.stream()
                .flatMap(one -> one instanceof Collection<?> many ? flatten(many) : Stream.of(one.toString()));
    }

    /** Runs {@code check} with every finding listed, as JSON. */
    public static Run check(Object... arguments) {
        return of("check", "--format", "json", "--max-findings", 0, Arrays.asList(arguments));
    }

    /** The messages that {@code events} lists. */
    public static List<JsonNode> events(Object... arguments) {
        Run run = of("events", "--format", "jsonl", Arrays.asList(arguments));
        assertThat(run.status()).as(run.err()).isZero();
        return run.out().lines().map(Run::parse).toList();
    }

    public static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new AssertionError("not JSON: " + json, e);
        }
    }

    public JsonNode json() {
        assertThat(out).as(err).isNotEmpty();
        return parse(out);
    }

    /** The first trace of a JSON report. */
    public JsonNode trace() {
        return json().get("traces").get(0);
    }

    public JsonNode invariant(String id) {
        for (JsonNode invariant : trace().get("invariants")) {
            if (invariant.get("id").asText().equals(id)) {
                return invariant;
            }
        }
        throw new AssertionError("the report has no invariant " + id + ": " + err);
    }

    /** The findings of the first trace that have this verdict, each as "id@frame". */
    public List<String> findings(String verdict) {
        List<String> found = new ArrayList<>();
        for (JsonNode invariant : trace().get("invariants")) {
            for (JsonNode finding : invariant.get("findings")) {
                if (finding.get("verdict").asText().equals(verdict)) {
                    found.add(invariant.get("id").asText() + "@" + finding.get("frame"));
                }
            }
        }
        return found;
    }

    public List<String> failures() {
        return findings("fail");
    }

    /** "pass/fail/inconclusive" for each invariant of the first trace. */
    public Map<String, String> counts() {
        Map<String, String> counts = new LinkedHashMap<>();
        for (JsonNode one : trace().get("invariants")) {
            counts.put(one.get("id").asText(), one.get("pass") + "/" + one.get("fail") + "/" + one.get("inconclusive"));
        }
        return counts;
    }
}
