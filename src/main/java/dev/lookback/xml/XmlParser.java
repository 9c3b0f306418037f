package dev.lookback.xml;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/** Parses XML without ever fetching a DTD or an entity. */
public final class XmlParser {
    private static final int DEEPEST = 64;
    private static final XMLInputFactory FACTORY = newFactory();

    private XmlParser() {}

    /** A streaming parser's factory that reads nothing but the text it is given. */
    public static XMLInputFactory newFactory() {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        return factory;
    }

    /** The root element, which must have this name. */
    public static XmlElement parse(SourceFile document, String rootName) {
        XmlElement root = parse(document);
        if (!root.name().equals(rootName)) {
            throw root.error(
                    "expected <" + rootName + "> but found <" + root.name() + ">",
                    "check that this is the right file, and that it starts with <" + rootName + ">");
        }
        return root;
    }

    public static XmlElement parse(SourceFile document) {
        if (document.text().isBlank()) {
            throw new Location(document, 0).error("the file is empty", "check that it was saved");
        }
        try {
            XMLStreamReader reader = open(document);
            while (reader.next() != XMLStreamConstants.START_ELEMENT) {
                // Comments and processing instructions come before the root.
            }
            XmlElement root = element(reader, document, 0);
            while (reader.hasNext()) {
                reader.next();
            }
            return root;
        } catch (XMLStreamException e) {
            int offset = e.getLocation() == null ? 0 : e.getLocation().getCharacterOffset();
            String message = firstLine(e);
            Location place = new Location(
                    document, Math.max(0, Math.min(offset, document.text().length())));
            throw place.error("not well-formed XML: " + message, hint(message));
        }
    }

    static XMLStreamReader open(SourceFile document) throws XMLStreamException {
        return FACTORY.createXMLStreamReader(new StringReader(withoutDeclaration(document.text())));
    }

    /** The parser's message, without the position that the parser appends. */
    public static String firstLine(XMLStreamException e) {
        return String.valueOf(e.getMessage()).lines().findFirst().orElse("").strip();
    }

    private static String hint(String message) {
        if (Stream.of("'<'", "entity", "expected a name start", "missing name").anyMatch(message::contains)) {
            return "in XML, write < as &lt; and & as &amp;; in a filter, 'lt', 'le' and 'and' need no escaping";
        }
        return "check the tags and the straight quotes around attribute values, here and just before";
    }

    /** Blanks out the declaration. The text is decoded already, and XML forbids the empty lines that people leave above it. */
    private static String withoutDeclaration(String text) {
        int start = text.length() - text.stripLeading().length();
        int end = text.indexOf("?>") + 2;
        return text.startsWith("<?xml ", start) && end > start ? " ".repeat(end) + text.substring(end) : text;
    }

    private static XmlElement element(XMLStreamReader reader, SourceFile document, int depth)
            throws XMLStreamException {
        Location location = here(reader, document);
        if (depth > DEEPEST) {
            throw location.error("elements are nested more than " + DEEPEST + " deep", "flatten or split them");
        }
        String name = reader.getLocalName();
        Map<String, SourceText> attributes = new LinkedHashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String attribute = reader.getAttributeLocalName(i);
            if (!attribute.startsWith("xmlns") && !attribute.startsWith("xsi:")) {
                attributes.put(attribute, new SourceText(reader.getAttributeValue(i), location, attribute, 0));
            }
        }
        List<XmlElement> children = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        Location textStart = location;
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(element(reader, document, depth + 1));
            } else if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                    && (text.length() > 0 || !reader.isWhiteSpace())) {
                textStart = text.length() == 0 ? here(reader, document) : textStart;
                text.append(reader.getText());
            }
        }
        return new XmlElement(name, location, attributes, children, new SourceText(text.toString(), textStart, "", 0));
    }

    private static Location here(XMLStreamReader reader, SourceFile document) {
        return new Location(document, reader.getLocation().getCharacterOffset());
    }
}
