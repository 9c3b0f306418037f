package dev.lookback.input;

import dev.lookback.stream.TraceSource;
import dev.lookback.support.BadInputException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The time that one file of a merged trace covers, with its probe's clock offset applied.
 *
 * @param longestSilence the longest time between two of its packets
 */
record FileTimeSpan(int file, String name, long first, long last, long longestSilence) {

    /** Reads a file through for its times alone. Returns null if it has no packet with a time. */
    static @Nullable FileTimeSpan of(int file, String name, TraceSource source, long offset) throws IOException {
        long first = Long.MAX_VALUE;
        long last = -1;
        long longestSilence = 0;
        try {
            while (source.advance()) {
                long time = source.time();
                if (time >= 0) {
                    longestSilence = Math.max(longestSilence, last < 0 ? 0 : time - last);
                    first = Math.min(first, time);
                    last = Math.max(last, time);
                }
            }
        } catch (BadInputException e) {
            // The real reading stops at the same place, and says why.
        }
        return last < 0 ? null : new FileTimeSpan(file, name, first + offset, last + offset, longestSilence);
    }
}
