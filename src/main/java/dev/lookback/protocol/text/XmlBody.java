package dev.lookback.protocol.text;

import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.support.Bytes;
import dev.lookback.transport.Payload;
import dev.lookback.xml.XmlParser;
import java.io.ByteArrayInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Extracts an attribute or the text of every element of some name from an XML body, whatever its namespace prefix. */
final class XmlBody {
    private static final XMLInputFactory FACTORY = XmlParser.newFactory();

    private XmlBody() {}

    static void extract(TextField field, Payload body, TextFieldExtractor extractor, FieldValuesBuilder into) {
        int from = HeaderSyntax.skipSpace(body.bytes, body.at, body.end);
        try {
            XMLStreamReader reader =
                    FACTORY.createXMLStreamReader(new ByteArrayInputStream(body.bytes, from, body.end - from));
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamConstants.START_ELEMENT
                        && isNamed(reader.getLocalName(), field.element())) {
                    String value = field.attribute().isEmpty()
                            ? reader.getElementText()
                            : attribute(reader, field.attribute());
                    if (value != null) {
                        byte[] bytes = Bytes.of(value.strip());
                        extractor.extract(bytes, 0, bytes.length, into);
                    }
                }
            }
            reader.close();
        } catch (XMLStreamException e) {
            // The body is cut short or ill-formed from here on. The values before this point stand.
        }
    }

    private static @Nullable String attribute(XMLStreamReader reader, String name) {
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            if (isNamed(reader.getAttributeLocalName(i), name)) {
                return reader.getAttributeValue(i);
            }
        }
        return null;
    }

    private static boolean isNamed(String qualified, String local) {
        return qualified.substring(qualified.indexOf(':') + 1).equals(local);
    }
}
