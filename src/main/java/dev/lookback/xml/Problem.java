package dev.lookback.xml;

import java.util.Locale;

/** A mistake in a file, and what to do about it. */
public record Problem(Location location, Severity severity, String message, String suggestion) {
    private static final int WIDEST_EXCERPT = 160;

    /** Whether the file can still be used. */
    public enum Severity {
        ERROR,
        WARNING
    }

    /** As a compiler would print it: the place, the source line with a caret, and the suggestion. */
    public String render() {
        String line = location.sourceLine().replace('\t', ' ');
        int caret = location.column() - 1;
        int from = Math.max(0, caret - WIDEST_EXCERPT / 2 - 20);
        String excerpt = line.substring(from, Math.min(line.length(), from + WIDEST_EXCERPT));
        return location + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message + "\n  " + excerpt + "\n  "
                + " ".repeat(caret - from) + "^\n  " + suggestion;
    }
}
