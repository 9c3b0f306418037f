package dev.lookback.protocol.spi;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fields that a definition gives to some facts. */
public record FactFields(Map<Fact, Field> byFact) {

    /** Reads elements of the form {@code <field name="media.packets" is="packets"/>}. */
    public static FactFields read(List<XmlElement> elements, List<Fact> known) {
        Map<String, Fact> byId = new LinkedHashMap<>();
        known.forEach(fact -> byId.put(fact.id(), fact));
        Map<Fact, Field> byFact = new LinkedHashMap<>();
        for (XmlElement element : elements) {
            element.allow("name is alias single varies", "");
            SourceText is = element.required("is");
            Fact fact = requireNonNull(byId.get(is.oneOf(byId.keySet(), "fact")));
            Field field = FieldDefinitionReader.named(
                    element.required("name").stripped(),
                    element,
                    fact.type(),
                    Field.Depth.BODY,
                    !element.flag("single", false));
            if (byFact.put(fact, field) != null) {
                throw is.error("two fields hold " + fact.id(), "remove one, or make it an alias");
            }
        }
        return new FactFields(byFact);
    }

    public List<Field> fields() {
        return List.copyOf(byFact.values());
    }

    /** The slot of a fact; {@link FieldSlots#NONE} if it has no field, or nobody wants that. */
    public int slot(Fact fact, FieldSlots slots) {
        Field field = byFact.get(fact);
        return field == null ? FieldSlots.NONE : slots.find(field.name());
    }
}
