package dev.lookback.input.log;

import dev.lookback.event.LogGap;
import dev.lookback.support.TimeParser;
import dev.lookback.support.Times;
import java.time.Month;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the times of a log, which may lack the year, the date or all but whole seconds. They are taken as UTC. Without a
 * year, the log is put in 1970.
 */
final class LogClock {
    /** The time of a message, and which of {@link LogGap} apply to it. */
    record Reading(long time, Set<LogGap> gaps) {}

    private static final long DAY = 24 * 3600 * Times.SECOND;
    private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
    private static final Pattern STAMP = Pattern.compile("(?:(?<year>\\d{4})[-/](?<month>\\d\\d)[-/](?<day>\\d\\d)[ T]+"
            + "|(?<name>[A-Z][a-z]{2}) +(?<nameDay>\\d\\d?) +)?"
            + "(?<!\\d)(?<hour>[012]\\d):(?<minute>[0-5]\\d):(?<second>[0-6]\\d)(?:[.,](?<fraction>\\d{1,9}))?");

    /** The start of the current day. */
    private long midnight;

    private long last = -1;
    private boolean hasYear;
    private boolean untimed;

    /** In a log without years: the days that earlier years and a 29 February add to the date. */
    private long extraDays;

    private boolean onLeapDay;

    /** Whether a line is only the stamp that a logger writes before a message that starts with a line break. */
    static boolean isBareStamp(String line) {
        String text = line.strip();
        return text.length() < 200
                && (text.endsWith(":") || text.endsWith("]"))
                && STAMP.matcher(text).find();
    }

    /** Takes the date from the lines before the first message, for a tool whose own stamps have none. */
    void see(String line) {
        Matcher stamp = last < 0 ? STAMP.matcher(line) : null;
        if (stamp != null && stamp.lookingAt() && dateOf(stamp) >= 0) {
            midnight = dateOf(stamp);
            hasYear = true;
        }
    }

    /** Reads the last stamp in a text, since a collector puts its own in front. */
    Reading read(String text) {
        Matcher stamp = STAMP.matcher(text);
        int start = -1;
        while (stamp.find()) {
            start = stamp.start();
        }
        // Times that start only after the first message would look like a long silence.
        untimed |= start < 0 && last < 0;
        if (untimed || start < 0 || !stamp.find(start)) {
            last = Math.max(0, last);
            return new Reading(last, EnumSet.of(LogGap.TIME));
        }
        String fraction = Objects.requireNonNullElse(stamp.group("fraction"), "");
        long seconds = 3600L * number(stamp, "hour") + 60L * number(stamp, "minute") + number(stamp, "second");
        long ofDay = seconds * Times.SECOND + Long.parseLong((fraction + "000000000").substring(0, 9));
        boolean dated = setDay(stamp, ofDay);
        last = Math.min(midnight + ofDay, Times.LATEST);
        Set<LogGap> gaps = dated ? EnumSet.noneOf(LogGap.class) : EnumSet.of(LogGap.DATE);
        if (fraction.length() < 3) {
            gaps.add(LogGap.FRACTION);
        }
        return new Reading(last, gaps);
    }

    /** Returns whether the stamp has a whole date. */
    private boolean setDay(Matcher stamp, long ofDay) {
        int month = stamp.group("name") == null ? -1 : MONTHS.indexOf(stamp.group("name"));
        if (dateOf(stamp) >= 0 && (hasYear || last < 0)) {
            midnight = dateOf(stamp);
            hasYear = true;
            return true;
        } else if (month >= 0 && (!hasYear || last < 0)) {
            hasYear = false;
            setDayOfYear(Month.of(month / 3 + 1), number(stamp, "nameDay"));
        } else if (midnight + ofDay < last - DAY / 2) {
            midnight += DAY;
        } else if (last >= 0 && midnight >= DAY && midnight + ofDay > last + DAY - 60 * Times.SECOND) {
            // Another thread's line from just before midnight.
            midnight -= DAY;
        }
        return false;
    }

    private void setDayOfYear(Month month, int day) {
        boolean leapDay = month == Month.FEBRUARY && day == 29;
        extraDays += (onLeapDay && !leapDay) ? 1 : 0;
        onLeapDay = leapDay;
        long days = month.firstDayOfYear(false) - 1L + Math.max(0, day - 1);
        extraDays += (last >= 0 && days + extraDays + 180 < midnight / DAY) ? 365 : 0;
        midnight = Math.min(days + extraDays, Times.LATEST / DAY) * DAY;
    }

    /** The start of the stamp's day; negative unless it has a valid date with a year. */
    private static long dateOf(Matcher stamp) {
        return stamp.group("year") == null
                ? -1
                : TimeParser.parse(
                        stamp.group("year") + "-" + stamp.group("month") + "-" + stamp.group("day") + " 00:00");
    }

    private static int number(Matcher stamp, String group) {
        return Integer.parseInt(stamp.group(group));
    }
}
