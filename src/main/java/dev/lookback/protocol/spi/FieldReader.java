package dev.lookback.protocol.spi;

import dev.lookback.event.Builtin;
import dev.lookback.event.Field;
import dev.lookback.xml.Element;
import dev.lookback.xml.Text;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads what the {@code <field>} elements of every encoding have in common. */
public final class FieldReader {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_][\\w.-]*");

    private FieldReader() {}

    /** Reads a field whose {@code type} is a number, text or an address. */
    public static Field read(Element element, Field.Type usualType, Field.Depth depth) {
        Text type = element.attribute("type");
        return typed(
                element,
                type == null
                        ? usualType
                        : Field.Type.valueOf(type.oneOf(List.of("number", "text", "address"), "type")
                                .toUpperCase(Locale.ROOT)),
                depth);
    }

    private static Field typed(Element element, Field.Type type, Field.Depth depth) {
        return named(element.required("name").stripped(), element, type, depth, !element.flag("single", false));
    }

    /** Reads one of the fields that an element declares. Its aliases go with the first. */
    public static Field named(Text name, Element element, Field.Type type, Field.Depth depth, boolean many) {
        if (!NAME.matcher(name.value()).matches() || Builtin.named(name.value()) != null) {
            throw name.error(
                    "'" + name.value() + "' cannot be the name of a field",
                    "start it with the protocol's name, and use letters, digits, dots, - and _");
        }
        List<Text> aliases = element.words("alias");
        String label =
                aliases.isEmpty() || !element.words("name").get(0).value().equals(name.value())
                        ? name.value()
                        : aliases.get(0).value();
        return new Field(name.value(), label, type, depth, many);
    }
}
