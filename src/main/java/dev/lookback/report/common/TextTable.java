package dev.lookback.report.common;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text in columns. A column whose cells all start with a digit is right-aligned. */
public final class TextTable {
    private TextTable() {}

    public static List<String> lines(List<String> columns, List<List<String>> rows, Terminal terminal) {
        List<List<String>> all = Stream.concat(Stream.of(columns), rows.stream())
                .map(row -> row.stream().map(Terminal::safe).toList())
                .toList();
        List<StringBuilder> lines = all.stream().map(row -> new StringBuilder()).toList();
        for (int c = 0; c < columns.size(); c++) {
            int column = c;
            int width = ReportPhrases.longest(all.stream().map(row -> row.get(column)));
            boolean numbers =
                    c > 0 && rows.stream().allMatch(row -> row.get(column).matches("|\\d.*"));
            for (int r = 0; r < all.size(); r++) {
                String cell = all.get(r).get(c);
                String padding = " ".repeat(width - cell.length());
                lines.get(r).append(numbers ? padding + cell : cell + padding).append("  ");
            }
        }
        return IntStream.range(0, lines.size())
                .mapToObj(r -> r == 0
                        ? terminal.faint(lines.get(0).toString().stripTrailing())
                        : lines.get(r).toString().stripTrailing())
                .toList();
    }
}
