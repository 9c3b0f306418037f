package dev.lookback.protocol.text;

import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;
import dev.lookback.transport.ApplicationProtocol;
import java.util.Arrays;
import java.util.Map;

/** Finds where messages start and end in a stream. */
final class TextFramer {
    private static final int MAX_HEADER_BYTES = 128 << 10;
    private static final String CONTENT_LENGTH = "content-length";

    private final StartLineParser startLine;
    private final byte[] version;
    private final byte[] lengthName = Bytes.of(CONTENT_LENGTH);
    private final byte[] compactLengthName;
    private final byte[] methodHeader;

    TextFramer(StartLineParser startLine, Map<String, String> compact, String methodHeader) {
        this.startLine = startLine;
        this.version = startLine.usualVersion();
        this.compactLengthName = Bytes.of(compact.getOrDefault(CONTENT_LENGTH, CONTENT_LENGTH));
        this.methodHeader = HeaderSyntax.lowerCase(methodHeader);
    }

    int length(byte[] bytes, int from, int to) {
        if (!HeaderSyntax.isToken(bytes[from])) {
            return ApplicationProtocol.NOT_A_START;
        }
        int lineFeed = Bytes.find(bytes, from, to, '\n');
        if (lineFeed == to ? !startLine.mayMatch(bytes, from, to) : !startLine.matches(bytes, from, lineFeed)) {
            return ApplicationProtocol.NOT_A_START;
        }
        long body = 0;
        for (int at = lineFeed + 1; at < to && (lineFeed = Bytes.find(bytes, at, to, '\n')) < to; at = lineFeed + 1) {
            if (HeaderSyntax.isEmptyLine(bytes, at, lineFeed)) {
                return (int) Math.min(Integer.MAX_VALUE, lineFeed + 1 - from + body);
            }
            if (Bytes.lower(bytes[at]) != lengthName[0] && Bytes.lower(bytes[at]) != compactLengthName[0]) {
                continue;
            }
            int value = Math.max(valueOf(lengthName, bytes, at, to), valueOf(compactLengthName, bytes, at, to));
            if (value >= 0) {
                body = Math.max(0, Numbers.natural(bytes, value, HeaderSyntax.skipToken(bytes, value, to)));
            }
        }
        return to - from > MAX_HEADER_BYTES ? ApplicationProtocol.NOT_A_START : ApplicationProtocol.NEED_MORE;
    }

    /** Where the value starts if the line at {@code from} is the named header, else -1. */
    private static int valueOf(byte[] name, byte[] bytes, int from, int to) {
        if (!Bytes.startsWithIgnoringCase(bytes, from, to, name)) {
            return -1;
        }
        int colon = HeaderSyntax.skipSpace(bytes, from + name.length, to);
        return colon < to && bytes[colon] == ':' ? HeaderSyntax.skipSpace(bytes, colon + 1, to) : -1;
    }

    /** Searches for the protocol version, which every start line has, and then checks the text around it. */
    int find(byte[] bytes, int from, int to) {
        for (int at = from; (at = Bytes.search(bytes, at, to, version)) >= 0; at++) {
            int after = at + version.length;
            if (after == to) {
                break;
            }
            int start =
                    bytes[after] == ' ' ? at : HeaderSyntax.isSpace(bytes[after]) ? requestStart(bytes, from, at) : -1;
            int length = start < 0 ? ApplicationProtocol.NOT_A_START : length(bytes, start, to);
            if (length == ApplicationProtocol.NEED_MORE) {
                return ~start;
            }
            int confirmed = length > 0 ? confirm(bytes, start, to, start == at) : -1;
            if (confirmed >= 0) {
                return confirmed;
            }
        }
        int lastLine = to;
        while (lastLine > from && bytes[lastLine - 1] != '\n' && to - lastLine < StartLineParser.MAX_LENGTH) {
            lastLine--;
        }
        return ~lastLine;
    }

    /** Walks back from the version over the target and the method; -1 if they are not there. */
    private static int requestStart(byte[] bytes, int from, int version) {
        int at = version - 1;
        if (at <= from || bytes[at] != ' ') {
            return -1;
        }
        do {
            at--;
        } while (at > from && !HeaderSyntax.isSpace(bytes[at]));
        int methodEnd = at;
        while (at > from && HeaderSyntax.isToken(bytes[at - 1])) {
            at--;
        }
        return at < methodEnd ? at : -1;
    }

    /**
     * Checks a candidate start line. It is rejected if no headers follow it, as when a body quotes it. The header that
     * repeats the method shows whether the method lost its first letters, or has the end of the previous body stuck to
     * it. Returns where the message really starts, or -1.
     */
    private int confirm(byte[] bytes, int start, int to, boolean response) {
        int first = Bytes.find(bytes, start, to, '\n') + 1;
        int confirmed = start;
        int at = first;
        for (int lineFeed;
                (lineFeed = Bytes.find(bytes, at, to, '\n')) < to && !HeaderSyntax.isEmptyLine(bytes, at, lineFeed);
                at = lineFeed + 1) {
            if (startLine.matches(bytes, at, lineFeed)) {
                return -1;
            }
            int value = methodHeader.length == 0 || response ? -1 : valueOf(methodHeader, bytes, at, lineFeed);
            if (value >= 0) {
                int method = HeaderSyntax.skipSpace(bytes, HeaderSyntax.skipWord(bytes, value, lineFeed), lineFeed);
                confirmed = align(bytes, start, method, HeaderSyntax.trimEnd(bytes, method, lineFeed));
            }
        }
        return at == first ? -1 : confirmed;
    }

    private static int align(byte[] bytes, int start, int method, int methodEnd) {
        int end = HeaderSyntax.skipToken(bytes, start, method);
        int shared = Math.min(end - start, methodEnd - method);
        if (shared == 0 || !Arrays.equals(bytes, end - shared, end, bytes, methodEnd - shared, methodEnd)) {
            return start;
        }
        return shared == methodEnd - method ? end - shared : -1;
    }
}
