package dev.lookback.scenario.match;

import dev.lookback.scenario.ActionLog;
import dev.lookback.scenario.ActionLog.Row;
import dev.lookback.support.Times;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts the rows of an actions file on the clock of a trace that runs from {@code first} to {@code last}. */
record ActionTimes(ActionLog log, long first, long last) {
    /** An action may come a little before the first packet, which it causes, or after the last. */
    private static final long SLACK = 5 * Times.MINUTE;

    /** Time zones lie this many half hours from UTC at most. */
    private static final int FURTHEST_ZONE = 28;

    /** A spreadsheet counts days, and this is its number for 1970-01-01. */
    private static final long SERIAL_OF_EPOCH = 25_569;

    List<Row> rows() {
        boolean serial = log.rows().stream().allMatch(this::isSerialDate);
        return log.rows().stream()
                .map(row -> row.at(serial ? ofSerialDate(row) : onClock(row)))
                .toList();
    }

    private long onClock(Row row) {
        return switch (row.origin()) {
            case EPOCH -> row.time();
            case MIDNIGHT -> row.time() + Math.round((double) (first - row.time()) / Times.DAY) * Times.DAY;
            case SMALL -> first < 365 * Times.DAY ? row.time() : first + row.time();
        };
    }

    /** Whether a number is past the trace's end as seconds, and on the trace's day as a spreadsheet's count of days. */
    private boolean isSerialDate(Row row) {
        long day = row.time() / Times.SECOND - SERIAL_OF_EPOCH;
        return row.origin() == ActionLog.Origin.SMALL
                && onClock(row) > last + SLACK
                && day >= first / Times.DAY - 1
                && day <= last / Times.DAY + 1;
    }

    private static long ofSerialDate(Row row) {
        return (row.time() - SERIAL_OF_EPOCH * Times.SECOND) * (Times.DAY / Times.SECOND);
    }

    /** A warning if the times do not lie in the trace, but would in another time zone; or if none is near it. */
    Optional<String> misfit() {
        List<Long> times = rows().stream().map(Row::time).toList();
        if (times.stream().allMatch(this::isInTrace)) {
            return Optional.empty();
        }
        Optional<Long> slip = IntStream.rangeClosed(-FURTHEST_ZONE, FURTHEST_ZONE)
                .mapToObj(halfHours -> halfHours * Times.HOUR / 2)
                .filter(shift -> times.stream().allMatch(time -> isInTrace(time - shift)))
                .min(Comparator.comparing((Long shift) -> shift % Times.HOUR != 0)
                        .thenComparingLong(Math::abs));
        boolean haveZones =
                log.rows().stream().allMatch(row -> row.origin() != ActionLog.Origin.SMALL || isSerialDate(row));
        if (slip.isPresent() && haveZones) {
            long shift = slip.get();
            return Optional.of("the times in " + log.file() + " all lie " + Times.describe(Math.abs(shift))
                    + (shift > 0 ? " after" : " before")
                    + " the trace, which looks like a time-zone slip; a time without a"
                    + " zone is read as UTC, so add " + ZoneOffset.ofTotalSeconds((int) (shift / Times.SECOND))
                    + " to each");
        }
        return times.stream().anyMatch(this::isInTrace)
                ? Optional.empty()
                : Optional.of("no time in " + log.file() + " lies in the trace, which runs from " + Times.iso(first)
                        + " to " + Times.iso(last) + "; check that the two are of the same test");
    }

    private boolean isInTrace(long time) {
        return time >= first - SLACK && time <= last + SLACK;
    }
}
