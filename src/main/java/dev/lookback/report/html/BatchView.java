package dev.lookback.report.html;

import static java.util.stream.Collectors.joining;

import dev.lookback.report.common.BatchSummary;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.text.ScenarioText;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.TraceResult;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A batch as a matrix of traces by invariants, for {@code matrix.mustache}. */
final class BatchView {
    /** With more invariants than this, those that pass everywhere share one column. */
    private static final int MAX_COLUMNS = 24;

    private static final Cell EMPTY = new Cell("", "", "", "");

    final BatchSummary totals = new BatchSummary();
    final List<BatchSummary.Row> columns;
    final boolean hasOthers;
    final FiltersView filters;
    private final List<TraceResult> results;
    private final List<BatchSummary.Row> exercised;

    /** The directory that all the traces are in, which their rows leave out. */
    private String directory;

    record Row(StatusBadge status, String anchor, String name, String scenario, List<Cell> cells) {}

    record Cell(String style, String text, String anchor, String tooltip) {}

    BatchView(List<TraceResult> results) {
        this.results = results;
        directory = results.isEmpty() ? "" : results.get(0).name();
        List<StatusBadge> statuses = new ArrayList<>();
        for (TraceResult trace : results) {
            totals.add(trace);
            statuses.add(StatusBadge.of(trace));
            for (String file : trace.files()) {
                while (!directory.isEmpty() && !(directory.endsWith("/") && file.startsWith(directory))) {
                    directory = directory.substring(0, directory.length() - 1);
                }
            }
        }
        filters = FiltersView.of("traces", statuses);
        exercised =
                totals.invariants(Comparator.comparingLong(row -> -row.traces().inconclusive()));
        columns = exercised.stream()
                .filter(row -> exercised.size() <= MAX_COLUMNS || !row.alwaysPassed())
                .toList();
        hasOthers = columns.size() < exercised.size();
    }

    @Nullable
    InvariantsView invariants() {
        List<InvariantsView.Row> rows = new ArrayList<>();
        for (BatchSummary.Row row : exercised) {
            StatusBadge status = StatusBadge.of(row.traces().verdict(false, BigDecimal.ZERO));
            rows.add(new InvariantsView.Row(status, row.id(), row.title(), "", "", row.traces()));
        }
        return rows.isEmpty() ? null : new InvariantsView(rows, true);
    }

    /** Each row is made when it is written, so that a long batch takes little memory. */
    Iterator<Row> rows() {
        return IntStream.range(0, results.size()).mapToObj(this::row).iterator();
    }

    private Row row(int index) {
        TraceResult trace = results.get(index);
        Map<String, Cell> byId = new HashMap<>();
        for (int i = 0; i < trace.invariants().size(); i++) {
            InvariantResult result = trace.invariants().get(i);
            if (result.exercised()) {
                byId.put(result.id(), cell(result, result.findings().isEmpty() ? "" : TraceView.anchor(index, i)));
            }
        }
        List<Cell> cells = new ArrayList<>();
        columns.forEach(column -> cells.add(Objects.requireNonNullElse(byId.remove(column.id()), EMPTY)));
        if (hasOthers) {
            cells.add(byId.isEmpty() ? EMPTY : new Cell("pass", "✓" + byId.size(), "", ""));
        }
        String name = trace.files().stream()
                .map(file -> file.substring(directory.length()))
                .collect(joining(" + "));
        ScenarioResult scenario = trace.scenario();
        String synopsis = scenario == null ? "" : scenario.id() + ": " + ScenarioText.synopsis(scenario);
        return new Row(StatusBadge.of(trace), TraceView.anchor(index), name, synopsis, cells);
    }

    private static Cell cell(InvariantResult result, String anchor) {
        StatusBadge status = StatusBadge.of(result);
        String text = status.sign + (result.failed() > 0 ? ReportPhrases.number(result.failed()) : "");
        return new Cell(status.id(), text, anchor, result.id() + ": " + ReportPhrases.counts(result));
    }
}
