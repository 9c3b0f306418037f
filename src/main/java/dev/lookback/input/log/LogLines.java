package dev.lookback.input.log;

import dev.lookback.input.capture.DamagedStreamException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a log, without what terminals, syslog and web pages add to them. A line keeps its carriage return. */
final class LogLines {
    private static final int MAX_LENGTH = 256 << 10;
    private static final Pattern COLOUR = Pattern.compile("(\u001b|#033|\\^\\[)\\[[\\d;]{0,20}[mK]");

    private final Reader text;
    private final char[] buffer = new char[8192];
    private final Deque<String> parts = new ArrayDeque<>();
    private int at;
    private int end;
    private long number;
    private int emptyLines;
    private @Nullable DamagedStreamException damage;

    LogLines(Reader text) {
        this.text = text;
    }

    /** The number in the file of the line that was returned last. */
    long number() {
        return number;
    }

    /** What is wrong with the compressed data, if that ended the lines. */
    @Nullable
    DamagedStreamException damage() {
        return damage;
    }

    /** The next line, or null at the end. The rest of an overlong line is dropped. */
    @Nullable
    String next() throws IOException {
        if (!parts.isEmpty()) {
            return parts.remove();
        }
        if (emptyLines > 0) {
            emptyLines--;
            number++;
            return "";
        }
        if (at == end && !fill()) {
            return null;
        }
        StringBuilder line = new StringBuilder();
        int returns = 0;
        while (at < end || fill()) {
            char c = buffer[at];
            if (returns > 0 && c != '\r' && c != '\n') {
                // Carriage returns without a line feed end a line each.
                line.setLength(Math.max(0, line.length() - returns));
                emptyLines = returns - 1;
                break;
            }
            at++;
            returns = c == '\r' ? returns + 1 : 0;
            if (c == '\n') {
                break;
            } else if (line.length() < MAX_LENGTH) {
                line.append(c == '\u00a0' ? ' ' : c);
            }
        }
        number++;
        // Syslog puts a whole message on one line.
        for (String part : line.indexOf("#015#012") < 0
                ? List.of(line.toString())
                : List.of(line.toString().split("#012", -1))) {
            parts.add(clean(part));
        }
        return parts.remove();
    }

    private boolean fill() throws IOException {
        at = 0;
        end = 0;
        try {
            end = damage == null ? Math.max(0, text.read(buffer)) : 0;
        } catch (DamagedStreamException e) {
            damage = e;
        }
        return end > 0;
    }

    private static String clean(String raw) {
        String line = raw.indexOf('[') < 0 ? raw : COLOUR.matcher(raw).replaceAll("");
        if (line.contains("&lt;") || line.contains("&gt;")) {
            // In an XML body, the entities may be the message's own.
            line = line.contains("<") ? line : unescape(line);
        }
        int end = line.length();
        while (end > 0 && line.charAt(end - 1) == '\r') {
            end--;
        }
        end -= line.startsWith("^M", end - 2) ? 2 : line.startsWith("#015", end - 4) ? 4 : 0;
        return end == line.length() ? line : line.substring(0, end) + '\r';
    }

    private static String unescape(String html) {
        return html.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&amp;", "&");
    }

    /**
     * Takes off the start of a line that is like {@code prefix}, such as a quotation mark or a logger's stamp. Numbers may
     * differ. A line that starts otherwise stays as it is.
     */
    static String withoutPrefix(String line, String prefix) {
        String marks = prefix.strip();
        if (marks.isEmpty()) {
            return line.substring(Math.min(prefix.length(), skipBlanks(line, 0)));
        }
        int at = 0;
        for (int i = 0; (i = skipBlanks(marks, i)) < marks.length(); ) {
            at = skipBlanks(line, at);
            if (skipDigits(marks, i) > i && skipDigits(line, at) > at) {
                i = skipDigits(marks, i);
                at = skipDigits(line, at);
            } else if (at == line.length() || marks.charAt(i++) != line.charAt(at++)) {
                return line;
            }
        }
        int indent = prefix.length() - prefix.stripTrailing().length();
        return line.substring(Math.min(at + indent, skipBlanks(line, at)));
    }

    private static int skipBlanks(String text, int from) {
        int at = from;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at++;
        }
        return at;
    }

    private static int skipDigits(String text, int from) {
        int at = from;
        while (at < text.length() && Character.isDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }
}
