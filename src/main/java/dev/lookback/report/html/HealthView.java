package dev.lookback.report.html;

import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.html.widget.TableView;
import dev.lookback.report.text.HealthText;
import dev.lookback.stream.PacketOutcome;
import dev.lookback.verdict.CaptureHealth;
import dev.lookback.verdict.TraceResult;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What became of a trace's packets, with its warnings and error, for {@code health.mustache}. */
record HealthView(TraceResult trace) {
    private static final int MAX_ROWS = 30;

    List<String> errorLines() {
        return Stream.ofNullable(trace.error()).flatMap(String::lines).toList();
    }

    boolean hasContent() {
        return trace.health().packetCount() > 0 || !trace.warnings().isEmpty();
    }

    boolean flawed() {
        return HealthText.hasFlaws(trace) || trace.error() != null;
    }

    String totals() {
        return HealthText.totals(trace.health());
    }

    @Nullable
    TableView table() {
        List<List<String>> rows = rows().limit(MAX_ROWS).toList();
        return rows.isEmpty() ? null : TableView.of(List.of("Fate", "What", "Count", "First"), 2, rows);
    }

    String omitted() {
        long count = rows().skip(MAX_ROWS).count();
        return count == 0 ? "" : ReportPhrases.count(count, "more kind");
    }

    List<String> mergedFiles() {
        return trace.files().size() > 1 ? trace.files() : List.of();
    }

    private Stream<List<String>> rows() {
        return Stream.concat(
                trace.health().holes().stream().map(row -> row("lost", row, "hole")),
                trace.health().packets().stream()
                        .filter(row -> !row.kind().equals(PacketOutcome.Kind.DECODED.id()))
                        .map(row -> row(row.kind(), row, "packet")));
    }

    private List<String> row(String fate, CaptureHealth.Count row, String unit) {
        return List.of(
                fate,
                row.label() + ReportPhrases.hint(fate),
                ReportPhrases.count(row.count(), unit),
                row.first().number() > 0 ? ReportPhrases.frame(trace, row.first()) : "");
    }
}
