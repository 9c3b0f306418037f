package dev.lookback.protocol.text;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.protocol.spi.FieldDefinitionReader;
import dev.lookback.protocol.spi.MessageEncoding;
import dev.lookback.protocol.text.TextField.Place;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the {@code <text>} element of a definition, and the fields that go with it. */
public final class TextLayoutReader {
    private static final String FIELD_ATTRIBUTES =
            "name alias type single varies header response-header start body line element attribute part lower-case";

    private TextLayoutReader() {}

    public static MessageEncoding read(XmlElement text, List<XmlElement> fields) {
        text.allow("version method-repeated-in target-is-uri", "compact grammar");
        Map<String, HeaderGrammar> grammars = new HashMap<>();
        for (XmlElement grammar : text.children("grammar")) {
            grammar.allow("header is", "");
            HeaderGrammar form = grammar.required("is").oneOf(HeaderGrammar.class, "grammar");
            grammar.required("header").wordValues().forEach(header -> grammars.put(header, form));
        }
        Map<String, String> compact = new HashMap<>();
        for (XmlElement form : text.children("compact")) {
            form.allow("header is", "");
            compact.put(lower(form.required("header")), lower(form.required("is")));
        }
        SourceText version = text.required("version");
        if (!version.value().matches("[A-Za-z][\\w-]*/[\\d.]+")) {
            throw version.error("'" + version.value() + "' is not a protocol version", "write it like SIP/2.0");
        }
        StartLineParser startLine = new StartLineParser(version.value());
        TextFramer framing = new TextFramer(startLine, compact, text.string("method-repeated-in", ""));
        return new TextLayout(
                startLine,
                framing,
                compact,
                grammars,
                text.flag("target-is-uri", false),
                ProblemCollector.readEach(fields, TextLayoutReader::field));
    }

    private static TextField field(XmlElement element) {
        element.allow(FIELD_ATTRIBUTES, "");
        if (Stream.of("header", "start", "body").filter(element::has).count() != 1) {
            throw element.error(
                    "a field is in exactly one of a header, the start line and the body",
                    "give one of header=\"Name\", start=\"request\", start=\"response\" and body=\"media/type\"");
        }
        Place place = element.has("header") ? Place.HEADER : element.has("body") ? Place.BODY : startLine(element);
        Depth depth = place == Place.HEADER ? Depth.HEADERS : place == Place.BODY ? Depth.BODY : Depth.START;
        Field field = FieldDefinitionReader.read(element, depth);
        String key = depth == Depth.START ? "" : lower(element.required(place == Place.HEADER ? "header" : "body"));
        if (place == Place.HEADER) {
            checkHeaderNames(element.required("header"));
        }
        SourceText inResponse = element.attribute("response-header");
        if (inResponse != null && place != Place.HEADER) {
            throw inResponse.error("'response-header' goes with 'header'", "add header=\"Name\" for requests");
        } else if (inResponse != null) {
            checkHeaderNames(element.required("response-header"));
        }
        if (element.string("line", "x").length() != 1) {
            throw element.required("line").error("a line is named by one letter", "for m=audio… write line=\"m\"");
        }
        return new TextField(
                field,
                place,
                key,
                inResponse == null ? key : lower(inResponse),
                element.string("line", ""),
                element.string("element", ""),
                element.string("attribute", ""),
                ProblemCollector.readEach(element.words("part"), TextCut::read),
                element.flag("lower-case", false));
    }

    private static void checkHeaderNames(SourceText names) {
        if (!lower(names).chars().allMatch(c -> c == ' ' || (c < 128 && HeaderSyntax.isToken((byte) c)))) {
            throw names.error("'" + lower(names) + "' cannot be the name of a header", "leave out the colon");
        }
    }

    private static Place startLine(XmlElement element) {
        String kind = element.required("start").oneOf(List.of("request", "response"), "start line");
        return kind.equals("request") ? Place.REQUEST_LINE : Place.STATUS_LINE;
    }

    private static String lower(SourceText text) {
        return text.value().strip().toLowerCase(Locale.ROOT);
    }
}
