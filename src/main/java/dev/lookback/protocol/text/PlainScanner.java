package dev.lookback.protocol.text;

import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;

/**
 * Finds all parts of a value in one pass, if it is written in the plainest way, as nearly all are: one address or hop,
 * without escapes or extra spaces, and with its scheme and host in lower case. Such a value has no fault of grammar.
 */
@SuppressWarnings("EnumOrdinal") // The arrays are built from the same enum.
final class PlainScanner {
    enum Form {
        ADDRESS,
        HOP,
        REQUEST_LINE
    }

    enum Part {
        WHOLE,
        METHOD,
        /** What follows the first slash of a hop. */
        VERSION_ON,
        /** What follows its second slash. */
        TRANSPORT_ON,
        TRANSPORT,
        URI,
        /** The URI, if it has parameters. */
        URI_WITH_PARAMETERS,
        /** The URI up to the end of its host. */
        PARTY,
        /** The URI without its parameters. */
        BASE,
        USER,
        /** From the host to the end of the URI or hop. */
        HOST_ON,
        HOST,
        /** The host without square brackets. */
        BARE_HOST,
        PORT
    }

    private static final int NOT_PLAIN = -1;
    private static final int MAX_PARAMETERS = 16;
    private static final int MAX_PORT_DIGITS = 5;
    private static final int PARTS = Part.values().length;
    private static final long SIP = Bytes.firstWord(Bytes.of("sip:"), 0, 4);

    private static final String DIGITS = "0123456789";
    private static final String SMALL = DIGITS + "abcdefghijklmnopqrstuvwxyz";
    private static final String ANY_CASE = SMALL + "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final boolean[] USER = setOf(ANY_CASE + "-_.!~*'()&=+$");
    private static final boolean[] HOST = setOf(SMALL + "-._");
    private static final boolean[] IPV6 = setOf(DIGITS + "abcdef:.");
    private static final boolean[] PORT = setOf(DIGITS);
    private static final boolean[] URI_PARAMETERS = setOf(ANY_CASE + "-_.!~*'()[]/:&+$;=");
    private static final boolean[] VALUE = setOf(ANY_CASE + "-.!%*_+`'~[]:");

    private final Form form;
    private final byte[] version;

    /** The start and the end of each part. */
    private final int[] bounds = new int[2 * PARTS];

    /** A bit for each part that the value has. */
    private int found;

    /** For each parameter after the address or hop, where its name starts and ends, and where its value ends. */
    private final int[] parameters = new int[3 * MAX_PARAMETERS];

    private int parameterCount;

    /** The version, in lower case, is that of a request line. */
    PlainScanner(Form form, byte[] version) {
        this.form = form;
        this.version = version;
    }

    private static boolean[] setOf(String characters) {
        boolean[] set = new boolean[256];
        for (int i = 0; i < characters.length(); i++) {
            set[characters.charAt(i)] = true;
        }
        return set;
    }

    /** Returns whether a trimmed value is plain. */
    boolean scan(byte[] bytes, int from, int to) {
        found = 0;
        parameterCount = 0;
        mark(Part.WHOLE, from, to);
        if (form == Form.REQUEST_LINE) {
            return requestLine(bytes, from, to);
        }
        int end = form == Form.HOP ? hop(bytes, from, to) : address(bytes, from, to);
        while (end != NOT_PLAIN && end < to) {
            end = parameter(bytes, end, to);
        }
        return end == to;
    }

    /** A bit for each part that the value has, by its ordinal. */
    int found() {
        return found;
    }

    int from(int part) {
        return bounds[2 * part];
    }

    int to(int part) {
        return bounds[2 * part + 1];
    }

    /** Hands on the value of a parameter, if it is there. It may be empty. */
    void passParameter(byte[] bytes, byte[] name, TextFieldExtractor next, FieldValuesBuilder into) {
        for (int i = 0; i < 3 * parameterCount; i += 3) {
            if (Bytes.equalsIgnoringCase(bytes, parameters[i], parameters[i + 1], name)) {
                next.extract(bytes, Math.min(parameters[i + 1] + 1, parameters[i + 2]), parameters[i + 2], into);
            }
        }
    }

    private void mark(Part part, int from, int to) {
        found |= 1 << part.ordinal();
        bounds[2 * part.ordinal()] = from;
        bounds[2 * part.ordinal() + 1] = to;
    }

    private boolean requestLine(byte[] bytes, int from, int to) {
        int space = HeaderSyntax.skipToken(bytes, from, to);
        mark(Part.METHOD, from, space);
        int end = space > from && is(' ', bytes, space, to) ? uri(bytes, space + 1, to, true) : NOT_PLAIN;
        return end != NOT_PLAIN && is(' ', bytes, end, to) && Bytes.equalsIgnoringCase(bytes, end + 1, to, version);
    }

    // Each of the following returns where its part ends, or NOT_PLAIN.

    private int address(byte[] bytes, int from, int to) {
        int open = is('"', bytes, from, to) ? quoted(bytes, from, to) : HeaderSyntax.skipToken(bytes, from, to);
        if (open == NOT_PLAIN) {
            return NOT_PLAIN;
        } else if (is(':', bytes, open, to)) {
            return uri(bytes, from, to, false);
        }
        open += is(' ', bytes, open, to) ? 1 : 0;
        int close = is('<', bytes, open, to) ? uri(bytes, open + 1, to, true) : NOT_PLAIN;
        return close != NOT_PLAIN && is('>', bytes, close, to) ? close + 1 : NOT_PLAIN;
    }

    private int uri(byte[] bytes, int from, int to, boolean mayHaveParameters) {
        int user = from + 4;
        if (user > to || Bytes.firstWord(bytes, from, user) != SIP) {
            return NOT_PLAIN;
        }
        int sign = skip(USER, bytes, user, to);
        boolean hasUser = sign > user && is('@', bytes, sign, to);
        int host = hasUser ? sign + 1 : user;
        int base = hostAndPort(bytes, host, to);
        if (base == NOT_PLAIN) {
            return NOT_PLAIN;
        }
        int end = mayHaveParameters && is(';', bytes, base, to) ? skip(URI_PARAMETERS, bytes, base, to) : base;
        if (hasUser) {
            mark(Part.USER, user, sign);
        }
        if (end > base) {
            mark(Part.URI_WITH_PARAMETERS, from, end);
        }
        mark(Part.URI, from, end);
        mark(Part.PARTY, from, to(Part.HOST.ordinal()));
        mark(Part.BASE, from, base);
        mark(Part.HOST_ON, host, end);
        return end;
    }

    private int hop(byte[] bytes, int from, int to) {
        int versionOn = afterToken('/', bytes, from, to);
        int transport = versionOn == NOT_PLAIN ? NOT_PLAIN : afterToken('/', bytes, versionOn, to);
        int host = transport == NOT_PLAIN ? NOT_PLAIN : afterToken(' ', bytes, transport, to);
        if (host == NOT_PLAIN) {
            return NOT_PLAIN;
        }
        mark(Part.VERSION_ON, versionOn, to);
        mark(Part.TRANSPORT_ON, transport, to);
        mark(Part.TRANSPORT, transport, host - 1);
        mark(Part.HOST_ON, host, to);
        return hostAndPort(bytes, host, to);
    }

    private static int afterToken(char separator, byte[] bytes, int from, int to) {
        int end = HeaderSyntax.skipToken(bytes, from, to);
        return end > from && is(separator, bytes, end, to) ? end + 1 : NOT_PLAIN;
    }

    private int hostAndPort(byte[] bytes, int from, int to) {
        int bracket = is('[', bytes, from, to) ? 1 : 0;
        int bare = skip(bracket == 1 ? IPV6 : HOST, bytes, from + bracket, to);
        if (bare == from + bracket || (bracket == 1 && !is(']', bytes, bare, to))) {
            return NOT_PLAIN;
        }
        int colon = bare + bracket;
        mark(Part.HOST, from, colon);
        mark(Part.BARE_HOST, from + bracket, bare);
        if (!is(':', bytes, colon, to)) {
            return colon;
        }
        int end = skip(PORT, bytes, colon + 1, to);
        int digits = end - colon - 1;
        mark(Part.PORT, colon + 1, end);
        boolean fits = digits < MAX_PORT_DIGITS
                || (digits == MAX_PORT_DIGITS && Numbers.natural(bytes, colon + 1, end) <= 0xffff);
        return digits > 0 && fits ? end : NOT_PLAIN;
    }

    private int parameter(byte[] bytes, int from, int to) {
        int name = from + 1;
        int sign = HeaderSyntax.skipToken(bytes, name, to);
        if (bytes[from] != ';' || sign == name || parameterCount == MAX_PARAMETERS || mayRepeat(bytes, name, sign)) {
            return NOT_PLAIN;
        }
        int end = sign;
        if (is('=', bytes, sign, to)) {
            end = is('"', bytes, sign + 1, to) ? quoted(bytes, sign + 1, to) : skip(VALUE, bytes, sign + 1, to);
        }
        parameters[3 * parameterCount] = name;
        parameters[3 * parameterCount + 1] = sign;
        parameters[3 * parameterCount++ + 2] = end;
        return end == sign + 1 ? NOT_PLAIN : end;
    }

    /** Whether an earlier parameter's name has the same length and the same two ends. */
    private boolean mayRepeat(byte[] bytes, int from, int to) {
        for (int i = 0; i < 3 * parameterCount; i += 3) {
            if (parameters[i + 1] - parameters[i] == to - from
                    && Bytes.lower(bytes[parameters[i]]) == Bytes.lower(bytes[from])
                    && Bytes.lower(bytes[parameters[i + 1] - 1]) == Bytes.lower(bytes[to - 1])) {
                return true;
            }
        }
        return false;
    }

    private static int quoted(byte[] bytes, int quote, int to) {
        int end = Bytes.findAny(bytes, quote + 1, to, '"', '\\', '\\');
        return is('"', bytes, end, to) ? end + 1 : NOT_PLAIN;
    }

    private static boolean is(char wanted, byte[] bytes, int at, int to) {
        return at < to && bytes[at] == wanted;
    }

    private static int skip(boolean[] allowed, byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && allowed[bytes[at] & 0xff]) {
            at++;
        }
        return at;
    }
}
