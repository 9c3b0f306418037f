package dev.lookback.report.html;

import static java.util.stream.Collectors.joining;

import dev.lookback.report.common.BatchSummary;
import dev.lookback.report.common.ReportPhrases;
import dev.lookback.report.html.widget.StatusBadge;
import dev.lookback.verdict.InvariantResult;
import dev.lookback.verdict.TraceResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A batch as a matrix of traces by invariants, for {@code matrix.mustache}. */
final class MatrixView {
    /** With more invariants than this, those that pass everywhere share one column. */
    private static final int MAX_COLUMNS = 24;

    private static final Cell EMPTY = new Cell("", "", "", "");

    final List<BatchSummary.Row> exercised;
    final List<BatchSummary.Row> columns;
    final boolean hasOthers;
    private final List<TraceResult> results;
    private final List<Integer> listed;

    /** The directory that all the listed traces are in, which their short names leave out. */
    private String directory;

    record Row(StatusBadge status, String anchor, String name, List<Cell> cells) {}

    record Cell(String style, String text, String anchor, String tooltip) {}

    MatrixView(List<TraceResult> results, List<Integer> listed, BatchSummary totals) {
        this.results = results;
        this.listed = listed;
        directory = listed.isEmpty() ? "" : results.get(listed.get(0)).name();
        for (int index : listed) {
            for (String file : results.get(index).files()) {
                while (!directory.isEmpty() && !(directory.endsWith("/") && file.startsWith(directory))) {
                    directory = directory.substring(0, directory.length() - 1);
                }
            }
        }
        exercised =
                totals.invariants(Comparator.comparingLong(row -> -row.traces().inconclusive()));
        columns = exercised.stream()
                .filter(row -> exercised.size() <= MAX_COLUMNS || !row.alwaysPassed())
                .toList();
        hasOthers = columns.size() < exercised.size();
    }

    private String shortName(TraceResult trace) {
        return trace.files().stream()
                .map(file -> file.substring(directory.length()))
                .collect(joining(" + "));
    }

    /** Each row is made when it is written, so that a long batch takes little memory. */
    Iterator<Row> rows() {
        return listed.stream().map(this::row).iterator();
    }

    private Row row(int index) {
        TraceResult trace = results.get(index);
        String anchor = TraceView.anchor(index);
        Map<String, Cell> byId = new HashMap<>();
        for (InvariantResult result : trace.invariants()) {
            if (result.exercised()) {
                byId.put(
                        result.id(),
                        cell(result, result.findings().isEmpty() ? "" : TraceView.anchor(anchor, trace, result.id())));
            }
        }
        List<Cell> cells = new ArrayList<>();
        columns.forEach(column -> cells.add(Objects.requireNonNullElse(byId.remove(column.id()), EMPTY)));
        if (hasOthers) {
            cells.add(byId.isEmpty() ? EMPTY : new Cell("pass", "✓" + byId.size(), "", ""));
        }
        return new Row(StatusBadge.of(trace), anchor, shortName(trace), cells);
    }

    private static Cell cell(InvariantResult result, String anchor) {
        StatusBadge status = StatusBadge.of(result);
        String text = status.sign + (result.failed() > 0 ? ReportPhrases.number(result.failed()) : "");
        return new Cell(status.id(), text, anchor, result.id() + ": " + ReportPhrases.counts(result));
    }
}
