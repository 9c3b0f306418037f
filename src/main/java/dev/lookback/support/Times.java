package dev.lookback.support;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Times and durations, which lookback keeps in nanoseconds. */
public final class Times {
    public static final long MILLISECOND = 1_000_000;
    public static final long SECOND = 1_000_000_000;
    /** A window with no far end. */
    public static final long UNBOUNDED = Long.MAX_VALUE;
    /** The last time that lookback can tell, in the year 2189. With the longest duration it still fits a long. */
    public static final long LATEST = Long.MAX_VALUE / 4 * 3;

    private static final long LONGEST = Long.MAX_VALUE / 8;
    public static final long MINUTE = 60 * SECOND;
    public static final long HOUR = 60 * MINUTE;
    public static final long DAY = 24 * HOUR;

    /** "s" comes after the units that end in it. */
    private static final String[] UNITS = {"us", "ms", "s", "m", "min", "h", "d"};

    private static final long[] UNIT_SIZES = {1000, MILLISECOND, SECOND, MINUTE, MINUTE, HOUR, DAY};

    private Times() {}

    /** Reads {@code 32s}, {@code 2 min}, {@code 1.5h} and the like; -1 if the text is no duration. */
    public static long duration(String text) {
        for (int i = 0; i < UNITS.length; i++) {
            if (text.endsWith(UNITS[i])) {
                BigDecimal count = Numbers.decimal(
                        text.substring(0, text.length() - UNITS[i].length()).strip());
                return count == null || count.signum() < 0
                        ? -1
                        : count.multiply(BigDecimal.valueOf(UNIT_SIZES[i]))
                                .min(BigDecimal.valueOf(LONGEST))
                                .longValue();
            }
        }
        return -1;
    }

    /** A duration for people: exact where it is round, else to the millisecond or microsecond. */
    public static String describe(long nanos) {
        if (nanos > 0 && nanos % MINUTE == 0) {
            return nanos % HOUR == 0 ? nanos / HOUR + " h" : nanos / MINUTE + " min";
        }
        boolean seconds = nanos >= SECOND || nanos == 0;
        BigDecimal count = BigDecimal.valueOf(nanos, seconds ? 9 : 6).setScale(3, RoundingMode.UP);
        return Numbers.text(count) + (seconds ? " s" : " ms");
    }

    /** As {@link #describe}, but from two days on only to a tenth of a day. */
    public static String describeRoughly(long nanos) {
        return nanos < 2 * DAY
                ? describe(nanos)
                : Numbers.text(BigDecimal.valueOf(Math.round(10.0 * nanos / DAY), 1)) + " days";
    }

    /** Seconds since 1970 as a time; -1 if that is out of range. */
    public static long ofSeconds(BigDecimal seconds) {
        if (seconds.signum() < 0 || seconds.scale() > 99 || seconds.compareTo(BigDecimal.valueOf(LATEST, 9)) > 0) {
            return -1;
        }
        return seconds.movePointRight(9).setScale(0, RoundingMode.HALF_UP).longValue();
    }

    /** ISO 8601 in UTC, always with nine decimals. */
    public static String iso(long time) {
        LocalDateTime t = LocalDateTime.ofEpochSecond(Math.floorDiv(time, SECOND), 0, ZoneOffset.UTC);
        return t.toLocalDate() + "T" + pad(t.getHour(), 2) + ":" + pad(t.getMinute(), 2) + ":" + pad(t.getSecond(), 2)
                + "." + pad(Math.floorMod(time, SECOND), 9) + "Z";
    }

    /** The time of day in UTC, to the millisecond. */
    public static String ofDay(long time) {
        return iso(time).substring(11, 23);
    }

    private static String pad(long number, int width) {
        String digits = Long.toString(number);
        return "0".repeat(width - digits.length()) + digits;
    }

    public static long of(Instant instant) {
        return instant.getEpochSecond() * SECOND + instant.getNano();
    }

    /** The wall clock, which only a live trace has any use for. */
    public static long now() {
        return of(Instant.now());
    }
}
