package dev.lookback.report.baseline;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.lookback.report.json.JsonReport;
import dev.lookback.support.BadInputException;
import dev.lookback.support.TextEncoding;
import dev.lookback.verdict.BaselineComparison;
import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.ScenarioResult.Status;
import dev.lookback.verdict.Verdict;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the failures from a JSON report, one trace at a time. */
final class BaselineReader {
    private static final String CURE = "give a report that 'lookback check --report FILE.json' wrote";
    private static final List<String> FAILING = Arrays.stream(Status.values())
            .filter(status -> status.verdict() == Verdict.FAIL)
            .map(Status::id)
            .toList();

    private final Path file;
    private final JsonParser json;

    /** Reads the object or array that a member or an element is. */
    private interface Nested {
        void read() throws IOException;
    }

    private BaselineReader(Path file, JsonParser json) {
        this.file = file;
        this.json = json;
    }

    static List<TraceFailures> read(Path file) {
        try (InputStream raw =
                Files.isReadable(file) ? new FileInputStream(file.toFile()) : Files.newInputStream(file)) {
            PushbackInputStream in = new PushbackInputStream(raw, 4);
            byte[] head = in.readNBytes(4);
            in.unread(head);
            try (JsonParser json =
                    new JsonFactory().createParser(TextEncoding.of(head).reader(in))) {
                return new BaselineReader(file, json).report();
            }
        } catch (IOException e) {
            throw BadInputException.of("--baseline " + file, e);
        }
    }

    private List<TraceFailures> report() throws IOException {
        List<TraceFailures> traces = new ArrayList<>();
        try {
            json.nextToken();
            Map<String, String> report = object(Map.of("traces", each(() -> traces.add(trace()))));
            if (traces.isEmpty() || json.nextToken() != null) {
                throw problem("this is not one report of check");
            }
            if (number(report, "schema") != JsonReport.SCHEMA) {
                throw problem("this version of lookback cannot read a report of schema " + report.get("schema"));
            }
            return traces;
        } catch (JsonProcessingException e) {
            throw problem("this is not JSON, or it is cut short");
        }
    }

    private TraceFailures trace() throws IOException {
        TraceFailures failures = new TraceFailures();
        Map<String, String> trace = object(Map.of(
                "invariants",
                each(() -> invariant(failures)),
                "scenario",
                () -> scenario(failures),
                "procedures",
                each(() -> procedure(failures))));
        failures.trace = text(trace, "file");
        failures.packets = number(trace, "packets");
        return failures;
    }

    private void invariant(TraceFailures failures) throws IOException {
        Failure failure = new Failure();
        Map<String, String> invariant =
                object(Map.of("findings", each(() -> finding(failure)), "ways", each(() -> way(failure))));
        if (!failure.ways.isEmpty()) {
            failure.oldFindings.clear();
        }
        boolean tolerated =
                invariant.containsKey("tolerate") && !text(invariant, "verdict").equals(Verdict.FAIL.id());
        failure.count = tolerated ? 0 : number(invariant, "fail");
        failures.checked.add(text(invariant, "id"));
        failures.add(text(invariant, "id"), failure);
    }

    private void finding(Failure failure) throws IOException {
        Map<String, String> finding = object(Map.of());
        if (text(finding, "verdict").equals(Verdict.FAIL.id())) {
            failure.listed(text(finding, "time"));
            failure.oldFindings.add(new Failure.OldFinding(
                    text(finding, "message"),
                    text(finding, "src"),
                    text(finding, "dst"),
                    text(finding, "reason"),
                    text(finding, "text")));
        }
    }

    private void way(Failure failure) throws IOException {
        List<String> why = new ArrayList<>();
        Map<String, String> way = object(Map.of("why", each(() -> {
            why.add(json.getText());
            json.skipChildren();
        })));
        failure.ways.put(
                new Failure.Way(text(way, "message"), text(way, "src"), way.getOrDefault("dst", ""), why),
                number(way, "count"));
    }

    private void procedure(TraceFailures failures) throws IOException {
        List<Map<String, String>> troubles = new ArrayList<>();
        Map<String, String> procedure = object(Map.of("troubles", each(() -> troubles.add(object(Map.of())))));
        for (Map<String, String> trouble : troubles) {
            boolean rejected = text(trouble, "outcome").equals(ProcedureResult.Outcome.REJECTED.id());
            failures.addTrouble(
                    BaselineComparison.troubleId(text(procedure, "protocol"), text(procedure, "name")),
                    text(trouble, "outcome"),
                    text(trouble, "cause"),
                    trouble.getOrDefault(rejected ? "src" : "dst", ""),
                    number(trouble, "count"));
        }
    }

    private void scenario(TraceFailures failures) throws IOException {
        Failure failure = new Failure();
        Map<String, String> scenario = object(Map.of("events", each(() -> {
            List<String> fields = new ArrayList<>();
            Map<String, String> event =
                    object(Map.of("differences", each(() -> fields.add(text(object(Map.of()), "field")))));
            if (FAILING.contains(text(event, "status"))) {
                TraceFailures.addEvent(
                        failure, text(event, "time"), text(event, "text"), text(event, "status"), fields);
            }
        })));
        failure.count = Math.max(
                FAILING.stream().mapToLong(status -> number(scenario, status)).sum(),
                text(scenario, "verdict").equals(Verdict.FAIL.id()) ? 1 : 0);
        failures.scenario = text(scenario, "id");
        failures.add(failures.scenario, failure);
    }

    /** Returns an object's plain members. Of the others, those in {@code nested} are read and the rest skipped. */
    private Map<String, String> object(Map<String, Nested> nested) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw problem("a JSON object is expected here");
        }
        Map<String, String> members = new HashMap<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            if (json.nextToken().isScalarValue()) {
                members.put(name, json.getText());
            } else {
                nested.getOrDefault(name, json::skipChildren).read();
            }
        }
        return members;
    }

    private Nested each(Nested element) {
        return () -> {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                element.read();
            }
        };
    }

    private String text(Map<String, String> object, String name) {
        String text = object.get(name);
        if (text == null) {
            throw problem("the object that ends here has no \"" + name + "\"");
        }
        return text;
    }

    private long number(Map<String, String> object, String name) {
        try {
            return new BigDecimal(text(object, name)).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw problem("\"" + name + "\" of the object that ends here is no whole number");
        }
    }

    private BadInputException problem(String what) {
        return new BadInputException(file + ":" + json.currentLocation().getLineNr() + ":"
                + json.currentLocation().getColumnNr() + ": error: --baseline: " + what + "; " + CURE);
    }
}
