package dev.lookback.report;

import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.lookback.event.Frame;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.json.JsonWriter;
import dev.lookback.support.Plurals;
import dev.lookback.support.Times;
import dev.lookback.verdict.session.SessionSummary;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The forms that a list of sessions can take. */
public enum SessionFormat {
    TEXT,
    JSONL,
    CSV;

    private static final int MAX_SHOWN = 3;

    /** Takes one session after another. */
    public interface Output {
        void write(SessionSummary session) throws IOException;
    }

    /** Starts a list of the sessions of a trace with these files. */
    public Output open(Writer out, List<String> files) throws IOException {
        return switch (this) {
            case TEXT -> session -> out.write(text(session, files));
            case JSONL -> jsonLines(JsonWriter.lines(out), files);
            case CSV -> csv(EventFormat.csvWriter(out), files);
        };
    }

    private static String text(SessionSummary session, List<String> files) {
        List<String> lines = new ArrayList<>();
        lines.add((session.kind() + "  " + session.label()).strip() + "  " + synopsis(session));
        lines.add("    " + Times.ofDay(session.start()) + "  frames " + frame(session.first(), files) + " to "
                + frame(session.last(), files) + ", " + Plurals.count(session.messages(), "message") + " in "
                + Times.describe(Math.max(0, session.end() - session.start())) + "  ("
                + String.join(", ", session.protocols()) + ")");
        lines.add("    "
                + session.ids().entrySet().stream()
                        .map(id -> id.getKey() + " " + some(id.getValue()))
                        .collect(joining("; ")));
        if (!session.joins().isEmpty()) {
            Map<String, String> firstOfEach = new LinkedHashMap<>();
            session.joins()
                    .forEach(join -> firstOfEach.putIfAbsent(
                            join.id(), join.id() + " " + join.value() + " in frame " + frame(join.frame(), files)));
            lines.add("    joined by " + String.join(", ", firstOfEach.values()));
        }
        return lines.stream().map(line -> Terminal.safe(line) + "\n").collect(joining());
    }

    /** Its last trouble and the invariants that fail in it. It says "no trouble" only if there is neither. */
    private static String synopsis(SessionSummary session) {
        List<String> parts = new ArrayList<>();
        if (session.troubles() > 0 || session.failures() == 0) {
            parts.add(session.outcomeInWords()
                    + (session.troubles() > 1 ? " (the last of " + session.troubles() + " troubles)" : ""));
        }
        if (session.failures() > 0) {
            parts.add(Plurals.count(session.failures(), "failure") + " of " + some(session.failed()));
        }
        return String.join("; ", parts);
    }

    private static String some(List<String> values) {
        return values.stream().limit(MAX_SHOWN).collect(joining(", ")) + (values.size() > MAX_SHOWN ? ", …" : "");
    }

    private static String frame(Frame frame, List<String> files) {
        return (files.size() > 1 ? files.get(frame.file()) + ":" : "") + frame.number();
    }

    private static Output jsonLines(JsonWriter json, List<String> files) {
        return session -> json.document(() -> {
            json.put("kind", session.kind());
            json.object("ids", () -> {
                for (Map.Entry<String, List<String>> id : session.ids().entrySet()) {
                    json.strings(id.getKey(), id.getValue());
                }
            });
            json.strings("protocols", session.protocols());
            json.put("first", session.first().number());
            json.put("last", session.last().number());
            json.put("messages", session.messages());
            json.put("troubles", session.troubles());
            json.put("failures", session.failures());
            json.put("outcome", session.outcome());
            if (files.size() > 1) {
                json.put("first_file", files.get(session.first().file()));
                json.put("last_file", files.get(session.last().file()));
            }
        });
    }

    private static Output csv(CsvWriter csv, List<String> files) {
        csv.writeRecord("kind", "ids", "protocols", "first", "last", "messages", "troubles", "failures", "outcome");
        return session -> csv.writeRecord(Stream.of(
                        session.kind(),
                        session.ids().entrySet().stream()
                                .flatMap(id -> id.getValue().stream().map(value -> id.getKey() + "=" + value))
                                .collect(joining(" ")),
                        String.join(" ", session.protocols()),
                        frame(session.first(), files),
                        frame(session.last(), files),
                        Long.toString(session.messages()),
                        Long.toString(session.troubles()),
                        Long.toString(session.failures()),
                        session.outcome())
                .map(EventFormat::cell)
                .toList());
    }
}
