package dev.lookback.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lookback.report.text.ScenarioText;
import dev.lookback.support.Times;
import dev.lookback.verdict.DelaySummary;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.ScenarioResult.Entry;
import dev.lookback.verdict.ScenarioResult.Status;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;

/** A scenario's result as a JSON object. Delays are in seconds. */
record ScenarioJson(JsonGenerator json, TraceResult trace) {
    private static final int MAX_LISTED = 2000;

    void write(ScenarioResult result, boolean verbose) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", result.id());
        json.writeStringField("title", result.title());
        json.writeStringField("verdict", result.verdict().id());
        for (Status status : Status.values()) {
            if (status != Status.ACTION) {
                json.writeNumberField(status.id(), result.count(status));
            }
        }
        json.writeNumberField("allowed", result.allowed());
        json.writeNumberField("out-of-scope", result.outOfScope());
        json.writeNumberField("not-sought", result.unsought());
        json.writeFieldName("severity");
        json.writeRawValue(Double.isInfinite(result.severity()) ? "null" : Double.toString(result.severity()));
        JsonWriter.array(json, "messages", result.byMessage(), this::messageCount);
        JsonWriter.array(json, "timers", result.timers(), this::timer);
        JsonWriter.array(
                json, "events", ScenarioText.shown(result, verbose ? Integer.MAX_VALUE : MAX_LISTED), this::entry);
        json.writeEndObject();
    }

    private void messageCount(ScenarioResult.MessageCount row) throws IOException {
        json.writeStringField("name", row.name());
        json.writeNumberField("matched", row.matched());
        json.writeNumberField("missing", row.missing());
        json.writeNumberField("hidden", row.hidden());
        json.writeNumberField("wrong", row.wrong());
        json.writeNumberField("unexpected", row.unexpected());
        json.writeNumberField("allowed", row.allowed());
    }

    private void timer(ScenarioResult.Timer timer) throws IOException {
        json.writeStringField("node", timer.node());
        json.writeStringField("timer", timer.name());
        if (timer.claimed() >= 0) {
            JsonWriter.seconds(json, "claimed", timer.claimed());
        }
        delays("first", timer.first());
        delays("all", timer.all());
        JsonWriter.strings(json, "notes", timer.notes());
    }

    private void delays(String name, DelaySummary delays) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("count", delays.count());
        if (delays.count() > 0) {
            JsonWriter.seconds(json, "min", delays.min());
            JsonWriter.seconds(json, "mean", delays.mean());
            JsonWriter.seconds(json, "max", delays.max());
        }
        json.writeEndObject();
    }

    private void entry(Entry entry) throws IOException {
        json.writeStringField("status", entry.status().id());
        json.writeNumberField("depth", entry.depth());
        json.writeStringField("time", Times.iso(entry.time()));
        json.writeStringField("text", ScenarioText.event(entry));
        if (entry.actual() != null) {
            JsonWriter.frame(json, trace, entry.actual().frame());
        }
        if (!entry.note().isEmpty()) {
            json.writeStringField("note", entry.note());
        }
        if (!entry.differences().isEmpty()) {
            JsonWriter.array(json, "differences", entry.differences(), difference -> {
                json.writeStringField("field", difference.field());
                json.writeStringField("expected", difference.expected());
                json.writeStringField("actual", difference.actual());
            });
        }
    }
}
