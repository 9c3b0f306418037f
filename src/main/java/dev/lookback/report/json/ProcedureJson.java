package dev.lookback.report.json;

import dev.lookback.event.Frame;
import dev.lookback.procedure.TroubleEvent;
import dev.lookback.support.Times;
import dev.lookback.verdict.DelaySummary;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.ProcedureResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Trouble;
import java.io.IOException;

/** The procedures of a trace, and their troubles, in the JSON report. */
record ProcedureJson(JsonWriter json, TraceResult trace) {
    void write(ProcedureResult procedure) throws IOException {
        json.put("protocol", procedure.protocol());
        json.put("name", procedure.name());
        json.put("attempts", procedure.attempts());
        json.put("succeeded", procedure.succeeded());
        json.put("rejected", procedure.rejected());
        json.put("unanswered", procedure.unanswered());
        json.put("normal", procedure.normal());
        json.put("open", procedure.open());
        DelaySummary delays = procedure.delays();
        if (delays.count() > 0) {
            json.object("delays", () -> {
                json.put("count", delays.count());
                json.seconds("p50", delays.p50());
                json.seconds("p95", delays.p95());
                json.seconds("max", delays.max());
            });
        }
        json.objects("troubles", procedure.troubles(), this::trouble);
        ProcedureResult.Waiting waiting = procedure.waiting();
        if (waiting != null) {
            json.object("waiting", () -> {
                message(waiting.request());
                json.seconds("duration", waiting.duration());
                json.put("transmissions", waiting.transmissions());
            });
        }
    }

    private void trouble(Trouble trouble) throws IOException {
        cause(trouble);
        json.putUnlessEmpty("src", trouble.sender());
        json.putUnlessEmpty("dst", trouble.receiver());
        json.put("count", trouble.count());
        json.numbers(
                "frames",
                trouble.attempts().stream()
                        .map(attempt -> attempt.message().frame().number())
                        .toList());
        json.objects("behind", trouble.behind(), this::behind);
        json.objects("attempts", trouble.attempts(), this::attempt);
    }

    void event(TroubleEvent event) throws IOException {
        json.put("protocol", event.protocol());
        json.put("name", event.procedure());
        cause(event.trouble());
        attempt(event.trouble().attempts().get(0));
    }

    private void cause(Trouble trouble) throws IOException {
        json.put("outcome", trouble.outcome().id());
        json.putOrNull("cause", trouble.cause());
        json.put("text", trouble.text());
    }

    private void attempt(Trouble.Attempt attempt) throws IOException {
        message(attempt.message());
        Frame request = attempt.request();
        if (request != null) {
            json.object("request", () -> json.frame(trace, request));
        }
        json.putUnlessEmpty("session", attempt.session());
        json.putUnlessEmpty("details", String.join("; ", attempt.details()));
        json.objects("behind", attempt.behind(), this::behind);
    }

    private void behind(Trouble.Behind behind) throws IOException {
        message(behind.message());
        json.put("text", behind.text());
    }

    private void message(MessageSummary message) throws IOException {
        json.frame(trace, message.frame());
        json.put("time", Times.iso(message.time()));
        json.put("message", message.label());
        json.put("src", message.source());
        json.put("dst", message.destination());
    }
}
