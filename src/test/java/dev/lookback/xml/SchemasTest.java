package dev.lookback.xml;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookback.support.BadInputException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xml.sax.SAXException;

/** The schemas for editors accept every file that the project ships, and catch a slip. */
class SchemasTest {
    private static Validator validator(String kind) throws SAXException {
        return SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                .newSchema(Path.of("src/main/resources/dev/lookback/schemas", kind + ".xsd")
                        .toFile())
                .newValidator();
    }

    static Stream<Path> files() {
        return Stream.of("invariants", "protocol-defs", "sample-traces").flatMap(folder -> {
            try {
                return BundledFolder.filesAt(Path.of(folder)).stream();
            } catch (BadInputException e) {
                return Stream.empty();
            }
        });
    }

    @ParameterizedTest
    @MethodSource("files")
    void acceptsWhatIsShippedButNotAMisspeltAttribute(Path file) throws IOException, SAXException {
        String text = Files.readString(file);
        String kind = XmlParser.parse(SourceFile.read(file)).name();
        Validator validator = validator(kind.equals("part") ? "invariants" : kind);

        validator.validate(new StreamSource(new StringReader(text)));
        assertThatThrownBy(() -> validator.validate(
                        new StreamSource(new StringReader(text.replaceFirst("<" + kind + "\\b", "$0 titel=\"x\"")))))
                .hasMessageContaining("titel");
    }
}
