package dev.lookback.protocol.text;

import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.support.Bytes;
import dev.lookback.transport.Payload;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** Extracts fields from a message's body, or from the parts of a multipart body (RFC 2046), by their media type. */
final class BodyFieldExtractor {
    private static final int MAX_DEPTH = 8;
    private static final int MAX_INFLATED_BYTES = 4 << 20;
    private static final byte[] MULTIPART = Bytes.of("multipart/");
    private static final byte[] PART_TYPE = Bytes.of("content-type");
    private static final byte[] PLAIN_TEXT = Bytes.of("text/plain");

    /** What is wanted of the bodies of one media type, or of any. */
    private static final class WantedType {
        final String name;
        final TextFieldExtractor ofType = new TextFieldExtractor();
        final TextFieldExtractor ofWhole = new TextFieldExtractor();
        final TextFieldExtractor ofFirstLine = new TextFieldExtractor();
        final @Nullable TextFieldExtractor[] ofLetters = new TextFieldExtractor[128];
        final List<WantedElement> elements = new ArrayList<>();
        boolean hasLetters;
        private final byte[] type;

        WantedType(String name) {
            this.name = name;
            this.type = Bytes.of(name);
        }

        boolean isOf(byte[] bytes, int from, int to) {
            return type[0] == '*' || Bytes.equalsIgnoringCase(bytes, from, to, type);
        }

        TextFieldExtractor ofLetter(char letter) {
            // No line starts with a letter of several bytes.
            TextFieldExtractor known = letter < ofLetters.length ? ofLetters[letter] : new TextFieldExtractor();
            if (known == null) {
                known = new TextFieldExtractor();
                ofLetters[letter] = known;
                hasLetters = true;
            }
            return known;
        }
    }

    private record WantedElement(TextField field, TextFieldExtractor extractor) {}

    private final List<WantedType> wanted = new ArrayList<>();
    private final TextFieldExtractor boundaryFinder = new TextFieldExtractor();
    private String boundary = "";
    private byte[] type = {};
    private int typeLength;
    private boolean unpacked;
    private String encoding = "";

    BodyFieldExtractor() {
        boundaryFinder
                .after(List.of(new TextCut(TextCut.Kind.PARAM, "boundary"), new TextCut(TextCut.Kind.BARE, "")))
                .listen((bytes, from, to) -> boundary = "--" + Bytes.string(bytes, from, to));
    }

    /** Adds a wanted field, and returns the extractor that will get its lines, XML values or media types. */
    TextFieldExtractor want(TextField field) {
        WantedType one = typeNamed(field.key());
        if (field.line().equals("*")) {
            return one.ofWhole;
        } else if (field.line().equals(TextField.FIRST_LINE)) {
            return one.ofFirstLine;
        } else if (!field.line().isEmpty()) {
            return one.ofLetter(field.line().charAt(0));
        } else if (field.element().isEmpty()) {
            return one.ofType;
        }
        WantedElement element = new WantedElement(field, new TextFieldExtractor());
        one.elements.add(element);
        return element.extractor();
    }

    private WantedType typeNamed(String name) {
        for (WantedType one : wanted) {
            if (one.name.equals(name)) {
                return one;
            }
        }
        wanted.add(new WantedType(name));
        return wanted.get(wanted.size() - 1);
    }

    void reset() {
        typeLength = 0;
        encoding = "";
    }

    void type(byte[] bytes, int from, int to) {
        typeLength = to - from;
        type = Bytes.room(type, typeLength);
        System.arraycopy(bytes, from, type, 0, typeLength);
    }

    boolean hasType() {
        return typeLength > 0;
    }

    void encoding(String value) {
        encoding = value.toLowerCase(Locale.ROOT);
    }

    /**
     * Returns false if a part of the body cannot be unpacked. The answer does not depend on which fields are wanted.
     */
    boolean extract(byte[] bytes, int from, int to, boolean cut, FieldValuesBuilder into) {
        unpacked = true;
        if (from < to) {
            Payload body = Payload.of(bytes, from, to, cut ? 1 : 0);
            part(type, 0, typeLength, encoding.isEmpty() || encoding.equals("identity") ? body : decode(body), 0, into);
        }
        return unpacked;
    }

    private Payload decode(Payload body) {
        byte[] plain = encoding.equals("gzip") || encoding.equals("deflate")
                ? inflate(new ByteArrayInputStream(body.bytes, body.at, body.length()))
                : new byte[0];
        unpacked = plain.length > 0 && plain.length < MAX_INFLATED_BYTES;
        return Payload.of(plain, 0, plain.length, unpacked ? body.missing : 1);
    }

    private byte[] inflate(InputStream compressed) {
        try (InputStream in =
                encoding.equals("gzip") ? new GZIPInputStream(compressed) : new InflaterInputStream(compressed)) {
            return in.readNBytes(MAX_INFLATED_BYTES);
        } catch (IOException e) {
            // The body's media type is still known; only the fields inside it cannot be read.
            return new byte[0];
        }
    }

    private void part(byte[] header, int from, int to, Payload body, int depth, FieldValuesBuilder into) {
        int typeEnd = HeaderSyntax.trimEnd(header, from, Bytes.find(header, from, to, ';'));
        for (int i = 0; i < wanted.size(); i++) {
            WantedType one = wanted.get(i);
            if (one.isOf(header, from, typeEnd)) {
                one.ofType.extract(header, from, typeEnd, into);
                content(one, body, into);
            }
        }
        if (Bytes.startsWithIgnoringCase(header, from, to, MULTIPART)) {
            unpacked &= depth < MAX_DEPTH;
            boundary = "";
            boundaryFinder.extract(header, from, to, into);
            if (depth < MAX_DEPTH && boundary.length() > 2) {
                parts(Bytes.of(boundary), body, depth + 1, into);
            }
        }
    }

    private static void content(WantedType wanted, Payload body, FieldValuesBuilder into) {
        wanted.ofWhole.extract(body.bytes, body.at, body.end, into);
        if (!wanted.ofFirstLine.isIdle()) {
            firstLine(body, wanted.ofFirstLine, into);
        }
        if (wanted.hasLetters) {
            lines(body, wanted.ofLetters, into);
        }
        for (int i = 0; i < wanted.elements.size(); i++) {
            XmlBody.extract(
                    wanted.elements.get(i).field(), body, wanted.elements.get(i).extractor(), into);
        }
    }

    private static void firstLine(Payload body, TextFieldExtractor extractor, FieldValuesBuilder into) {
        int lineFeed = Bytes.find(body.bytes, body.at, body.end, '\n');
        if (lineFeed < body.end || body.missing == 0) {
            extractor.extract(body.bytes, body.at, HeaderSyntax.trimEnd(body.bytes, body.at, lineFeed), into);
        }
    }

    private static void lines(Payload body, @Nullable TextFieldExtractor[] ofLetters, FieldValuesBuilder into) {
        byte[] bytes = body.bytes;
        for (int at = body.at, lineFeed; at + 1 < body.end; at = lineFeed + 1) {
            lineFeed = Bytes.find(bytes, at, body.end, '\n');
            TextFieldExtractor extractor = bytes[at] < 0 ? null : ofLetters[bytes[at]];
            if (extractor != null && bytes[at + 1] == '=' && (lineFeed < body.end || body.missing == 0)) {
                int start = HeaderSyntax.skipSpace(bytes, at + 2, lineFeed);
                extractor.extract(bytes, start, HeaderSyntax.trimEnd(bytes, start, lineFeed), into);
            }
        }
    }

    private void parts(byte[] delimiter, Payload body, int depth, FieldValuesBuilder into) {
        byte[] bytes = body.bytes;
        for (int at = nextDelimiter(delimiter, body, body.at), next; at < body.end; at = next) {
            int after = at + delimiter.length;
            if (after < body.end && bytes[after] == '-') {
                return;
            }
            int start = Math.min(body.end, Bytes.find(bytes, after, body.end, '\n') + 1);
            next = nextDelimiter(delimiter, body, start);
            headedPart(Payload.of(bytes, start, next, next == body.end ? body.missing : 0), depth, into);
        }
    }

    private static int nextDelimiter(byte[] delimiter, Payload body, int from) {
        for (int at = from; (at = Bytes.search(body.bytes, at, body.end, delimiter)) >= 0; at++) {
            int after = at + delimiter.length;
            boolean ends = after == body.end || HeaderSyntax.isSpace(body.bytes[after]) || body.bytes[after] == '-';
            if (ends && (at == body.at || body.bytes[at - 1] == '\n')) {
                return at;
            }
        }
        return body.end;
    }

    private void headedPart(Payload part, int depth, FieldValuesBuilder into) {
        byte[] bytes = part.bytes;
        int typeFrom = -1;
        int typeTo = -1;
        for (int at = part.at, lineFeed;
                (lineFeed = Bytes.find(bytes, at, part.end, '\n')) < part.end;
                at = lineFeed + 1) {
            if (HeaderSyntax.isEmptyLine(bytes, at, lineFeed)) {
                part.at = lineFeed + 1;
                if (typeFrom < 0) {
                    part(PLAIN_TEXT, 0, PLAIN_TEXT.length, part, depth, into);
                } else {
                    part(bytes, typeFrom, typeTo, part, depth, into);
                }
                return;
            }
            int colon = Bytes.find(bytes, at, lineFeed, ':');
            if (colon < lineFeed
                    && Bytes.equalsIgnoringCase(bytes, at, HeaderSyntax.trimEnd(bytes, at, colon), PART_TYPE)) {
                typeFrom = HeaderSyntax.skipSpace(bytes, colon + 1, lineFeed);
                typeTo = lineFeed;
            } else if (typeTo == at - 1 && HeaderSyntax.isBlank(bytes[at])) {
                typeTo = lineFeed;
            }
        }
    }
}
