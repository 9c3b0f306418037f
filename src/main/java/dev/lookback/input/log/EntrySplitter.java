package dev.lookback.input.log;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a log at its headings. */
final class EntrySplitter {
    /** An entry keeps no more than this, as any number of other lines may follow a message. */
    private static final int MAX_LINES = 5000;

    private static final int MAX_CHARACTERS = 1 << 20;
    private static final Pattern QUOTING = Pattern.compile("[ \\t>]*");
    private static final Pattern MATCH = Pattern.compile("[\\s>]*(?:don't )?match[^:]*: (.+)", Pattern.DOTALL);

    private final LogLines lines;
    private final LogClock clock = new LogClock();
    private final NgrepText ngrep = new NgrepText();
    private @Nullable LogEntry open;
    private String quoting = "";
    private String previous = "";
    private int characters;
    private String match = "";

    EntrySplitter(LogLines lines) {
        this.lines = lines;
    }

    /** The expression that ngrep was told to match; empty if it printed every packet. */
    String match() {
        return match;
    }

    /** The next entry, or null at the end. */
    @Nullable
    LogEntry next() throws IOException {
        for (String line; (line = lines.next()) != null; ) {
            Heading heading = Heading.of(line);
            String before = previous;
            previous = line.isBlank() ? previous : line;
            if (heading == null) {
                add(line);
                continue;
            }
            LogEntry done = close();
            start(heading, line, before);
            if (done != null) {
                return done;
            }
        }
        return close();
    }

    private void start(Heading heading, String line, String before) {
        // chan_sip starts a heading with a line break, so the logger's stamp stands on the line before.
        boolean stampBefore = heading.tool() == Heading.Tool.ASTERISK
                && heading.stamp().chars().noneMatch(c -> c == ':')
                && LogClock.isBareStamp(before);
        LogEntry entry = new LogEntry(lines.number(), heading, clock.read(stampBefore ? before : heading.stamp()));
        entry.source.addAll(stampBefore ? List.of(before, line) : List.of(line));
        if (!heading.rest().isBlank()) {
            entry.lines.add(heading.rest());
        }
        Matcher marks = QUOTING.matcher(line);
        quoting = marks.lookingAt() ? marks.group() : "";
        characters = 0;
        open = entry;
    }

    private void add(String line) {
        if (open == null) {
            clock.see(line);
            Matcher expression = MATCH.matcher(line);
            match = expression.matches() ? expression.group(1).strip() : match;
        } else if (open.lines.size() < MAX_LINES && characters < MAX_CHARACTERS) {
            characters += line.length();
            open.source.add(line);
            open.lines.add(LogLines.withoutPrefix(line, quoting));
        } else if (LineKinds.isOmission(line.strip())) {
            open.lines.set(open.lines.size() - 1, line);
        }
    }

    private @Nullable LogEntry close() {
        LogEntry done = open;
        open = null;
        if (done != null && done.heading.tool() == Heading.Tool.NGREP) {
            done.lines = ngrep.lines(done.lines);
        }
        return done;
    }
}
