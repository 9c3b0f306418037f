package dev.lookback.protocol.text;

import dev.lookback.support.Bytes;
import java.util.Locale;

/** The lexical rules that text protocols take from RFC 822. Ranges exclude their end. */
final class HeaderSyntax {
    private static final boolean[] TOKEN = new boolean[256];

    static {
        for (int c = '!'; c <= '~'; c++) {
            TOKEN[c] = Character.isLetterOrDigit(c) || "-.!%*_+`'~".indexOf(c) >= 0;
        }
    }

    private HeaderSyntax() {}

    static boolean isToken(byte c) {
        return TOKEN[c & 0xff];
    }

    static boolean isBlank(byte c) {
        return c == ' ' || c == '\t';
    }

    static boolean isSpace(byte c) {
        return c <= ' ' && (c == ' ' || c == '\r' || c == '\t' || c == '\n');
    }

    static int skipToken(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && isToken(bytes[at])) {
            at++;
        }
        return at;
    }

    static int skipSpace(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && isSpace(bytes[at])) {
            at++;
        }
        return at;
    }

    static int skipWord(byte[] bytes, int from, int to) {
        int at = Bytes.findBelow(bytes, from, to, '!');
        while (at < to && !isSpace(bytes[at])) {
            at++;
        }
        return at;
    }

    /** The end of the range without its trailing white space. */
    static int trimEnd(byte[] bytes, int from, int to) {
        int end = to;
        while (end > from && isSpace(bytes[end - 1])) {
            end--;
        }
        return end;
    }

    static boolean isEmptyLine(byte[] bytes, int from, int lineFeed) {
        return lineFeed == from || (lineFeed == from + 1 && bytes[from] == '\r');
    }

    /** The first {@code wanted} that is neither in quotes nor in angle brackets, or {@code to}. */
    static int findOutside(byte[] bytes, int from, int to, char wanted) {
        int at = findUnquoted(bytes, from, to, wanted);
        while (at < to && bytes[at] != wanted) {
            at = findUnquoted(bytes, Bytes.find(bytes, at, to, '>'), to, wanted);
        }
        return at;
    }

    /** The first {@code wanted} or opening angle bracket that is not in quotes, or {@code to}. */
    static int findUnquoted(byte[] bytes, int from, int to, char wanted) {
        for (int at = from; ; ) {
            int found = Bytes.findAny(bytes, at, to, wanted, '"', '<');
            if (found == to || bytes[found] != '"') {
                return found;
            }
            at = found > from && bytes[found - 1] == '\\' ? found + 1 : skipQuoted(bytes, found, to);
        }
    }

    /** Where a quoted string ends. A quote that is never closed is one character, so that it hides nothing after it. */
    static int skipQuoted(byte[] bytes, int quote, int to) {
        int at = quote + 1;
        while (at < to && bytes[at] != '"') {
            at += bytes[at] == '\\' ? 2 : 1;
        }
        return at < to ? at + 1 : quote + 1;
    }

    /** The end of a host, which is an IPv6 address in brackets or runs up to a port, parameter or header. */
    static int skipHost(byte[] bytes, int from, int to) {
        int at = from < to && bytes[from] == '[' ? Bytes.find(bytes, from, to, ']') : from;
        while (at < to && bytes[at] != ':' && bytes[at] != ';' && bytes[at] != '?') {
            at++;
        }
        return at;
    }

    static byte[] lowerCase(String text) {
        return Bytes.of(text.toLowerCase(Locale.ROOT));
    }
}
