package dev.lookback.report.html.widget;

import java.util.List;
import java.util.stream.IntStream;

/** A table of plain text, for {@code table.mustache}. */
public record TableView(List<Cell> columns, List<List<Cell>> rows) {
    public record Cell(String text, boolean numeric, boolean zero) {}

    /** The columns from {@code firstNumeric} on hold numbers. */
    public static TableView of(List<String> columns, int firstNumeric, List<List<String>> rows) {
        return new TableView(
                cells(columns, firstNumeric),
                rows.stream().map(row -> cells(row, firstNumeric)).toList());
    }

    private static List<Cell> cells(List<String> texts, int firstNumeric) {
        return IntStream.range(0, texts.size())
                .mapToObj(i ->
                        new Cell(texts.get(i), i >= firstNumeric, texts.get(i).equals("0")))
                .toList();
    }
}
