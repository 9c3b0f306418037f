package dev.lookback.report;

import dev.lookback.procedure.TroubleEvent;
import dev.lookback.report.common.ReportOptions;
import dev.lookback.report.common.Terminal;
import dev.lookback.report.json.JsonReport;
import dev.lookback.report.text.InvariantText;
import dev.lookback.report.text.TextReport;
import dev.lookback.report.text.TroubleText;
import dev.lookback.verdict.CaptureHealth;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.RunResult;
import dev.lookback.verdict.TraceResult;
import dev.lookback.verdict.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** How {@code watch} writes a failure or a trouble as it happens, and its summary. */
public enum WatchFormat {
    TEXT,
    JSONL;

    /** Writes the one finding of an invariant's result so far. */
    public void failure(String name, InvariantResult result, Writer out, Terminal terminal) throws IOException {
        TraceResult trace = new TraceResult(
                List.of(name), Verdict.FAIL, CaptureHealth.EMPTY, List.of(result), List.of(), null, List.of(), null);
        if (this == TEXT) {
            out.write(new InvariantText(trace, result, terminal).firstFinding());
        } else {
            JsonReport.failureLine(trace, result, out);
        }
    }

    public void trouble(String name, TroubleEvent event, Writer out, Terminal terminal) throws IOException {
        TraceResult trace = new TraceResult(
                List.of(name), Verdict.INCONCLUSIVE, CaptureHealth.EMPTY, List.of(), List.of(), null, List.of(), null);
        if (this == TEXT) {
            out.write(TroubleText.asItHappens(trace, event, terminal));
        } else {
            JsonReport.troubleLine(trace, event, out);
        }
    }

    public void summary(RunResult run, Writer out, Terminal terminal, ReportOptions options) throws IOException {
        if (this == TEXT) {
            new TextReport(out, terminal, options).write(run);
        } else {
            JsonReport.summaryLine(run, out, options.verbose());
        }
    }
}
