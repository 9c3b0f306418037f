package dev.lookback.report.json;

import dev.lookback.report.text.ScenarioText;
import dev.lookback.support.Times;
import dev.lookback.verdict.DelaySummary;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.ScenarioResult.Entry;
import dev.lookback.verdict.ScenarioResult.Status;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;

/** A scenario's result as a JSON object. Delays are in seconds. */
record ScenarioJson(JsonWriter json, TraceResult trace) {
    private static final int MAX_LISTED = 2000;

    void write(ScenarioResult result, boolean verbose) throws IOException {
        json.put("id", result.id());
        json.put("title", result.title());
        json.put("verdict", result.verdict().id());
        for (Status status : Status.values()) {
            if (status != Status.ACTION) {
                json.put(status.id(), result.count(status));
            }
        }
        json.put("allowed", result.allowed());
        json.put("out-of-scope", result.outOfScope());
        json.put("not-sought", result.unsought());
        json.decimal("severity", Double.isInfinite(result.severity()) ? null : Double.toString(result.severity()));
        json.objects("messages", result.byMessage(), this::messageCount);
        json.objects("timers", result.timers(), this::timer);
        json.objects("events", ScenarioText.shown(result, verbose ? Integer.MAX_VALUE : MAX_LISTED), this::entry);
    }

    private void messageCount(ScenarioResult.MessageCount row) throws IOException {
        json.put("name", row.name());
        json.put("matched", row.matched());
        json.put("missing", row.missing());
        json.put("hidden", row.hidden());
        json.put("wrong", row.wrong());
        json.put("unexpected", row.unexpected());
        json.put("allowed", row.allowed());
    }

    private void timer(ScenarioResult.Timer timer) throws IOException {
        json.put("node", timer.node());
        json.put("timer", timer.name());
        if (timer.claimed() >= 0) {
            json.seconds("claimed", timer.claimed());
        }
        json.object("first", () -> delays(timer.first()));
        json.object("all", () -> delays(timer.all()));
        json.strings("notes", timer.notes());
    }

    private void delays(DelaySummary delays) throws IOException {
        json.put("count", delays.count());
        if (delays.count() > 0) {
            json.seconds("min", delays.min());
            json.seconds("mean", delays.mean());
            json.seconds("max", delays.max());
        }
    }

    private void entry(Entry entry) throws IOException {
        json.put("status", entry.status().id());
        json.put("depth", entry.depth());
        json.put("time", Times.iso(entry.time()));
        json.put("text", ScenarioText.event(entry));
        if (entry.actual() != null) {
            json.frame(trace, entry.actual().frame());
        }
        json.putUnlessEmpty("note", entry.note());
        if (!entry.differences().isEmpty()) {
            json.objects("differences", entry.differences(), difference -> {
                json.put("field", difference.field());
                json.put("expected", difference.expected());
                json.put("actual", difference.actual());
            });
        }
    }
}
