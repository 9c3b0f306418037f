package dev.lookback.protocol.text;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.protocol.spi.Dissector;
import dev.lookback.support.Bytes;
import dev.lookback.support.Numbers;
import dev.lookback.support.Plurals;
import dev.lookback.transport.Payload;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Walks the lines of a text message once, and hands the wanted ones to their fields' extractors. */
final class TextDissector implements Dissector {
    private final StartLineParser startLine;
    private final TextFieldExtractor ofRequest = new TextFieldExtractor();
    private final TextFieldExtractor ofResponse = new TextFieldExtractor();
    private final @Nullable PlainExtractor plainRequest;
    private final HeaderTable requestHeaders;
    private final HeaderTable responseHeaders;
    private final BodyFieldExtractor bodies = new BodyFieldExtractor();
    private final int malformedSlot;
    private final boolean checksTarget;

    /** Those of the message that is being read. */
    private HeaderTable headers;

    private byte[] unfolded = {};
    private long declaredLength;
    private boolean truncated;

    TextDissector(TextLayout encoding, FieldSlots slots) {
        startLine = encoding.startLine();
        malformedSlot = slots.find(BuiltinField.MALFORMED);
        checksTarget = encoding.checksTarget();
        Map<String, TextFieldExtractor> inRequest = new HashMap<>();
        Map<String, TextFieldExtractor> inResponse = new HashMap<>();
        // Numbers are checked whether or not they are wanted, and first, so that msg.malformed is the same for any
        // rules.
        for (boolean checked : new boolean[] {true, false}) {
            for (TextField field : encoding.located()) {
                int slot = slots.find(field.field().name());
                boolean check = malformedSlot != FieldSlots.NONE && mustBeNumber(field);
                if (check == checked && (check || slot != FieldSlots.NONE)) {
                    FieldValueWriter writer = new FieldValueWriter(
                            field.field(), field.lowerCase(), slot, check ? malformedSlot : FieldSlots.NONE);
                    for (TextFieldExtractor extractor : extractorsOf(field, inRequest, inResponse, encoding)) {
                        extractor.after(field.cuts()).add(writer);
                    }
                }
            }
        }
        requestHeaders = table(inRequest, encoding);
        responseHeaders = table(inResponse, encoding);
        headers = requestHeaders;
        plainRequest = malformedSlot == FieldSlots.NONE ? null : plain(PlainScanner.Form.REQUEST_LINE, ofRequest);
    }

    private static boolean mustBeNumber(TextField field) {
        return field.field().type() == Field.Type.NUMBER
                && field.field().depth() != Depth.BODY
                && field.cuts().stream().noneMatch(cut -> cut.kind() == TextCut.Kind.NUMBER);
    }

    private HeaderTable table(Map<String, TextFieldExtractor> wanted, TextLayout encoding) {
        // These decide how much of a message is intact, so they are read even if no field of the body is wanted.
        want(wanted, "content-length").listen((bytes, from, to) -> declaredLength = Numbers.natural(bytes, from, to));
        want(wanted, "content-type").listen(bodies::type);
        want(wanted, "content-encoding").listen((bytes, from, to) -> bodies.encoding(Bytes.string(bytes, from, to)));
        if (malformedSlot != FieldSlots.NONE) {
            encoding.grammars()
                    .forEach((header, grammar) -> demand(
                            grammar,
                            header,
                            want(wanted, longForm(header.toLowerCase(Locale.ROOT), encoding.compact()))));
        }
        return new HeaderTable(wanted, encoding.compact());
    }

    private void demand(HeaderGrammar grammar, String header, TextFieldExtractor extractor) {
        extractor.check((bytes, from, to, into) -> complain(header, grammar.fault(bytes, from, to), into));
        switch (grammar) {
            case ADDRESS, ADDRESSES -> extractor.shortcut(plain(PlainScanner.Form.ADDRESS, extractor));
            case HOPS -> extractor.shortcut(plain(PlainScanner.Form.HOP, extractor));
            default -> {}
        }
    }

    private PlainExtractor plain(PlainScanner.Form form, TextFieldExtractor tree) {
        return new PlainExtractor(form, startLine.version(), tree);
    }

    private void complain(String part, @Nullable String fault, FieldValuesBuilder into) {
        // In a log that lost some text, what is left of a header proves nothing.
        if (fault != null && !truncated) {
            into.add(malformedSlot, part + " has " + fault);
        }
    }

    private List<TextFieldExtractor> extractorsOf(
            TextField field,
            Map<String, TextFieldExtractor> inRequest,
            Map<String, TextFieldExtractor> inResponse,
            TextLayout encoding) {
        return switch (field.place()) {
            case REQUEST_LINE -> List.of(ofRequest);
            case STATUS_LINE -> List.of(ofResponse);
            case HEADER -> {
                List<TextFieldExtractor> extractors = new ArrayList<>();
                wantEach(field.key(), inRequest, encoding, extractors);
                wantEach(field.keyInResponse(), inResponse, encoding, extractors);
                yield extractors;
            }
            case BODY -> List.of(bodies.want(field));
        };
    }

    private static void wantEach(
            String names, Map<String, TextFieldExtractor> wanted, TextLayout encoding, List<TextFieldExtractor> into) {
        for (String name : names.split(" ", -1)) {
            TextFieldExtractor extractor = name.isEmpty() ? null : want(wanted, longForm(name, encoding.compact()));
            if (extractor != null && !into.contains(extractor)) {
                into.add(extractor);
            }
        }
    }

    /** A field may name its header in either form, and is read from both. */
    private static String longForm(String header, Map<String, String> compact) {
        for (Map.Entry<String, String> forms : compact.entrySet()) {
            if (forms.getValue().equals(header)) {
                return forms.getKey();
            }
        }
        return header;
    }

    private static TextFieldExtractor want(Map<String, TextFieldExtractor> wanted, String header) {
        return wanted.computeIfAbsent(header, name -> new TextFieldExtractor());
    }

    @Override
    public Result dissect(Payload message, String variant, long[] told, FieldValuesBuilder into) {
        return new Result(read(message, into));
    }

    private Depth read(Payload message, FieldValuesBuilder into) {
        byte[] bytes = message.bytes;
        int from = HeaderSyntax.skipSpace(bytes, message.at, message.end);
        int to = message.end;
        boolean cut = message.missing > 0;
        truncated = cut;
        // What follows the body in a datagram is to be discarded (RFC 3261 §18.3).
        message.at = to;
        int lineFeed = Bytes.find(bytes, from, to, '\n');
        if (lineFeed == to && cut) {
            return Depth.NOTHING;
        }
        startLine(bytes, from, lineFeed > from && bytes[lineFeed - 1] == '\r' ? lineFeed - 1 : lineFeed, into);
        declaredLength = -1;
        bodies.reset();
        int body = headers(bytes, lineFeed + 1, to, cut, into);
        if (body < 0) {
            if (!cut) {
                into.add(malformedSlot, "no empty line ends the headers");
            }
            return cut ? Depth.START : Depth.BODY;
        }
        boolean whole = declaredLength >= 0 && declaredLength <= to - body;
        int end = whole ? body + (int) declaredLength : to;
        // A length that ends inside a typed body makes its receiver discard the rest.
        if (!cut && (declaredLength > to - body || (bodies.hasType() && !isPadding(bytes, end, to)))) {
            into.add(
                    malformedSlot,
                    "the body has " + Plurals.count(to - body, "byte") + ", where Content-Length says "
                            + declaredLength);
        }
        boolean none = declaredLength < 0 && !bodies.hasType() && isPadding(bytes, body, to);
        boolean unpacked = bodies.extract(bytes, body, none ? body : end, cut && !whole, into);
        return cut && !whole ? Depth.HEADERS : unpacked ? Depth.BODY : Depth.PACKED_BODY;
    }

    private static boolean isPadding(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            if (bytes[at] != 0 && !HeaderSyntax.isSpace(bytes[at])) {
                return false;
            }
        }
        return true;
    }

    private void startLine(byte[] bytes, int from, int to, FieldValuesBuilder into) {
        boolean response = startLine.isResponse(bytes, from, to);
        headers = response ? responseHeaders : requestHeaders;
        if (!response && plainRequest != null && plainRequest.extract(bytes, from, to, into)) {
            return;
        }
        (response ? ofResponse : ofRequest).extract(bytes, from, to, into);
        if (malformedSlot == FieldSlots.NONE) {
            return;
        }
        String fault = startLine.fault(bytes, from, to);
        if (fault != null) {
            into.add(malformedSlot, fault);
        } else if (checksTarget && !response) {
            int target = HeaderSyntax.skipWord(bytes, from, to) + 1;
            int end = HeaderSyntax.skipWord(bytes, target, to);
            complain("the request line", UriSyntax.fault(bytes, target, end, false), into);
        }
    }

    /** Returns where the body starts, or -1 if the headers have no end. */
    private int headers(byte[] bytes, int from, int to, boolean cut, FieldValuesBuilder into) {
        for (int at = from, lineFeed; at < to; at = lineFeed + 1) {
            lineFeed = Bytes.find(bytes, at, to, '\n');
            if (lineFeed < to && HeaderSyntax.isEmptyLine(bytes, at, lineFeed)) {
                return lineFeed + 1;
            }
            boolean folded = false;
            while (lineFeed + 1 < to && HeaderSyntax.isBlank(bytes[lineFeed + 1])) {
                lineFeed = Bytes.find(bytes, lineFeed + 1, to, '\n');
                folded = true;
            }
            // The next line may continue this header, and it was not captured.
            if (cut && lineFeed + 1 >= to) {
                break;
            }
            if (malformedSlot != FieldSlots.NONE || headers.mayWant(bytes, at, lineFeed)) {
                header(bytes, at, lineFeed, folded, into);
            }
        }
        return -1;
    }

    private void header(byte[] bytes, int from, int to, boolean folded, FieldValuesBuilder into) {
        // Fast path: usually the colon comes right after the name.
        int firstColon = Bytes.find(bytes, from, to, ':');
        TextFieldExtractor usual = firstColon > from && firstColon < to ? headers.find(bytes, from, firstColon) : null;
        if (usual != null) {
            value(usual, bytes, firstColon, to, folded, into);
            return;
        }
        int nameEnd = HeaderSyntax.skipToken(bytes, from, to);
        int colon = HeaderSyntax.skipSpace(bytes, nameEnd, to);
        if (nameEnd == from || colon == to || bytes[colon] != ':') {
            into.add(malformedSlot, "a header line is not a name, a colon and a value");
            return;
        }
        TextFieldExtractor extractor = nameEnd == colon ? null : headers.find(bytes, from, nameEnd);
        if (extractor != null) {
            value(extractor, bytes, colon, to, folded, into);
        }
    }

    private void value(
            TextFieldExtractor extractor, byte[] bytes, int colon, int to, boolean folded, FieldValuesBuilder into) {
        int start = HeaderSyntax.skipSpace(bytes, colon + 1, to);
        int end = HeaderSyntax.trimEnd(bytes, start, to);
        int length = folded ? unfold(bytes, start, end) : 0;
        extractor.checkAndExtract(folded ? unfolded : bytes, folded ? 0 : start, folded ? length : end, into);
    }

    /** Copies a value with each line break, and the white space around it, as one space (RFC 3261 §7.3.1). */
    private int unfold(byte[] bytes, int from, int to) {
        unfolded = Bytes.room(unfolded, to - from + 1);
        int length = 0;
        for (int at = from, lineFeed; at < to; at = HeaderSyntax.skipSpace(bytes, lineFeed, to)) {
            lineFeed = Bytes.find(bytes, at, to, '\n');
            int end = HeaderSyntax.trimEnd(bytes, at, lineFeed);
            System.arraycopy(bytes, at, unfolded, length, end - at);
            length += end - at;
            unfolded[length++] = ' ';
        }
        return Math.max(0, length - 1);
    }
}
