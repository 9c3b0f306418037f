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

    private static final long DAY = 24 * 3600 * Times.SECOND;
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
        /** The same row with its time on the clock of a trace. */
        public Row onClockOf(long firstPacket) {
            long clock = switch (origin) {
                case EPOCH -> time;
                case MIDNIGHT -> time + Math.round((double) (firstPacket - time) / DAY) * DAY;
                case SMALL -> firstPacket < 365 * DAY ? time : firstPacket + time;
            };
            return new Row(line, clock, Origin.EPOCH, name, arguments);
        }
    }

    public static ActionLog read(SourceFile document) {
        List<Row> rows = new ArrayList<>();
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
                    List<String> kept = withoutRemarks(cells, headings);
                    rows.add(row(document.name(), record.getStartingLineNumber(), kept, timeColumn, actionColumn));
                }
            }
        } catch (IOException | CsvParseException e) {
            throw new BadInputException(
                    document.name() + ": not a CSV file (" + e.getMessage() + "); save it as CSV", e);
        }
        return new ActionLog(document.name(), List.copyOf(rows));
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

    private static Row row(String file, long line, List<String> cells, int timeColumn, int actionColumn) {
        if (Math.max(timeColumn, actionColumn) >= cells.size()
                || cells.get(actionColumn).isEmpty()) {
            throw new BadInputException(file + ":" + line + ": the row has no action; write TIME,ACTION,ARGUMENTS");
        }
        String written = cells.get(timeColumn);
        String text = DECIMAL_COMMA
                .matcher(written.startsWith("+") ? written.substring(1) : written)
                .replaceFirst("$1.$2");
        boolean ofDay = TIME_OF_DAY.matcher(text).lookingAt();
        long time = TimeParser.parse(ofDay ? "1970-01-02 " + text : text);
        if (time < 0) {
            throw new BadInputException(
                    file + ":" + line + ": cannot tell the time from '" + written + "'; " + TimeParser.ADVICE);
        }
        List<String> arguments = IntStream.range(0, cells.size())
                .filter(column -> column != timeColumn && column != actionColumn)
                .mapToObj(column -> SourceText.of(file, cells.get(column)).wordValues())
                .flatMap(List::stream)
                .toList();
        Origin origin = ofDay ? Origin.MIDNIGHT : time < 365 * DAY ? Origin.SMALL : Origin.EPOCH;
        return new Row(line, time, origin, cells.get(actionColumn), arguments);
    }
}
