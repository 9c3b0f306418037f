package dev.lookback.protocol.text;

import dev.lookback.support.Bytes;
import java.util.Arrays;

/**
 * Rewrites a URI so that two spellings of it are the same text (RFC 3261 §19.1.4): all but the user is in lower case,
 * needless escapes are undone, and parameters are sorted. The result is valid until the next call.
 */
final class UriNormalizer {
    /** Further parameters are left out, which bounds the work of sorting. */
    private static final int MAX_PARAMETERS = 64;

    private static final byte[] LOOSE_ROUTING = Bytes.of(";lr=");
    private static final byte[] USUAL_TRANSPORT = Bytes.of(";transport=udp");
    private static final byte[] METHOD = Bytes.of(";method=");

    private byte[] text = {};
    private int length;

    /** Where each parameter in {@link #text} starts, and where the last ends. */
    private final int[] starts = new int[MAX_PARAMETERS + 1];

    private byte[] spare = {};

    byte[] text() {
        return text;
    }

    /** Writes the parts that a kind of cut keeps, and returns their length. */
    int normalize(TextCut.Kind kind, byte[] bytes, int from, int to) {
        text = Bytes.room(text, to - from);
        length = 0;
        int user = UriSyntax.afterSipScheme(bytes, from, to);
        int host = user < 0 ? from : UriSyntax.hostStart(bytes, user, to);
        int parameters = Bytes.findAny(bytes, host, to, ';', '?', '?');
        if (kind != TextCut.Kind.URI_PARAMS) {
            boolean noPort = kind == TextCut.Kind.PARTY && user >= 0;
            append(bytes, from, Math.max(from, user), true);
            append(bytes, Math.max(from, user), host, false);
            append(bytes, host, noPort ? HeaderSyntax.skipHost(bytes, host, parameters) : parameters, true);
        }
        if (kind == TextCut.Kind.NORMAL || kind == TextCut.Kind.URI_PARAMS) {
            parameters(bytes, parameters, Bytes.find(bytes, parameters, to, '?'));
        }
        return length;
    }

    private void parameters(byte[] bytes, int from, int to) {
        int count = 0;
        starts[0] = length;
        for (int at = from, end; at < to && count < MAX_PARAMETERS; at = end) {
            end = Bytes.find(bytes, at + 1, to, ';');
            // Stacks write lr with and without a value, and leave out what changes nothing or fits no Request-URI.
            if (Bytes.startsWithIgnoringCase(bytes, at, end, LOOSE_ROUTING)) {
                append(bytes, at, at + LOOSE_ROUTING.length - 1, true);
            } else if (end > at + 1
                    && !Bytes.equalsIgnoringCase(bytes, at, end, USUAL_TRANSPORT)
                    && !Bytes.startsWithIgnoringCase(bytes, at, end, METHOD)) {
                append(bytes, at, end, true);
            }
            if (length > starts[count]) {
                starts[++count] = length;
                moveIntoPlace(count - 1);
            }
        }
    }

    /** Swaps a parameter with the one before it until they are in order. */
    private void moveIntoPlace(int parameter) {
        for (int i = parameter; i > 0; i--) {
            int before = starts[i - 1];
            int size = starts[i + 1] - starts[i];
            if (Arrays.compare(text, before, starts[i], text, starts[i], starts[i + 1]) <= 0) {
                return;
            }
            spare = Bytes.room(spare, size);
            System.arraycopy(text, starts[i], spare, 0, size);
            System.arraycopy(text, before, text, before + size, starts[i] - before);
            System.arraycopy(spare, 0, text, before, size);
            starts[i] = before + size;
        }
    }

    private void append(byte[] bytes, int from, int to, boolean lowerCase) {
        for (int at = from; at < to; at++) {
            int escaped = UriSyntax.escaped(bytes, at, to);
            if (escaped >= 0 && !UriSyntax.isUnreserved(escaped)) {
                text[length++] = '%';
                text[length++] = Bytes.lower(bytes[++at]);
                text[length++] = Bytes.lower(bytes[++at]);
            } else {
                byte character = escaped < 0 ? bytes[at] : (byte) escaped;
                text[length++] = lowerCase ? Bytes.lower(character) : character;
                at += escaped < 0 ? 0 : 2;
            }
        }
    }
}
