package dev.lookback.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lookback.report.common.BatchSummary;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.support.Times;
import dev.lookback.verdict.CaptureHealth;
import dev.lookback.verdict.DelaySummary;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.StepDelays;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The report that programs read. Within a schema number, members are only ever added. */
public final class JsonReport {
    public static final int SCHEMA = 1;

    private final JsonGenerator json;

    private JsonReport(JsonGenerator json) {
        this.json = json;
    }

    public static void write(RunResult run, Writer out, boolean verbose) throws IOException {
        try (JsonGenerator json = JsonWriter.indented(out)) {
            json.writeStartObject();
            members(run, json, verbose);
            json.writeEndObject();
        }
        out.write('\n');
    }

    /** The report on one line, as the last event of a watch. */
    public static void summaryLine(RunResult run, Writer out, boolean verbose) throws IOException {
        event("summary", out, json -> members(run, json, verbose));
    }

    /** A failure by itself, as it happens. */
    public static void failureLine(TraceResult trace, InvariantResult result, Writer out) throws IOException {
        event("failure", out, json -> {
            new JsonReport(json).heading(result);
            new JsonReport(json).finding(trace, result.findings().get(0));
        });
    }

    private static void event(String name, Writer out, JsonWriter.Members<JsonGenerator> members) throws IOException {
        try (JsonGenerator json = JsonWriter.lines(out)) {
            json.writeStartObject();
            json.writeStringField("event", name);
            members.write(json);
            json.writeEndObject();
        }
        out.write('\n');
    }

    private static void members(RunResult run, JsonGenerator json, boolean verbose) throws IOException {
        json.writeNumberField("schema", SCHEMA);
        json.writeStringField("verdict", run.verdict().id());
        json.writeArrayFieldStart("traces");
        BatchSummary summary = new BatchSummary();
        for (TraceResult trace : run.traces()) {
            new JsonReport(json).trace(trace, verbose);
            summary.add(trace);
        }
        json.writeEndArray();
        JsonWriter.strings(json, "skipped", run.skipped());
        new BatchJson(json).write(run, summary);
    }

    private void trace(TraceResult trace, boolean verbose) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", trace.name());
        if (trace.files().size() > 1) {
            JsonWriter.strings(json, "files", trace.files());
        }
        json.writeStringField("verdict", trace.verdict().id());
        json.writeNumberField("packets", trace.health().packetCount());
        json.writeNumberField("messages", trace.health().messageCount());
        JsonWriter.strings(json, "warnings", trace.warnings());
        json.writeStringField("error", trace.error());
        json.writeObjectFieldStart("health");
        counts(trace, "packets", "fate", trace.health().packets());
        counts(trace, "messages", "protocol", trace.health().messages());
        counts(trace, "holes", "cause", trace.health().holes());
        json.writeEndObject();
        if (trace.scenario() != null) {
            json.writeFieldName("scenario");
            new ScenarioJson(json, trace).write(trace.scenario(), verbose);
        }
        json.writeArrayFieldStart("invariants");
        for (InvariantResult result : trace.invariants()) {
            invariant(trace, result);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void counts(TraceResult trace, String name, String kindName, List<CaptureHealth.Count> rows)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (CaptureHealth.Count row : rows) {
            json.writeStartObject();
            json.writeStringField(kindName, row.kind());
            if (!row.label().isEmpty()) {
                json.writeStringField("text", row.label());
            }
            json.writeNumberField("count", row.count());
            JsonWriter.frame(json, trace, row.first());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void heading(InvariantResult result) throws IOException {
        json.writeStringField("id", result.id());
        json.writeStringField("title", result.title());
        json.writeStringField("source", result.source());
    }

    private void invariant(TraceResult trace, InvariantResult result) throws IOException {
        json.writeStartObject();
        heading(result);
        json.writeStringField("verdict", result.verdict().id());
        if (!result.exercised()) {
            json.writeStringField("reason", "not-exercised");
        }
        json.writeNumberField("pass", result.passed());
        json.writeNumberField("fail", result.failed());
        json.writeNumberField("inconclusive", result.inconclusive());
        JsonWriter.array(json, "findings", result.findings(), finding -> finding(trace, finding));
        JsonWriter.array(json, "delays", result.delays(), this::delays);
        json.writeEndObject();
    }

    private void delays(StepDelays step) throws IOException {
        DelaySummary delays = step.summary();
        json.writeStringField("step", step.step());
        json.writeNumberField("count", delays.count());
        JsonWriter.seconds(json, "min", delays.min());
        JsonWriter.seconds(json, "p50", delays.p50());
        JsonWriter.seconds(json, "p90", delays.p90());
        JsonWriter.seconds(json, "p99", delays.p99());
        JsonWriter.seconds(json, "max", delays.max());
    }

    private void finding(TraceResult trace, Finding finding) throws IOException {
        MessageSummary trigger = finding.trigger();
        json.writeStringField("verdict", finding.verdict().id());
        JsonWriter.frame(json, trace, trigger.frame());
        json.writeStringField("time", Times.iso(trigger.time()));
        json.writeStringField("message", trigger.label());
        json.writeStringField("src", trigger.source());
        json.writeStringField("dst", trigger.destination());
        json.writeStringField("reason", finding.reason().id());
        json.writeStringField("text", finding.text());
        JsonWriter.fields(json, "key", finding.key());
        json.writeArrayFieldStart("related");
        for (Finding.Related related : finding.related()) {
            json.writeStartObject();
            JsonWriter.frame(json, trace, related.frame());
            json.writeStringField("role", related.role());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeStringField("wireshark", ReportPhrases.wiresharkFilter(trace, finding));
    }
}
