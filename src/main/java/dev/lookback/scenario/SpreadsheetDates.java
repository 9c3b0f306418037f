package dev.lookback.scenario;

import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The dates of one file, as a spreadsheet writes them: with the year last. One that could be two days is left as it is. */
final class SpreadsheetDates {
    private static final String YEAR_AND_TIME = "(?<year>\\d{4}|\\d\\d),? +(?<time>\\d\\d?:.*)";
    private static final Pattern NUMBERS =
            Pattern.compile("(?<one>\\d\\d?)(?<sign>[-/.])(?<two>\\d\\d?)\\k<sign>" + YEAR_AND_TIME);
    private static final List<Pattern> NAMED = List.of(
            Pattern.compile("(?<day>\\d\\d?)[-/. ]+(?<month>[A-Za-z]{3,9})[-/., ]+" + YEAR_AND_TIME),
            Pattern.compile("(?<month>[A-Za-z]{3,9})[-/. ]+(?<day>\\d\\d?)[-/., ]+" + YEAR_AND_TIME));
    private static final int MONTHS = 12;

    private boolean someHaveDayFirst;
    private boolean someHaveMonthFirst;

    /** One date with a number above 12 tells the order of all. With dots, the day always comes first. */
    SpreadsheetDates(List<String> times) {
        for (String time : times) {
            Matcher date = NUMBERS.matcher(time);
            if (date.matches()) {
                someHaveDayFirst |=
                        number(date, "one") > MONTHS || date.group("sign").equals(".");
                someHaveMonthFirst |= number(date, "two") > MONTHS;
            }
        }
    }

    boolean isAmbiguous(String time) {
        Matcher date = NUMBERS.matcher(time);
        return date.matches() && someHaveDayFirst == someHaveMonthFirst && number(date, "one") != number(date, "two");
    }

    /** The same time with the year first; or the text itself, if it has no such date. */
    String yearFirst(String time) {
        Matcher date = NUMBERS.matcher(time);
        if (date.matches() && !isAmbiguous(time)) {
            return someHaveDayFirst
                    ? yearFirst(date, number(date, "two"), number(date, "one"))
                    : yearFirst(date, number(date, "one"), number(date, "two"));
        }
        for (Pattern pattern : NAMED) {
            Matcher named = pattern.matcher(time);
            for (Month month : named.matches() ? List.of(Month.values()) : List.<Month>of()) {
                if (month.name().startsWith(named.group("month").toUpperCase(Locale.ROOT))) {
                    return yearFirst(named, month.getValue(), number(named, "day"));
                }
            }
        }
        return time;
    }

    private static String yearFirst(Matcher date, int month, int day) {
        String year = date.group("year");
        return (year.length() == 2 ? "20" : "") + year + "-" + month + "-" + day + " " + date.group("time");
    }

    private static int number(Matcher date, String group) {
        return Integer.parseInt(date.group(group));
    }
}
