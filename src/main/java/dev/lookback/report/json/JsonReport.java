package dev.lookback.report.json;

import dev.lookback.procedure.TroubleEvent;
import dev.lookback.report.common.BatchSummary;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.support.Times;
import dev.lookback.verdict.BaselineComparison;
import dev.lookback.verdict.CaptureHealth;
import dev.lookback.verdict.DelaySummary;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.StepDelays;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.VerdictCounts;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;

/** The report that programs read. Members may be added, but none changes unless the schema number does. */
public final class JsonReport {
    public static final int SCHEMA = 1;

    private final JsonWriter json;

    private JsonReport(JsonWriter json) {
        this.json = json;
    }

    public static void write(RunResult run, Writer out, boolean verbose) throws IOException {
        JsonWriter json = JsonWriter.indented(out);
        json.document(() -> new JsonReport(json).run(run, verbose));
    }

    /** The report on one line, as the last event of a watch. */
    public static void summaryLine(RunResult run, Writer out, boolean verbose) throws IOException {
        JsonWriter json = JsonWriter.lines(out);
        json.document(() -> {
            json.put("event", "summary");
            new JsonReport(json).run(run, verbose);
        });
    }

    /** A failure by itself, as it happens. */
    public static void failureLine(TraceResult trace, InvariantResult result, Writer out) throws IOException {
        JsonWriter json = JsonWriter.lines(out);
        json.document(() -> {
            json.put("event", "failure");
            new JsonReport(json).heading(result);
            new JsonReport(json).finding(trace, result.findings().get(0));
        });
    }

    /** An attempt that went wrong, as it happens. */
    public static void troubleLine(TraceResult trace, TroubleEvent event, Writer out) throws IOException {
        JsonWriter json = JsonWriter.lines(out);
        json.document(() -> {
            json.put("event", "trouble");
            new ProcedureJson(json, trace).event(event);
        });
    }

    private void run(RunResult run, boolean verbose) throws IOException {
        json.put("schema", SCHEMA);
        json.put("verdict", run.verdict().id());
        json.object("setup", () -> new SetupJson(json).write(run.setup()));
        BatchSummary summary = new BatchSummary();
        json.objects("traces", run.traces(), trace -> {
            // What is said of the waivers holds for the whole run, and so for a trace only if it is the only one.
            trace(trace, run.traces().size() == 1 ? run.setup().warnings() : List.of(), verbose);
            summary.add(trace);
        });
        json.strings("skipped", run.skipped());
        if (run.traces().size() > 1) {
            json.object("summary", () -> summary(summary));
        }
        BaselineComparison baseline = run.baseline();
        if (baseline != null) {
            json.object("baseline", () -> baseline(baseline));
        }
    }

    private void summary(BatchSummary summary) throws IOException {
        json.object("traces", () -> counts(summary.traces()));
        json.put("unreadable", summary.unreadable());
        json.objects("troubles", summary.troubles(), row -> {
            json.put("protocol", row.protocol());
            json.put("name", row.procedure());
            json.put("outcome", row.outcome());
            json.putOrNull("cause", row.number());
            json.put("text", row.text());
            json.put("count", row.attempts());
            json.put("traces", row.traces());
        });
        json.objects("invariants", summary.invariants(), row -> {
            json.put("id", row.id());
            json.put("severity", row.severity().id());
            json.object("traces", () -> counts(row.traces()));
            json.object("occurrences", () -> counts(row.occurrences()));
        });
    }

    private void counts(VerdictCounts counts) throws IOException {
        json.put("pass", counts.passed());
        json.put("fail", counts.failed());
        json.put("inconclusive", counts.inconclusive());
    }

    private void baseline(BaselineComparison comparison) throws IOException {
        json.put("file", comparison.file());
        json.put("verdict", comparison.verdict().id());
        for (BaselineComparison.Kind kind : BaselineComparison.Kind.values()) {
            json.objects(kind.id(), comparison.of(kind), change -> {
                json.put("file", change.trace());
                json.put("id", change.id());
                json.put("before", change.before());
                json.put("now", change.now());
                json.putUnlessEmpty("note", change.note());
            });
        }
    }

    private void trace(TraceResult trace, List<String> moreWarnings, boolean verbose) throws IOException {
        json.put("file", trace.name());
        if (trace.files().size() > 1) {
            json.strings("files", trace.files());
        }
        json.put("verdict", trace.verdict().id());
        json.put("packets", trace.health().packetCount());
        json.put("messages", trace.health().messageCount());
        json.strings(
                "warnings",
                Stream.concat(trace.warnings().stream(), moreWarnings.stream()).toList());
        json.put("error", trace.error());
        json.object("health", () -> {
            health(trace, "packets", "fate", trace.health().packets());
            health(trace, "messages", "protocol", trace.health().messages());
            health(trace, "holes", "cause", trace.health().holes());
        });
        ScenarioResult scenario = trace.scenario();
        if (scenario != null) {
            json.object("scenario", () -> new ScenarioJson(json, trace).write(scenario, verbose));
        }
        json.objects("procedures", trace.procedures(), new ProcedureJson(json, trace)::write);
        json.objects("invariants", trace.invariants(), result -> invariant(trace, result));
    }

    private void health(TraceResult trace, String name, String kindName, List<CaptureHealth.Count> rows)
            throws IOException {
        json.objects(name, rows, row -> {
            json.put(kindName, row.kind());
            json.putUnlessEmpty("text", row.label());
            json.put("count", row.count());
            json.frame(trace, row.first());
        });
    }

    private void heading(InvariantResult result) throws IOException {
        json.put("id", result.id());
        json.put("title", result.title());
        json.put("source", result.source());
        json.put("severity", result.severity().id());
    }

    private void invariant(TraceResult trace, InvariantResult result) throws IOException {
        heading(result);
        json.put("verdict", result.verdict().id());
        if (!result.exercised()) {
            json.put("reason", "not-exercised");
        }
        counts(result.counts());
        json.put("waived", result.waived());
        if (result.tolerate().signum() > 0) {
            json.put("tolerate", result.tolerate());
        }
        json.objects("findings", result.findings(), finding -> finding(trace, finding));
        if (!result.ways().isEmpty()) {
            json.objects("ways", result.ways(), this::way);
        }
        if (result.waived() > 0) {
            json.objects("waivers", result.usedWaivers(), waived -> waived(trace, waived));
        }
        json.objects("delays", result.delays(), this::delays);
    }

    private void way(InvariantResult.Way way) throws IOException {
        json.put("message", way.message());
        json.put("src", way.sender());
        json.putUnlessEmpty("dst", way.receiver());
        json.strings("why", way.why());
        json.put("count", way.count());
    }

    private void waived(TraceResult trace, InvariantResult.Waived waived) throws IOException {
        json.put("reason", waived.reason());
        json.putUnlessEmpty("until", waived.until());
        json.put("count", waived.count());
        json.objects("occurrences", waived.findings(), finding -> occurrence(trace, finding));
    }

    private void delays(StepDelays step) throws IOException {
        DelaySummary delays = step.summary();
        json.put("step", step.step());
        json.put("count", delays.count());
        json.seconds("min", delays.min());
        json.seconds("p50", delays.p50());
        json.seconds("p90", delays.p90());
        json.seconds("p99", delays.p99());
        json.seconds("max", delays.max());
    }

    private void finding(TraceResult trace, Finding finding) throws IOException {
        json.put("verdict", finding.verdict().id());
        occurrence(trace, finding);
    }

    private void occurrence(TraceResult trace, Finding finding) throws IOException {
        MessageSummary trigger = finding.trigger();
        json.frame(trace, trigger.frame());
        json.put("time", Times.iso(trigger.time()));
        json.put("message", trigger.label());
        json.put("src", trigger.source());
        json.put("dst", trigger.destination());
        json.put("reason", finding.reason().id());
        json.put("text", finding.text());
        json.fields("key", finding.key());
        json.objects("related", finding.related(), related -> {
            json.frame(trace, related.frame());
            json.put("role", related.role());
        });
        json.put("wireshark", ReportPhrases.wiresharkFilter(trace, finding));
    }
}
