package dev.lookback.scenario;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.lookback.support.BadInputException;
import dev.lookback.support.TimeParser;
import dev.lookback.support.Times;
import dev.lookback.xml.SourceFile;
import dev.lookback.xml.SourceText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the tester did and when: a CSV of time, action and arguments, as a person or a spreadsheet saves it. */
public record ActionLog(String file, List<Row> rows) {
    public static final ActionLog NONE = new ActionLog("", List.of());

    private static final Pattern DECIMAL_COMMA = Pattern.compile("^(\\d+),(\\d+)$");
    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d\\d?:\\d\\d");

    /** What a row's time counts from. */
    public enum Origin {
        EPOCH,
        /** The midnight, in UTC, that puts the time nearest to the trace. */
        MIDNIGHT,
        /** The trace's first packet; or 1970, if the trace's own times are also less than a year. */
        SMALL
    }

    /** One action. */
    public record Row(long line, long time, Origin origin, String name, List<String> arguments) {

        public Row at(long sinceEpoch) {
            return new Row(line, sinceEpoch, Origin.EPOCH, name, arguments);
        }
    }

    /** A row as it is written. */
    private record Line(long number, String time, String action, List<String> arguments) {}

    public static ActionLog read(SourceFile document) {
        List<Line> rows = new ArrayList<>();
        int timeColumn = 0;
        int actionColumn = 1;
        List<String> headings = List.of();
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(separator(document.text()))
                .build(de.siegmar.fastcsv.reader.CsvRecordHandler.of(), document.text())) {
            for (CsvRecord record : csv) {
                List<String> cells = record.getFields().stream()
                        .map(cell -> cell.replace('\u00a0', ' ').strip())
                        .toList();
                List<String> lower = cells.stream()
                        .map(cell -> cell.toLowerCase(Locale.ROOT))
                        .toList();
                if (lower.contains("time") && lower.contains("action")) {
                    timeColumn = lower.indexOf("time");
                    actionColumn = lower.indexOf("action");
                    headings = lower;
                } else if (!isNoData(cells, timeColumn, rows.isEmpty())) {
                    List<String> kept = withoutRemarks(withDateInTime(cells, headings), headings);
                    rows.add(line(document.name(), record.getStartingLineNumber(), kept, timeColumn, actionColumn));
                }
            }
        } catch (IOException | CsvParseException e) {
            throw new BadInputException(
                    document.name() + ": not a CSV file (" + e.getMessage() + "); save it as CSV", e);
        }
        SpreadsheetDates dates =
                new SpreadsheetDates(rows.stream().map(Line::time).toList());
        return new ActionLog(
                document.name(),
                rows.stream().map(line -> row(document.name(), line, dates)).toList());
    }

    /** Guesses the separator: a tab, semicolon or bar if most lines have it. A comma is last, as it may be decimal. */
    private static char separator(String text) {
        List<String> lines = text.lines()
                .limit(100)
                .filter(line -> line.matches(".*\\d.*") && line.matches(".*[,;\t|].*"))
                .toList();
        for (char sign : new char[] {'\t', ';', '|'}) {
            if (lines.stream().filter(line -> line.indexOf(sign) >= 0).count() * 2 > lines.size()) {
                return sign;
            }
        }
        return ',';
    }

    /** An empty row, a comment or, above the data, a title. */
    private static boolean isNoData(List<String> cells, int timeColumn, boolean aboveData) {
        String time = timeColumn < cells.size() ? cells.get(timeColumn) : "";
        long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
        return filled == 0
                || cells.get(0).startsWith("#")
                || (aboveData && (!time.matches(".*\\d.*") || (filled == 1 && !time.matches("\\d.*"))));
    }

    /** If a column is headed "date", moves its cell in front of a time of day. */
    private static List<String> withDateInTime(List<String> cells, List<String> headings) {
        int date = headings.indexOf("date");
        int time = headings.indexOf("time");
        if (date < 0
                || Math.max(date, time) >= cells.size()
                || !TIME_OF_DAY.matcher(cells.get(time)).lookingAt()) {
            return cells;
        }
        List<String> joined = new ArrayList<>(cells);
        joined.set(time, (cells.get(date) + " " + cells.get(time)).strip());
        joined.set(date, "");
        return joined;
    }

    /** If a column is headed "arguments", blanks the columns with other headings, which hold the tester's notes. */
    private static List<String> withoutRemarks(List<String> cells, List<String> headings) {
        List<String> kept = new ArrayList<>(cells);
        for (int i = 0; i < Math.min(cells.size(), headings.size()) && headings.contains("arguments"); i++) {
            if (!Set.of("", "time", "action", "arguments").contains(headings.get(i))) {
                kept.set(i, "");
            }
        }
        return kept;
    }

    private static Line line(String file, long line, List<String> cells, int timeColumn, int actionColumn) {
        if (Math.max(timeColumn, actionColumn) >= cells.size()
                || cells.get(actionColumn).isEmpty()) {
            throw new BadInputException(file + ":" + line + ": the row has no action; write TIME,ACTION,ARGUMENTS");
        }
        List<String> arguments = IntStream.range(0, cells.size())
                .filter(column -> column != timeColumn && column != actionColumn)
                .mapToObj(column -> SourceText.of(file, cells.get(column)).wordValues())
                .flatMap(List::stream)
                .toList();
        return new Line(line, cells.get(timeColumn), cells.get(actionColumn), arguments);
    }

    private static Row row(String file, Line line, SpreadsheetDates dates) {
        String written = line.time();
        String text = DECIMAL_COMMA
                .matcher(written.startsWith("+") ? written.substring(1) : written)
                .replaceFirst("$1.$2");
        boolean ofDay = TIME_OF_DAY.matcher(text).lookingAt();
        long time = TimeParser.parse(ofDay ? "1970-01-02 " + text : dates.yearFirst(text));
        if (time < 0) {
            throw new BadInputException(file + ":" + line.number() + ": cannot tell the time from '" + written + "'"
                    + (dates.isAmbiguous(text) ? ", as the day or the month may come first; " : "; ")
                    + TimeParser.ADVICE);
        }
        Origin origin = ofDay ? Origin.MIDNIGHT : time < 365 * Times.DAY ? Origin.SMALL : Origin.EPOCH;
        return new Row(line.number(), time, origin, line.action(), line.arguments());
    }
}
