package dev.lookback.report.html;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.text.HealthText;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.verdict.CaptureHealth;
import dev.lookback.verdict.TraceResult;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Capture health on a page: what became of every packet, what was lost, and any warning or error. */
public final class HealthHtml {
    private static final int MAX_ROWS = 30;

    private HealthHtml() {}

    public static void write(HtmlWriter html, TraceResult trace) throws IOException {
        if (trace.error() != null) {
            html.add("<div class='notice error'><b>! The trace could not be read to its end.</b>");
            for (String line : trace.error().lines().toList()) {
                html.add("<div>{}</div>", line);
            }
            html.add("</div>\n");
        }
        if (trace.health().packetCount() == 0 && trace.warnings().isEmpty()) {
            return;
        }
        boolean flawed =
                !HealthText.lines(trace, true).isEmpty() || !trace.warnings().isEmpty() || trace.error() != null;
        html.add("<section><h2>Capture health</h2><div class='card padded'>")
                .add(
                        "<p><b class='{}'>{}</b> {}</p>",
                        flawed ? "inconclusive" : "pass",
                        flawed ? "! Has flaws." : "✓ No flaw found.",
                        HealthText.totals(trace.health()));
        for (String warning : trace.warnings()) {
            html.add("<p class='notice'><b>Warning:</b> {}</p>", warning);
        }
        List<List<String>> rows = Stream.concat(
                        trace.health().holes().stream().map(row -> row(trace, "lost", row, "hole")),
                        trace.health().packets().stream()
                                .filter(row -> !row.kind().equals(PacketOutcome.Kind.DECODED.id()))
                                .map(row -> row(trace, row.kind(), row, "packet")))
                .toList();
        if (!rows.isEmpty()) {
            html.table(List.of("Fate", "What", "Count", "First"), 2, rows.subList(0, Math.min(rows.size(), MAX_ROWS)));
        }
        if (rows.size() > MAX_ROWS) {
            html.add(
                    "<p class='dim'>And {}; the JSON report has them all.</p>",
                    ReportPhrases.count(rows.size() - MAX_ROWS, "more kind"));
        }
        for (int i = 0; trace.files().size() > 1 && i < trace.files().size(); i++) {
            html.add(
                    "<div class='dim'>File {} is {}</div>", i + 1, trace.files().get(i));
        }
        html.add("</div></section>\n");
    }

    private static List<String> row(TraceResult trace, String fate, CaptureHealth.Count row, String unit) {
        String hint = ReportPhrases.hint(fate);
        return List.of(
                fate,
                row.label() + (hint.isEmpty() ? "" : "; " + hint),
                ReportPhrases.count(row.count(), unit),
                row.first().number() > 0 ? ReportPhrases.frame(trace, row.first()) : "");
    }
}
