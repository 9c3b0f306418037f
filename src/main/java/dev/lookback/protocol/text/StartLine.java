package dev.lookback.protocol.text;

import dev.lookback.event.Bytes;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Recognises {@code METHOD target VERSION} and {@code VERSION code reason}, leniently enough to report what is wrong. */
final class StartLine {
    static final int LONGEST = 16 << 10;

    private final byte[] version;
    /** The version up to and including its slash, in lower case. */
    private final byte[] family;

    StartLine(String version) {
        this.version = Syntax.lowerCase(version);
        this.family = Syntax.lowerCase(version.substring(0, version.indexOf('/') + 1));
    }

    /** The version as messages nearly always spell it. */
    byte[] usualVersion() {
        return Bytes.of(Bytes.string(version, 0, version.length).toUpperCase(Locale.ROOT));
    }

    boolean isResponse(byte[] bytes, int from, int to) {
        return Bytes.startsWithIgnoringCase(bytes, from, to, family);
    }

    /** Whether a whole line, without its line feed, starts a message. */
    boolean matches(byte[] bytes, int from, int to) {
        int end = Syntax.trimEnd(bytes, from, to);
        if (isResponse(bytes, from, end)) {
            int code = Syntax.skipSpace(bytes, Syntax.skipWord(bytes, from, end), end);
            return code < end && bytes[code] >= '0' && bytes[code] <= '9';
        }
        int method = Syntax.skipToken(bytes, from, end);
        int last = end;
        while (last > method && !Syntax.isBlank(bytes[last - 1])) {
            last--;
        }
        return method > from
                && last > method + 1
                && Syntax.isBlank(bytes[method])
                && Bytes.startsWithIgnoringCase(bytes, last, end, family);
    }

    /** Whether the first part of a line could go on to start a message. */
    boolean mayMatch(byte[] bytes, int from, int to) {
        int method = Syntax.skipToken(bytes, from, to);
        return to - from < LONGEST
                && (method == to || (method > from && bytes[method] == ' ') || isResponse(bytes, from, to));
    }

    /** What is wrong with a line that {@link #matches}, given without its line ending. */
    @Nullable
    String fault(byte[] bytes, int from, int to) {
        int first = Syntax.skipWord(bytes, from, to);
        int second = Syntax.skipWord(bytes, Math.min(first + 1, to), to);
        if (isResponse(bytes, from, to)) {
            if (second - first != 4 || bytes[first + 1] < '1' || bytes[first + 1] > '6') {
                return "the status code is not from 100 to 699";
            }
            return Bytes.equalsIgnoringCase(bytes, from, first, version) ? null : "unknown protocol version";
        }
        if (second == to || second == first + 1 || Syntax.skipWord(bytes, second + 1, to) != to) {
            return "the request line is not three words with one space between them";
        }
        return Bytes.equalsIgnoringCase(bytes, second + 1, to, version) ? null : "unknown protocol version";
    }
}
