package dev.lookback.protocol.connection;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.protocol.spi.FieldDefinitionReader;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a definition says about the connections that its messages belong to.
 *
 * @param own null if its messages name no connection themselves
 * @param inherited the fields that a message takes from the one that encloses it
 */
public record ConnectionRules(@Nullable Own own, List<Field> inherited) {
    /**
     * How a carrier names a connection.
     *
     * @param field holds the number of the link and the id, and is the same in both directions
     * @param id the number that tells the connections of one link apart
     * @param openedBy the messages that start a new connection, though the id may be an old one
     */
    public record Own(Field field, Field id, Set<String> openedBy) {}

    /** The field that a {@code <connection>} or an {@code <inherit>} declares. */
    public static Field declaredBy(XmlElement element) {
        boolean own = element.name().equals("connection");
        element.allow("name alias varies " + (own ? "id opened-by" : "type"), "");
        Field.Type type = FieldDefinitionReader.read(element, Depth.BODY).type();
        return FieldDefinitionReader.named(
                element.required("name").stripped(), element, type, own ? Depth.BODY : Depth.START, false);
    }

    /** Of several {@code <connection>} elements, the last counts. */
    public static ConnectionRules read(
            List<XmlElement> connections,
            List<XmlElement> inherits,
            Function<SourceText, Field> fields,
            Set<String> messages) {
        Own own = null;
        for (XmlElement element : connections) {
            Field id = fields.apply(element.required("id").stripped());
            if (id.type() != Field.Type.NUMBER) {
                throw element.required("id").error(id.name() + " is not a number", "name a field that is one");
            }
            List<String> openedBy = element.words("opened-by").stream()
                    .map(word -> word.oneOf(messages, "message"))
                    .toList();
            own = new Own(declaredBy(element), id, Set.copyOf(openedBy));
        }
        return new ConnectionRules(
                own, inherits.stream().map(ConnectionRules::declaredBy).toList());
    }
}
