package dev.lookback.rule;

import dev.lookback.support.Times;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Accepts the failures of one invariant whose triggers match a pattern.
 *
 * @param number its place among the waivers of the project file, from 0
 * @param until the last day, in UTC, whose messages it covers; null if it has no end
 */
public record Waiver(
        int number,
        MessagePattern pattern,
        String reason,
        @Nullable LocalDate until) {
    /** The first time that it no longer covers. */
    public long end() {
        return until == null
                ? Long.MAX_VALUE
                : Math.min(until.plusDays(1).toEpochDay(), Times.LATEST / Times.DAY) * Times.DAY;
    }
}
