package dev.lookback.protocol.text;

import dev.lookback.support.Bytes;
import org.jspecify.annotations.Nullable;

/** The forms of value that a definition can demand of a header (RFC 3261 §20.10, §20.42, §25.1). */
enum HeaderGrammar {
    /** {@code "Name" <uri>;params} or {@code uri;params}. */
    ADDRESS,
    /** A comma list of addresses, or {@code *}. */
    ADDRESSES,
    /** A comma list of {@code protocol/version/transport host:port;params}. */
    HOPS,
    /** {@code token;params}. */
    TOKEN,
    /** A comma list of tokens, which may be empty. */
    TOKENS,
    /** {@code type/subtype;params}. */
    MEDIA_TYPE,
    /** Text without spaces. */
    WORD,
    /** A scheme and, if it is Digest, a comma list of {@code name=value}. */
    AUTHENTICATION;

    private static final byte[] DIGEST = Bytes.of("digest ");

    /** Parameters are compared with those before them only this far, which bounds the work. */
    private static final int MAX_COMPARED = 512;

    /** What is wrong with a trimmed value, in words that follow "has"; null if nothing is. */
    @Nullable
    String fault(byte[] bytes, int from, int to) {
        return switch (this) {
            case ADDRESS -> address(bytes, from, to);
            case ADDRESSES, HOPS -> list(bytes, from, to);
            case TOKEN -> token(bytes, from, to);
            case TOKENS -> tokens(bytes, from, to);
            case MEDIA_TYPE -> mediaType(bytes, from, to);
            case WORD -> Bytes.find(bytes, from, to, ' ') < to ? "a space" : null;
            case AUTHENTICATION ->
                Bytes.startsWithIgnoringCase(bytes, from, to, DIGEST) ? digest(bytes, from + DIGEST.length, to) : null;
        };
    }

    private static @Nullable String token(byte[] bytes, int from, int to) {
        int end = HeaderSyntax.skipToken(bytes, from, to);
        return end == from ? "no value" : parameters(bytes, end, to);
    }

    /** Commas too many are let through, as every parser skips them. */
    private static @Nullable String tokens(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            at = HeaderSyntax.skipToken(bytes, HeaderSyntax.skipSpace(bytes, at, to), to);
            at = HeaderSyntax.skipSpace(bytes, at, to);
            if (at < to && bytes[at] != ',') {
                return "text where a comma should be";
            }
        }
        return null;
    }

    /** An empty one is let through, as some stacks send it when there is no body. */
    private static @Nullable String mediaType(byte[] bytes, int from, int to) {
        int slash = HeaderSyntax.skipSpace(bytes, HeaderSyntax.skipToken(bytes, from, to), to);
        if (slash == from || slash == to || bytes[slash] != '/') {
            return from == to ? null : "no type and subtype";
        }
        return token(bytes, HeaderSyntax.skipSpace(bytes, slash + 1, to), to);
    }

    private static @Nullable String digest(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            int name = HeaderSyntax.skipSpace(bytes, at, to);
            int sign = HeaderSyntax.skipSpace(bytes, HeaderSyntax.skipToken(bytes, name, to), to);
            if (sign == name || sign == to || bytes[sign] != '=') {
                return "a part that is not name=value";
            }
            int value = HeaderSyntax.skipSpace(bytes, sign + 1, to);
            at = value < to && bytes[value] == '"'
                    ? HeaderSyntax.skipQuoted(bytes, value, to)
                    : Bytes.findAny(bytes, value, to, ',', ' ', '"');
            at = HeaderSyntax.skipSpace(bytes, at, to);
            if (at < to && bytes[at] != ',') {
                return "text where a comma should be";
            }
        }
        return null;
    }

    private @Nullable String list(byte[] bytes, int from, int to) {
        if (this == ADDRESSES && to - from == 1 && bytes[from] == '*') {
            return null;
        }
        String fault = null;
        for (int at = from, end; at <= to && fault == null; at = end + 1) {
            end = HeaderSyntax.findOutside(bytes, at, to, ',');
            int start = HeaderSyntax.skipSpace(bytes, at, end);
            int last = HeaderSyntax.trimEnd(bytes, start, end);
            fault = start == last
                    ? "an empty value"
                    : this == HOPS ? hop(bytes, start, last) : address(bytes, start, last);
        }
        return fault;
    }

    private static @Nullable String address(byte[] bytes, int from, int to) {
        int open = skipName(bytes, from, to);
        if (open < to && bytes[open] == '<') {
            int close = Bytes.find(bytes, open, to, '>');
            String fault = close == to ? "a < without its >" : UriSyntax.fault(bytes, open + 1, close, true);
            return fault != null ? fault : parameters(bytes, close + 1, to);
        }
        int end = Bytes.find(bytes, from, to, ';');
        if (Bytes.find(bytes, from, end, '<') < end) {
            return "a display name that is neither plain words nor in proper quotes";
        }
        String fault = UriSyntax.fault(bytes, from, HeaderSyntax.trimEnd(bytes, from, end), false);
        return fault != null ? fault : parameters(bytes, end, to);
    }

    private static int skipName(byte[] bytes, int from, int to) {
        if (from < to && bytes[from] == '"') {
            return HeaderSyntax.skipSpace(bytes, HeaderSyntax.skipQuoted(bytes, from, to), to);
        }
        int at = from;
        while (at < to && (HeaderSyntax.isToken(bytes[at]) || HeaderSyntax.isBlank(bytes[at]))) {
            at++;
        }
        return at;
    }

    private static @Nullable String hop(byte[] bytes, int from, int to) {
        int at = from;
        for (int word = 0; word < 3; word++) {
            int end = HeaderSyntax.skipToken(bytes, at, to);
            int next = HeaderSyntax.skipSpace(bytes, end, to);
            if (end == at || next == to || (word < 2 ? bytes[next] != '/' : next == end)) {
                return "no protocol, version and transport before a host";
            }
            at = word < 2 ? HeaderSyntax.skipSpace(bytes, next + 1, to) : next;
        }
        int end = Bytes.find(bytes, at, to, ';');
        String fault = UriSyntax.hostPortFault(bytes, at, HeaderSyntax.trimEnd(bytes, at, end));
        return fault != null ? fault : parameters(bytes, end, to);
    }

    private static @Nullable String parameters(byte[] bytes, int from, int to) {
        for (int at = HeaderSyntax.skipSpace(bytes, from, to); at < to; at = HeaderSyntax.skipSpace(bytes, at, to)) {
            if (bytes[at] != ';') {
                return "text where a ; or its end should be";
            }
            int name = HeaderSyntax.skipSpace(bytes, at + 1, to);
            int nameEnd = HeaderSyntax.skipToken(bytes, name, to);
            if (nameEnd == name) {
                return "a parameter without a name";
            } else if (at - from < MAX_COMPARED && comesIn(bytes, name, nameEnd, from, at)) {
                return "a parameter that comes twice";
            }
            at = HeaderSyntax.skipSpace(bytes, nameEnd, to);
            if (at < to && bytes[at] == '=') {
                int value = HeaderSyntax.skipSpace(bytes, at + 1, to);
                at = value < to && bytes[value] == '"'
                        ? HeaderSyntax.skipQuoted(bytes, value, to)
                        : Bytes.findAny(bytes, value, to, ';', ' ', '"');
                if (at == value) {
                    return "a parameter with nothing after its =";
                }
            }
        }
        return null;
    }

    /** Whether a name is that of one of the well-formed parameters in a range. */
    private static boolean comesIn(byte[] bytes, int name, int nameEnd, int from, int to) {
        for (int at = Bytes.find(bytes, from, to, ';');
                at < to;
                at = HeaderSyntax.findOutside(bytes, at + 1, to, ';')) {
            int other = HeaderSyntax.skipSpace(bytes, at + 1, to);
            int same = 0;
            while (name + same < nameEnd && Bytes.lower(bytes[other + same]) == Bytes.lower(bytes[name + same])) {
                same++;
            }
            if (name + same == nameEnd && !HeaderSyntax.isToken(bytes[other + same])) {
                return true;
            }
        }
        return false;
    }
}
