package dev.lookback.protocol.text;

import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;
import org.jspecify.annotations.Nullable;

/** The parts of a URI, and what can be wrong with them (RFC 3261 §19.1.1, §25.1). Ranges exclude their end. */
final class UriSyntax {
    private static final byte[] SIP = Bytes.of("sip:");
    private static final byte[] SIPS = Bytes.of("sips:");
    private static final String MARKS = "-_.!~*'()";
    private static final boolean[] UNRESERVED = lettersDigitsAnd(MARKS);
    private static final boolean[] USER = lettersDigitsAnd(MARKS + "&=+$,;?/:");
    private static final boolean[] PARAMETERS = lettersDigitsAnd(MARKS + "[]/:&+$;=");
    private static final boolean[] HEADERS = lettersDigitsAnd(MARKS + "[]/?:+$&=");
    private static final boolean[] ANY_SCHEME = lettersDigitsAnd(MARKS + "[];/?:@&=+$,#");
    private static final boolean[] SCHEME = lettersDigitsAnd("+-.");
    private static final boolean[] IPV6 = lettersDigitsAnd(":.");

    /** The grammar has no underscore, but names in DNS do. */
    private static final boolean[] HOST = lettersDigitsAnd("-._");

    private UriSyntax() {}

    private static boolean[] lettersDigitsAnd(String others) {
        boolean[] allowed = new boolean[256];
        for (int c = '!'; c <= '~'; c++) {
            allowed[c] = Character.isLetterOrDigit(c) || others.indexOf(c) >= 0;
        }
        return allowed;
    }

    static boolean isUnreserved(int character) {
        return UNRESERVED[character];
    }

    /** Where the text after {@code sip:} or {@code sips:} starts; -1 for any other scheme. */
    static int afterSipScheme(byte[] bytes, int from, int to) {
        return Bytes.startsWithIgnoringCase(bytes, from, to, SIP)
                ? from + SIP.length
                : Bytes.startsWithIgnoringCase(bytes, from, to, SIPS) ? from + SIPS.length : -1;
    }

    /** Where the host starts, given where the scheme ends. */
    static int hostStart(byte[] bytes, int afterScheme, int to) {
        int sign = Bytes.find(bytes, afterScheme, to, '@');
        return sign < to ? sign + 1 : afterScheme;
    }

    /** The character that {@code %XX} at this place stands for; -1 if there is no such escape. */
    static int escaped(byte[] bytes, int at, int to) {
        if (bytes[at] != '%' || at + 2 >= to) {
            return -1;
        }
        int high = Character.digit(bytes[at + 1], 16);
        int low = Character.digit(bytes[at + 2], 16);
        return high < 0 || low < 0 ? -1 : high << 4 | low;
    }

    /** What is wrong with a URI, in words that follow "has"; null if nothing is. */
    static @Nullable String fault(byte[] bytes, int from, int to, boolean mayHaveHeaders) {
        int user = afterSipScheme(bytes, from, to);
        if (user < 0) {
            int colon = skip(SCHEME, bytes, from, to);
            return colon == from || colon >= to - 1 || bytes[colon] != ':'
                    ? "no URI with a scheme"
                    : unescaped(ANY_SCHEME, bytes, colon + 1, to);
        }
        int host = hostStart(bytes, user, to);
        if (host == user + 1) {
            return "a URI with nothing before its @";
        }
        int parameters = Bytes.findAny(bytes, host, to, ';', '?', '?');
        int headers = Bytes.find(bytes, parameters, to, '?');
        String fault = unescaped(USER, bytes, user, host - 1);
        fault = fault != null ? fault : hostPortFault(bytes, host, parameters);
        fault = fault != null ? fault : unescaped(PARAMETERS, bytes, parameters, headers);
        if (fault != null || headers == to) {
            return fault;
        }
        return mayHaveHeaders ? unescaped(HEADERS, bytes, headers, to) : "headers after a ?";
    }

    /** The same for {@code host} or {@code host:port}. */
    static @Nullable String hostPortFault(byte[] bytes, int from, int to) {
        boolean bracket = from < to && bytes[from] == '[';
        int end = bracket ? skip(IPV6, bytes, from + 1, to) + 1 : skip(HOST, bytes, from, to);
        if (end == from || end > to || (bracket && bytes[end - 1] != ']')) {
            return "no valid host";
        }
        int colon = HeaderSyntax.skipSpace(bytes, end, to);
        if (end == to) {
            return null;
        } else if (colon == to || bytes[colon] != ':') {
            return "no valid host";
        }
        long port = Numbers.natural(bytes, HeaderSyntax.skipSpace(bytes, colon + 1, to), to);
        if (port >= 0 && port <= 0xffff) {
            return null;
        }
        return Bytes.find(bytes, colon + 1, to, ':') < to
                ? "a second port, or an IPv6 address without square brackets"
                : "no valid port after its host";
    }

    private static @Nullable String unescaped(boolean[] allowed, byte[] bytes, int from, int to) {
        for (int at = skip(allowed, bytes, from, to); at < to; at = skip(allowed, bytes, at + 1, to)) {
            if (escaped(bytes, at, to) < 0) {
                String character = bytes[at] == ' ' ? "space" : bytes[at] > ' ' ? "'" + (char) bytes[at] + "'" : "byte";
                return "a URI with an unescaped " + character;
            }
        }
        return null;
    }

    private static int skip(boolean[] allowed, byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && allowed[bytes[at] & 0xff]) {
            at++;
        }
        return at;
    }
}
