package dev.lookback.support;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads times as logs and spreadsheets spell them, as long as there is only one way to read them. */
public final class TimeParser {
    public static final String ADVICE =
            "write it year first, as in 2025-06-15T15:06:40.2Z, or as seconds (not milliseconds) since 1970";

    private static final Pattern YEAR_FIRST = Pattern.compile(
            "(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)[Tt _]+(\\d\\d?):(\\d\\d)"
                    + "(?::(\\d\\d)(?:[.,](\\d+))?)? *([AP]M)? *(?:Z|UTC|GMT)?([+-]\\d\\d(?::?\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);

    /** The last time that {@link #parseNext} worked out in full: its text around the fraction, and its whole seconds. */
    private String beforeFraction = "";

    private String afterFraction = "";
    private long second;

    /** As {@link #parse}, but quick for a time that differs from the one before only in its fraction of a second. */
    public long parseNext(String text) {
        int from = beforeFraction.length();
        int to = text.length() - afterFraction.length();
        if (from > 0
                && text.startsWith(beforeFraction)
                && text.endsWith(afterFraction)
                && to - from <= 9
                && Numbers.areDigits(text, from, to, 10)) {
            long nanos = Integer.parseInt(text, from, to, 10);
            for (int digits = to - from; digits < 9; digits++) {
                nanos *= 10;
            }
            return second + nanos;
        }
        long time = parse(text);
        Matcher parts = YEAR_FIRST.matcher(text);
        if (time >= 0 && parts.matches() && parts.group(7) != null) {
            beforeFraction = text.substring(0, parts.start(7));
            afterFraction = text.substring(parts.end(7));
            second = time - time % Times.SECOND;
        }
        return time;
    }

    /** Nanoseconds since 1970, or -1. A time without a zone is in UTC. */
    public static long parse(String text) {
        BigDecimal seconds = Numbers.decimal(text.strip());
        if (seconds != null) {
            return Times.ofSeconds(seconds);
        }
        Matcher parts = YEAR_FIRST.matcher(text.strip());
        if (!parts.matches()) {
            return -1;
        }
        try {
            int hour = number(parts, 4);
            if (parts.group(8) != null) {
                hour = hour % 12 + (parts.group(8).equalsIgnoreCase("PM") ? 12 : 0);
            }
            ZoneOffset zone = parts.group(9) == null ? ZoneOffset.UTC : ZoneOffset.of(parts.group(9));
            LocalDate day = LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3));
            long epoch = day.atTime(hour, number(parts, 5), number(parts, 6)).toEpochSecond(zone);
            String fraction = (Objects.requireNonNullElse(parts.group(7), "") + "000000000").substring(0, 9);
            return epoch < 0 || epoch > Times.LATEST / Times.SECOND
                    ? -1
                    : epoch * Times.SECOND + Integer.parseInt(fraction);
        } catch (DateTimeException e) {
            return -1;
        }
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
