package dev.lookback.protocol.spi;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads what the {@code <field>} elements of every encoding have in common. */
public final class FieldDefinitionReader {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_][\\w.-]*");

    private FieldDefinitionReader() {}

    /** Reads a field of a text protocol. Its {@code type} is a number, an address or, by default, text. */
    public static Field read(XmlElement element, Field.Depth depth) {
        SourceText written = element.attribute("type");
        String name = written == null ? "text" : written.oneOf(List.of("number", "text", "address"), "type");
        Field.Type type = Field.Type.valueOf(name.toUpperCase(Locale.ROOT));
        return named(element.required("name").stripped(), element, type, depth, !element.flag("single", false));
    }

    /** Reads one of the fields that an element declares. Its aliases go with the first. */
    public static Field named(SourceText name, XmlElement element, Field.Type type, Field.Depth depth, boolean many) {
        if (!NAME.matcher(name.value()).matches() || BuiltinField.named(name.value()) != null) {
            throw name.error(
                    "'" + name.value() + "' cannot be the name of a field",
                    "start it with the protocol's name, and use letters, digits, dots, - and _");
        }
        List<SourceText> aliases = element.words("alias");
        String label =
                aliases.isEmpty() || !element.words("name").get(0).value().equals(name.value())
                        ? name.value()
                        : aliases.get(0).value();
        return new Field(name.value(), label, type, depth, many);
    }
}
