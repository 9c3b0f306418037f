package dev.lookback.protocol.text;

import dev.lookback.support.Bytes;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Recognises {@code METHOD target VERSION} and {@code VERSION code reason}, leniently enough to report what is wrong. */
final class StartLineParser {
    static final int MAX_LENGTH = 16 << 10;

    private final byte[] version;
    /** The version up to and including its slash, in lower case. */
    private final byte[] family;

    StartLineParser(String version) {
        this.version = HeaderSyntax.lowerCase(version);
        this.family = HeaderSyntax.lowerCase(version.substring(0, version.indexOf('/') + 1));
    }

    /** In lower case. */
    byte[] version() {
        return version;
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
        int end = HeaderSyntax.trimEnd(bytes, from, to);
        if (isResponse(bytes, from, end)) {
            int code = HeaderSyntax.skipSpace(bytes, HeaderSyntax.skipWord(bytes, from, end), end);
            return code < end && bytes[code] >= '0' && bytes[code] <= '9';
        }
        int method = HeaderSyntax.skipToken(bytes, from, end);
        int last = end;
        while (last > method && !HeaderSyntax.isBlank(bytes[last - 1])) {
            last--;
        }
        return method > from
                && last > method + 1
                && HeaderSyntax.isBlank(bytes[method])
                && Bytes.startsWithIgnoringCase(bytes, last, end, family);
    }

    /** Whether the first part of a line could go on to start a message. */
    boolean mayMatch(byte[] bytes, int from, int to) {
        int method = HeaderSyntax.skipToken(bytes, from, to);
        return to - from < MAX_LENGTH
                && (method == to || (method > from && bytes[method] == ' ') || isResponse(bytes, from, to));
    }

    /** What is wrong with a line that {@link #matches}, given without its line ending. */
    @Nullable
    String fault(byte[] bytes, int from, int to) {
        int first = HeaderSyntax.skipWord(bytes, from, to);
        int second = HeaderSyntax.skipWord(bytes, Math.min(first + 1, to), to);
        if (isResponse(bytes, from, to)) {
            if (second - first != 4 || bytes[first + 1] < '1' || bytes[first + 1] > '6') {
                return "the status code is not from 100 to 699";
            }
            return Bytes.equalsIgnoringCase(bytes, from, first, version) ? null : "unknown protocol version";
        }
        if (second == to || second == first + 1 || HeaderSyntax.skipWord(bytes, second + 1, to) != to) {
            return "the request line is not three words with one space between them";
        }
        return Bytes.equalsIgnoringCase(bytes, second + 1, to, version) ? null : "unknown protocol version";
    }
}
