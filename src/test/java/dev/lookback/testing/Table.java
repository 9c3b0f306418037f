package dev.lookback.testing;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A table of a page of the manual.
 *
 * @param before the text of the page above it
 */
public record Table(String before, List<String> header, List<List<String>> rows) {
    private static final Pattern LINES = Pattern.compile("(?m)(?:^\\|.*\n)+");
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    public static List<Table> in(String page) {
        return LINES.matcher(page)
                .results()
                .map(table -> {
                    List<List<String>> rows =
                            table.group().lines().map(Table::cells).toList();
                    return new Table(page.substring(0, table.start()), rows.get(0), rows.subList(2, rows.size()));
                })
                .toList();
    }

    private static List<String> cells(String line) {
        return Arrays.stream(line.substring(1, line.lastIndexOf('|')).split("(?<!\\\\)\\|", -1))
                .map(String::strip)
                .toList();
    }

    /** The words that a text sets as code. */
    public static List<String> code(String text) {
        return CODE.matcher(text).results().map(word -> word.group(1)).toList();
    }

    /** The place of the first column whose heading matches, in either case; -1 if there is none. */
    public int column(String heading) {
        for (int i = 0; i < header.size(); i++) {
            if (header.get(i).matches("(?i)" + heading)) {
                return i;
            }
        }
        return -1;
    }
}
