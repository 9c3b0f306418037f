package dev.lookback.input.log;

import java.util.ArrayList;
import java.util.List;

/** A heading of a log, with the lines up to the next one. */
final class LogEntry {
    final long line;
    final LogClock.Reading when;
    Heading heading;

    /** What follows the heading. */
    List<String> lines = new ArrayList<>();

    /** The heading and what follows it, as they stand in the log. */
    final List<String> source = new ArrayList<>();

    final List<MessageText.Rebuilt> messages = new ArrayList<>();

    /** The first lines of the earlier entries that its first message starts in. */
    final List<Long> parts = new ArrayList<>();

    /** Whether it ends with the start of a message that a later entry completes. */
    boolean continued;

    /** Whether it announces a message that cannot be found. */
    boolean unreadable;

    /** If messages are missing before it, the time of the entry before them; else negative. */
    long missingSince = -1;

    LogEntry(long line, Heading heading, LogClock.Reading when) {
        this.line = line;
        this.heading = heading;
        this.when = when;
    }

    /** Roughly the memory that it holds. */
    long weight() {
        return 500 + source.stream().mapToLong(text -> 50 + 2L * text.length()).sum();
    }
}
