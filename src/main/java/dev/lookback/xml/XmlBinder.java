package dev.lookback.xml;

import com.ctc.wstx.stax.WstxOutputFactory;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.dataformat.xml.XmlFactory;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import com.fasterxml.jackson.dataformat.xml.deser.FromXmlParser;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Binds a file of plain data to classes, with Jackson. A {@link SourceText} field is an attribute, which keeps its place
 * for errors. A {@link List} field holds the child elements of its name. A field {@code pointCode} is written {@code
 * point-code}, and {@code @JsonProperty(required = true)} makes an attribute required.
 *
 * <p>Jackson stops at the first mistake and cannot tell an attribute from an element, so the file is checked against the
 * classes first. Jackson is slow to load: do not use this class for a file that every run reads.
 */
public final class XmlBinder {
    private static final XmlMapper MAPPER = XmlMapper.builder(
                    new XmlFactory(XmlParser.newFactory(), new WstxOutputFactory()))
            .defaultUseWrapper(false)
            // Elements of one name need not be adjacent.
            .defaultMergeable(true)
            // After the check, the only unknown attributes are those for namespaces and schemas.
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .visibility(PropertyAccessor.FIELD, Visibility.ANY)
            .propertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE)
            .addModule(new SimpleModule().addDeserializer(SourceText.class, new AttributeReader()))
            .build();

    private final ProblemCollector problems;

    /** Where the elements that have a mistake start. */
    private final Set<Integer> faulty = new HashSet<>();

    private int skippedDepth;

    private XmlBinder(ProblemCollector problems) {
        this.problems = problems;
    }

    /** A mistake in the root is thrown. Any other element with a mistake is left out, and added to {@code problems}. */
    public static <T> T bind(SourceFile file, String rootName, Class<T> type, ProblemCollector problems) {
        XmlBinder binder = new XmlBinder(problems);
        binder.check(XmlParser.parse(file, rootName), MAPPER.constructType(type));
        try {
            XMLStreamReader xml = MAPPER.getFactory()
                    .getXMLInputFactory()
                    .createFilteredReader(XmlParser.open(file), binder::accepts);
            return MAPPER.readerFor(type)
                    .withAttribute(SourceFile.class, file)
                    .readValue(MAPPER.getFactory().createParser(xml));
        } catch (IOException | XMLStreamException e) {
            throw new IllegalStateException(file.name() + " passed its check but cannot be bound", e);
        }
    }

    private void check(XmlElement element, JavaType type) {
        List<BeanPropertyDefinition> fields =
                MAPPER.getDeserializationConfig().introspect(type).findProperties();
        StringJoiner attributes = new StringJoiner(" ");
        StringJoiner children = new StringJoiner(" ");
        fields.forEach(
                field -> (field.getPrimaryType().isContainerType() ? children : attributes).add(field.getName()));
        element.allow(attributes.toString(), children.toString());
        for (BeanPropertyDefinition field : fields) {
            if (field.isRequired()) {
                element.required(field.getName());
            }
            for (XmlElement child : element.children(field.getName())) {
                if (!problems.attempt(() -> check(child, field.getPrimaryType().getContentType()))) {
                    faulty.add(child.location().offset());
                }
            }
        }
    }

    /** Jackson is shown only the tags of the elements that passed the check. */
    private boolean accepts(XMLStreamReader xml) {
        if (xml.isStartElement()
                && (skippedDepth > 0 || faulty.contains(xml.getLocation().getCharacterOffset()))) {
            skippedDepth++;
        } else if (xml.isEndElement() && skippedDepth > 0) {
            skippedDepth--;
            return false;
        }
        return skippedDepth == 0 && !xml.hasText();
    }

    private static final class AttributeReader extends JsonDeserializer<SourceText> {
        @Override
        public SourceText deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            int start = ((FromXmlParser) parser).getStaxReader().getLocation().getCharacterOffset();
            Location element = new Location((SourceFile) context.getAttribute(SourceFile.class), start);
            return new SourceText(parser.getText(), element, parser.currentName(), 0);
        }
    }
}
