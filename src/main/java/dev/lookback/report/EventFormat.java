package dev.lookback.report;

import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Value;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.json.JsonWriter;
import dev.lookback.support.Times;
import dev.lookback.verdict.MessageWithFields;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The forms that a list of messages can take. */
public enum EventFormat {
    TEXT,
    JSONL,
    CSV,
    LADDER,
    HTML;

    /** Takes one message after another. */
    public interface Output {
        void write(MessageWithFields listed) throws IOException;

        /** Ends the list. */
        default void finish(TraceResult trace) throws IOException {}
    }

    /**
     * Starts a list.
     *
     * @param fields the fields that were asked for, if any were
     * @param files the trace's files
     */
    public Output open(Writer out, List<String> fields, List<String> files) throws IOException {
        return switch (this) {
            case TEXT -> listed -> out.write(text(listed, !fields.isEmpty(), files));
            case JSONL -> jsonLines(JsonWriter.lines(out), files);
            case LADDER -> EventLadderWriter.text(out, fields, files);
            case HTML -> EventLadderWriter.html(out, files);
            case CSV -> csv(csvWriter(out), fields, files);
        };
    }

    private static String text(MessageWithFields listed, boolean withFields, List<String> files) {
        Message message = listed.message();
        String frame = (files.size() > 1 ? files.get(message.file()) + ":" : "") + message.frame();
        StringBuilder line = new StringBuilder(" ".repeat(Math.max(0, 6 - frame.length())) + frame + "  "
                + Times.ofDay(message.time()) + "  " + socket(message.source()) + " → " + socket(message.destination())
                + "  " + message.type().protocol() + "  " + message.type().label());
        if (message.isTruncated()) {
            line.append("  [truncated]");
        }
        listed.fields().forEach((name, values) -> {
            if (!values.isEmpty()
                    && (withFields || name.equals(BuiltinField.MALFORMED.field().name()))) {
                line.append("  ").append(name).append('=').append(joined(values));
            }
        });
        return Terminal.safe(line.toString()) + "\n";
    }

    private static String socket(Endpoint endpoint) {
        return ReportPhrases.socket(endpoint.shown(), endpoint.port());
    }

    private static String joined(List<Value> values) {
        return values.stream().map(Value::text).collect(joining(","));
    }

    private static Output jsonLines(JsonWriter json, List<String> files) {
        return listed -> json.document(() -> {
            Message message = listed.message();
            if (files.size() > 1) {
                json.put("file", files.get(message.file()));
            }
            json.put("frame", message.frame());
            json.put("time", Times.iso(message.time()));
            json.put("protocol", message.type().protocol());
            json.put("name", message.type().name());
            end(json, "src", "sport", message.source());
            end(json, "dst", "dport", message.destination());
            if (message.isTruncated()) {
                json.put("truncated", true);
            }
            json.fields("fields", listed.fields());
        });
    }

    private static void end(JsonWriter json, String node, String port, Endpoint endpoint) throws IOException {
        if (endpoint.node() != null) {
            json.put(node, endpoint.node());
        }
        if (endpoint.port() != Endpoint.NO_PORT) {
            json.put(port, endpoint.port());
        }
    }

    private static Output csv(CsvWriter csv, List<String> fields, List<String> files) {
        List<String> columns = fields.stream().distinct().toList();
        List<String> header =
                new ArrayList<>(List.of("frame", "time", "protocol", "name", "src", "sport", "dst", "dport"));
        header.addAll(columns);
        header.addAll(files.size() > 1 ? List.of("file") : List.of());
        csv.writeRecord(header);
        return listed -> {
            Message message = listed.message();
            List<String> row = new ArrayList<>(List.of(
                    Long.toString(message.frame()),
                    Times.iso(message.time()),
                    cell(message.type().protocol()),
                    cell(message.type().name())));
            for (Endpoint end : List.of(message.source(), message.destination())) {
                row.add(cell(Objects.requireNonNullElse(end.node(), "")));
                row.add(end.port() == Endpoint.NO_PORT ? "" : Integer.toString(end.port()));
            }
            for (String column : columns) {
                List<Value> values = listed.fields().getOrDefault(column, List.of());
                row.add(values.stream().allMatch(Value::isNumber) ? joined(values) : cell(joined(values)));
            }
            row.addAll(files.size() > 1 ? List.of(cell(files.get(message.file()))) : List.of());
            csv.writeRecord(row);
        };
    }

    static CsvWriter csvWriter(Writer out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
    }

    /** Text that a spreadsheet would take for a formula gets an apostrophe in front. */
    static String cell(String text) {
        return (!text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" : "") + Terminal.safe(text);
    }
}
