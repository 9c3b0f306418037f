package dev.lookback.xml;

import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.stax.WstxOutputFactory;
import com.fasterxml.jackson.dataformat.xml.XmlFactory;
import com.fasterxml.jackson.dataformat.xml.ser.ToXmlGenerator;
import com.fasterxml.jackson.dataformat.xml.util.DefaultXmlPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Writes indented XML. It uses Jackson's streaming generator, which starts much sooner than its data binder. */
public final class XmlWriter {
    private static final XmlFactory FACTORY = new XmlFactory(new WstxInputFactory(), new WstxOutputFactory());

    /** An element to write. Its children are visited once, so they can be made on demand. */
    public record Element(
            String name,
            Map<String, String> attributes,
            @Nullable String text,
            Iterable<Element> children) {
        public Element(String name, Iterable<Element> children) {
            this(name, new LinkedHashMap<>(), null, children);
        }

        public Element(String name, @Nullable String text) {
            this(name, new LinkedHashMap<>(), text, List.of());
        }

        public Element(String name) {
            this(name, List.of());
        }

        public Element set(String attribute, String value) {
            attributes.put(attribute, value);
            return this;
        }

        public Element setUnlessEmpty(String attribute, String value) {
            return value.isEmpty() ? this : set(attribute, value);
        }
    }

    private XmlWriter() {}

    /** Writes no XML declaration, and leaves {@code out} open. */
    public static void write(Element root, Writer out) throws IOException {
        ToXmlGenerator xml = FACTORY.createGenerator(out);
        xml.setPrettyPrinter(new DefaultXmlPrettyPrinter().withCustomNewLine("\n"));
        xml.setNextName(new QName(root.name));
        write(root, xml);
        xml.flush();
    }

    private static void write(Element element, ToXmlGenerator xml) throws IOException {
        xml.writeStartObject();
        xml.setNextIsAttribute(true);
        for (Map.Entry<String, String> attribute : element.attributes.entrySet()) {
            xml.writeStringField(attribute.getKey(), legal(attribute.getValue()));
        }
        xml.setNextIsAttribute(false);
        if (element.text != null) {
            xml.setNextIsUnwrapped(true);
            xml.writeStringField("", legal(element.text));
        }
        for (Element child : element.children) {
            xml.writeFieldName(child.name);
            write(child, xml);
        }
        xml.writeEndObject();
    }

    /** XML 1.0 §2.2 has no way to write most control characters, lone surrogates, U+FFFE or U+FFFF. */
    private static String legal(String text) {
        StringBuilder legal = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            boolean control = c < ' ' && c != '\t' && c != '\n' && c != '\r';
            boolean illegal = control || c == 0xfffe || c == 0xffff || Character.getType(c) == Character.SURROGATE;
            legal.appendCodePoint(illegal ? 0xfffd : c);
        });
        return legal.toString();
    }
}
