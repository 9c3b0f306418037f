package dev.lookback.protocol.text;

import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Applies one {@link TextCut} to a range of text, and passes each trimmed result to the next extractor. */
final class TextCutter {
    final TextFieldExtractor next = new TextFieldExtractor();
    final TextCut.Kind kind;
    final byte[] text;
    final int number;
    private @Nullable UriNormalizer normalizer;

    TextCutter(TextCut cut) {
        this.kind = cut.kind();
        this.text = HeaderSyntax.lowerCase(cut.argument());
        this.number = Numbers.natural(cut.argument());
    }

    boolean makes(TextCut cut) {
        return kind == cut.kind() && Arrays.equals(text, HeaderSyntax.lowerCase(cut.argument()));
    }

    /** Whether it looks for a parameter by a name that a parameter can have. */
    boolean findsParameter() {
        return kind == TextCut.Kind.PARAM && HeaderSyntax.skipToken(text, 0, text.length) == text.length;
    }

    void cut(byte[] bytes, int from, int to, FieldValuesBuilder into) {
        switch (kind) {
            case ITEMS -> items(bytes, from, to, into);
            case WORD, FROM_WORD, WORDS -> words(bytes, from, to, into);
            case BEFORE -> pass(bytes, from, findAny(bytes, from, to), into);
            case AFTER -> {
                int at = findAny(bytes, from, to);
                if (at < to) {
                    pass(bytes, at + 1, to, into);
                }
            }
            case URI -> uri(bytes, from, to, into);
            case PARAM -> parameters(bytes, HeaderSyntax.findOutside(bytes, from, to, ';') + 1, to, ';', into);
            case AUTH -> parameters(bytes, HeaderSyntax.skipWord(bytes, from, to), to, ',', into);
            case USER, HOSTPORT -> userOrHost(bytes, from, to, into);
            case NORMAL, BASE, PARTY, URI_PARAMS -> normal(bytes, from, to, into);
            case HOST -> pass(bytes, from, HeaderSyntax.skipHost(bytes, from, to), into);
            case PORT -> {
                int colon = HeaderSyntax.skipHost(bytes, from, to);
                if (colon < to && bytes[colon] == ':') {
                    pass(bytes, colon + 1, HeaderSyntax.skipHost(bytes, colon + 1, to), into);
                }
            }
            case PREFIX -> {
                if (Bytes.startsWithIgnoringCase(bytes, from, to, text)) {
                    pass(bytes, from + text.length, to, into);
                }
            }
            case NUMBER -> {
                int end = skipDigits(bytes, from, to);
                boolean fraction = end < to && bytes[end] == '.' && skipDigits(bytes, end + 1, to) > end + 1;
                if (end > from) {
                    pass(bytes, from, fraction ? skipDigits(bytes, end + 1, to) : end, into);
                }
            }
            case BARE -> {
                int margin = to - from >= 2 && (bytes[from] == '"' || bytes[from] == '[') ? 1 : 0;
                pass(bytes, from + margin, to - margin, into);
            }
        }
    }

    private void pass(byte[] bytes, int from, int to, FieldValuesBuilder into) {
        int start = HeaderSyntax.skipSpace(bytes, from, to);
        next.extract(bytes, start, HeaderSyntax.trimEnd(bytes, start, to), into);
    }

    private static int skipDigits(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] >= '0' && bytes[at] <= '9') {
            at++;
        }
        return at;
    }

    private int findAny(byte[] bytes, int from, int to) {
        int first = to;
        for (byte wanted : text) {
            first = Bytes.find(bytes, from, first, (char) (wanted & 0xff));
        }
        return first;
    }

    private void items(byte[] bytes, int from, int to, FieldValuesBuilder into) {
        for (int at = from, end; at < to; at = end + 1) {
            end = HeaderSyntax.findOutside(bytes, at, to, ',');
            if (HeaderSyntax.skipSpace(bytes, at, end) < end) {
                pass(bytes, at, end, into);
            }
        }
    }

    private void words(byte[] bytes, int from, int to, FieldValuesBuilder into) {
        int at = from;
        for (int count = 1; at < to; count++) {
            int end = kind == TextCut.Kind.FROM_WORD && count == number ? to : HeaderSyntax.skipWord(bytes, at, to);
            if (count >= number) {
                next.extract(bytes, at, end, into);
                if (kind != TextCut.Kind.WORDS) {
                    return;
                }
            }
            at = HeaderSyntax.skipSpace(bytes, end, to);
        }
    }

    private void uri(byte[] bytes, int from, int to, FieldValuesBuilder into) {
        int end = HeaderSyntax.findUnquoted(bytes, from, to, ';');
        if (end < to && bytes[end] == '<') {
            pass(bytes, end + 1, Bytes.find(bytes, end, to, '>'), into);
        } else if (Bytes.find(bytes, from, end, ':') < end) {
            pass(bytes, from, end, into);
        }
    }

    private void normal(byte[] bytes, int from, int to, FieldValuesBuilder into) {
        if (normalizer == null) {
            normalizer = new UriNormalizer();
        }
        int length = normalizer.normalize(kind, bytes, from, to);
        byte[] normal = normalizer.text();
        if (kind != TextCut.Kind.URI_PARAMS) {
            next.extract(normal, 0, length, into);
            return;
        }
        for (int at = 0, end; at < length; at = end) {
            end = Bytes.find(normal, at + 1, length, ';');
            next.extract(normal, at + 1, end, into);
        }
    }

    private void parameters(byte[] bytes, int from, int to, char separator, FieldValuesBuilder into) {
        for (int at = from, end; at < to; at = end + 1) {
            end = HeaderSyntax.findOutside(bytes, at, to, separator);
            int name = HeaderSyntax.skipSpace(bytes, at, end);
            if (Bytes.startsWithIgnoringCase(bytes, name, end, text)) {
                int equals = HeaderSyntax.skipSpace(bytes, name + text.length, end);
                if (equals == end || bytes[equals] == '=') {
                    pass(bytes, Math.min(equals + 1, end), end, into);
                }
            }
        }
    }

    /** A tel: URI is all user; any other without an @ is all host. */
    private void userOrHost(byte[] bytes, int from, int to, FieldValuesBuilder into) {
        int start = Bytes.find(bytes, from, to, ':') + 1;
        if (start > to) {
            return;
        }
        int sign = Bytes.find(bytes, start, to, '@');
        boolean telephone = start - from == 4 && Bytes.lower(bytes[from]) == 't';
        if (kind == TextCut.Kind.USER && (telephone || sign < to)) {
            pass(bytes, start, telephone ? Bytes.find(bytes, start, to, ';') : sign, into);
        } else if (kind == TextCut.Kind.HOSTPORT && !telephone) {
            pass(bytes, sign < to ? sign + 1 : start, to, into);
        }
    }
}
