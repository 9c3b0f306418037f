package dev.lookback.report.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.lookback.report.common.BatchSummary;
import dev.lookback.verdict.BaselineComparison;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.VerdictCounts;
import java.io.IOException;

/** The members of a JSON report that are about the whole run: its summary, and its baseline. */
record BatchJson(JsonGenerator json) {
    void write(RunResult run, BatchSummary summary) throws IOException {
        if (run.traces().size() > 1) {
            json.writeObjectFieldStart("summary");
            counts("traces", summary.traces());
            json.writeNumberField("unreadable", summary.unreadable());
            JsonWriter.array(json, "invariants", summary.invariants(), row -> {
                json.writeStringField("id", row.id());
                counts("traces", row.traces());
                counts("occurrences", row.occurrences());
            });
            json.writeEndObject();
        }
        if (run.baseline() != null) {
            baseline(run.baseline());
        }
    }

    private void counts(String name, VerdictCounts counts) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeNumberField("pass", counts.passed());
        json.writeNumberField("fail", counts.failed());
        json.writeNumberField("inconclusive", counts.inconclusive());
        json.writeEndObject();
    }

    private void baseline(BaselineComparison comparison) throws IOException {
        json.writeObjectFieldStart("baseline");
        json.writeStringField("file", comparison.file());
        json.writeStringField("verdict", comparison.verdict().id());
        for (BaselineComparison.Kind kind : BaselineComparison.Kind.values()) {
            JsonWriter.array(json, kind.id(), comparison.of(kind), change -> {
                json.writeStringField("file", change.trace());
                json.writeStringField("id", change.id());
                json.writeNumberField("before", change.before());
                json.writeNumberField("now", change.now());
                if (!change.note().isEmpty()) {
                    json.writeStringField("note", change.note());
                }
            });
        }
        json.writeEndObject();
    }
}
