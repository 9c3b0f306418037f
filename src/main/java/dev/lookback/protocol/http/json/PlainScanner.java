package dev.lookback.protocol.http.json;

import dev.lookback.protocol.http.json.Tokens.Kind;
import dev.lookback.support.Bytes;
import java.util.Arrays;

/**
 * Finds the tokens of sound JSON in place, if it is ASCII and has no escapes, as nearly all is. That takes less time than to set up a
 * general parser. All other text is left to {@link FullScanner}.
 */
final class PlainScanner {
    private static final int GIVEN_UP = Integer.MAX_VALUE;
    private static final int MAX_MEMBERS = 100;
    private static final int LONGEST_NAME_OR_NUMBER = 500;
    private static final long ONES = 0x0101010101010101L;
    private static final byte[] TRUE = Bytes.of("true");
    private static final byte[] FALSE = Bytes.of("false");
    private static final byte[] NULL = Bytes.of("null");

    private final Tokens tokens;
    private byte[] text = {};
    private int end;

    PlainScanner(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Returns whether the text is such JSON. */
    boolean scan(byte[] bytes, int from, int to) {
        tokens.clear();
        tokens.text = bytes;
        text = bytes;
        end = to;
        return value(skipSpace(from), 1) == to;
    }

    private int sign(int at) {
        return at < end ? text[at] : -1;
    }

    private int skipSpace(int from) {
        int at = from;
        for (int sign; (sign = sign(at)) <= ' ' && (sign == ' ' || sign == '\n' || sign == '\r' || sign == '\t'); ) {
            at++;
        }
        return at;
    }

    /** Returns where the next thing after the value starts, as the methods below do; or {@link #GIVEN_UP}. */
    private int value(int at, int depth) {
        return switch (sign(at)) {
            case '"' -> scalar(Kind.STRING, at + 1, endOfString(at + 1), 1);
            case '{' -> container(Kind.OBJECT, '}', at, depth);
            case '[' -> container(Kind.LIST, ']', at, depth);
            case 't' -> scalar(Kind.BOOLEAN, at, endOf(TRUE, at), 0);
            case 'f' -> scalar(Kind.BOOLEAN, at, endOf(FALSE, at), 0);
            case 'n' -> scalar(Kind.NULL, at, endOf(NULL, at), 0);
            default -> scalar(Kind.NUMBER, at, endOfNumber(at), 0);
        };
    }

    private int scalar(Kind kind, int from, int to, int quotes) {
        var unused = tokens.add(kind, from, to);
        return to == GIVEN_UP ? to : skipSpace(to + quotes);
    }

    private int container(Kind kind, char closing, int start, int depth) {
        if (depth >= Tokens.MAX_DEPTH) {
            return GIVEN_UP;
        }
        int container = tokens.open(kind);
        int at = skipSpace(start + 1);
        long seen = 0;
        for (int count = 0; sign(at) != closing; count++) {
            if (count > 0 && sign(at) != ',') {
                return GIVEN_UP;
            }
            at = count > 0 ? skipSpace(at + 1) : at;
            if (kind == Kind.OBJECT) {
                int name = tokens.size();
                at = name(at);
                if (at == GIVEN_UP || count == MAX_MEMBERS) {
                    return GIVEN_UP;
                }
                long bit = 1L << tokens.hash(name);
                if ((seen & bit) != 0 && mayBeRepeated(name, container)) {
                    return GIVEN_UP;
                }
                seen |= bit;
            }
            at = value(at, depth + 1);
        }
        tokens.close(container);
        return skipSpace(at + 1);
    }

    private int name(int at) {
        int to = sign(at) == '"' ? endOfString(at + 1) : GIVEN_UP;
        if (to == GIVEN_UP || to - at > LONGEST_NAME_OR_NUMBER) {
            return GIVEN_UP;
        }
        var unused = tokens.addName(at + 1, to);
        int colon = skipSpace(to + 1);
        return sign(colon) == ':' ? skipSpace(colon + 1) : GIVEN_UP;
    }

    private boolean mayBeRepeated(int name, int object) {
        for (int earlier = object + 1; earlier < name; earlier = tokens.after(earlier + 1)) {
            if (tokens.hash(earlier) == tokens.hash(name)) {
                return true;
            }
        }
        return false;
    }

    /** The place of the closing quote. */
    private int endOfString(int from) {
        for (int at = from; at < end; at += 8) {
            long word = Bytes.firstWord(text, at, end);
            // A byte gets its high bit if it is below a space, a quote or a backslash, or has the bit already.
            long special = ((word - ONES * ' ') | ((word ^ ONES * '"') - ONES) | ((word ^ ONES * '\\') - ONES) | word)
                    & ONES << 7;
            if (special != 0) {
                int place = at + (Long.numberOfTrailingZeros(special) >>> 3);
                return sign(place) == '"' ? place : GIVEN_UP;
            }
        }
        return GIVEN_UP;
    }

    private int endOf(byte[] word, int at) {
        int to = at + word.length;
        return to <= end && Arrays.equals(text, at, to, word, 0, word.length) ? to : GIVEN_UP;
    }

    /** One with an exponent is given up at what follows it. */
    private int endOfNumber(int from) {
        int start = sign(from) == '-' ? from + 1 : from;
        int at = sign(start) == '0' ? start + 1 : endOfDigits(start);
        at = sign(at) == '.' ? endOfDigits(at + 1) : at;
        return at - from > LONGEST_NAME_OR_NUMBER ? GIVEN_UP : at;
    }

    private int endOfDigits(int from) {
        int at = from;
        while (sign(at) >= '0' && sign(at) <= '9') {
            at++;
        }
        return at > from ? at : GIVEN_UP;
    }
}
