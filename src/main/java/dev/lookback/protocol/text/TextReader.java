package dev.lookback.protocol.text;

import dev.lookback.event.Field;
import dev.lookback.event.Field.Depth;
import dev.lookback.protocol.spi.Encoding;
import dev.lookback.protocol.spi.FieldReader;
import dev.lookback.protocol.text.TextField.Place;
import dev.lookback.xml.Element;
import dev.lookback.xml.Problems;
import dev.lookback.xml.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the {@code <text>} element of a definition, and the fields that go with it. */
public final class TextReader {
    private static final String FIELD_ATTRIBUTES =
            "name alias type single varies header start body line element attribute part lower-case";

    private TextReader() {}

    public static Encoding read(Element text, List<Element> fields) {
        text.allow("version method-repeated-in", "compact");
        Map<String, String> compact = new HashMap<>();
        for (Element form : text.children("compact")) {
            form.allow("header is", "");
            compact.put(lower(form.required("header")), lower(form.required("is")));
        }
        Text version = text.required("version");
        if (!version.value().matches("[A-Za-z][\\w-]*/[\\d.]+")) {
            throw version.error("'" + version.value() + "' is not a protocol version", "write it like SIP/2.0");
        }
        StartLine startLine = new StartLine(version.value());
        Framing framing = new Framing(startLine, compact, text.string("method-repeated-in", ""));
        return new TextLayout(startLine, framing, compact, Problems.readEach(fields, TextReader::field));
    }

    private static TextField field(Element element) {
        element.allow(FIELD_ATTRIBUTES, "");
        if (Stream.of("header", "start", "body").filter(element::has).count() != 1) {
            throw element.error(
                    "a field is in exactly one of a header, the start line and the body",
                    "give one of header=\"Name\", start=\"request\", start=\"response\" and body=\"media/type\"");
        }
        Place place = element.has("header") ? Place.HEADER : element.has("body") ? Place.BODY : startLine(element);
        Depth depth = place == Place.HEADER ? Depth.HEADERS : place == Place.BODY ? Depth.BODY : Depth.START;
        Field field = FieldReader.read(element, Field.Type.TEXT, depth);
        String key = depth == Depth.START ? "" : lower(element.required(place == Place.HEADER ? "header" : "body"));
        if (place == Place.HEADER && !key.chars().allMatch(c -> c == ' ' || (c < 128 && Syntax.isToken((byte) c)))) {
            throw element.required("header")
                    .error("'" + key + "' cannot be the name of a header", "leave out the colon");
        }
        if (element.string("line", "x").length() != 1) {
            throw element.required("line").error("a line is named by one letter", "for m=audio… write line=\"m\"");
        }
        return new TextField(
                field,
                place,
                key,
                element.string("line", ""),
                element.string("element", ""),
                element.string("attribute", ""),
                Problems.readEach(element.words("part"), Cut::read),
                element.flag("lower-case", false));
    }

    private static Place startLine(Element element) {
        String kind = element.required("start").oneOf(List.of("request", "response"), "start line");
        return kind.equals("request") ? Place.REQUEST_LINE : Place.STATUS_LINE;
    }

    private static String lower(Text text) {
        return text.value().strip().toLowerCase(Locale.ROOT);
    }
}
