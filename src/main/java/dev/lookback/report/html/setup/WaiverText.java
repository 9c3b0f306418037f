package dev.lookback.report.html.setup;

import static java.util.stream.Collectors.joining;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.html.widget.TableView;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.TraceResult;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes waivers for the reader to copy, and the table of the failures that waivers took. */
public final class WaiverText {
    private static final int MAX_FRAMES = 5;

    private WaiverText() {}

    /** A {@code <waive>} for the failures like this one: from the same node, and broken in the same way. */
    public static String offer(String id, Finding failure) {
        MessageSummary trigger = failure.trigger();
        Finding.Fault fault = failure.fault();
        boolean unanswered = failure.absent() != null && failure.absent().forward();
        return "<waive" + attribute("invariant", id)
                + attribute("from", word(trigger.source()))
                + attribute("to", unanswered ? word(trigger.destination()) : "")
                + attribute("message", fault.filter().isEmpty() ? word(fault.name()) : "")
                + attribute("where", fault.filter())
                + attribute("reason", "say why this is accepted") + "/>";
    }

    /** Empty if a pattern could not name it. */
    private static String word(String name) {
        return name.matches("[^\\s$?]+") ? name : "";
    }

    private static String attribute(String name, String value) {
        String escaped = value.replace("&", "&amp;").replace("<", "&lt;");
        if (escaped.contains("\"")) {
            return " " + name + "='" + escaped.replace("'", "&apos;") + "'";
        }
        return value.isEmpty() ? "" : " " + name + "=\"" + escaped + "\"";
    }

    /** Null if nothing was waived in the trace. */
    public static @Nullable TableView table(TraceResult trace) {
        List<List<String>> rows = new ArrayList<>();
        for (InvariantResult result : trace.invariants()) {
            for (InvariantResult.Waived waived : result.usedWaivers()) {
                String first = waived.findings().stream()
                        .limit(MAX_FRAMES)
                        .map(finding ->
                                ReportPhrases.frame(trace, finding.trigger().frame()) + ", "
                                        + finding.trigger().label() + " from "
                                        + finding.trigger().source())
                        .collect(joining("; "));
                rows.add(List.of(
                        result.id(),
                        ReportPhrases.waiverReason(waived.reason(), waived.until()),
                        first,
                        ReportPhrases.number(waived.count())));
            }
        }
        return rows.isEmpty()
                ? null
                : TableView.of(List.of("Invariant", "Reason", "First failures", "Waived"), 3, rows);
    }
}
