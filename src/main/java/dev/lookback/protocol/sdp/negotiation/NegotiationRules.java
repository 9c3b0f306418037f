package dev.lookback.protocol.sdp.negotiation;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.protocol.sdp.SdpFact;
import dev.lookback.protocol.spi.FactFields;
import dev.lookback.xml.XmlElement;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The {@code <offer-answer>} element of a definition.
 *
 * @param flows the protocol of the media that is negotiated
 */
public record NegotiationRules(Map<SipField, Field> inputs, FactFields facts, String flows) {

    /** Reads the element. {@code declared} holds the other fields of its definition. */
    public static NegotiationRules read(XmlElement element, Map<String, Field> declared) {
        element.allow("flows", "field");
        Map<SipField, Field> inputs = new EnumMap<>(SipField.class);
        for (SipField input : SipField.values()) {
            Field field = declared.get(input.fieldName);
            if (field == null) {
                throw element.error(
                        "offers and answers cannot be followed without the field " + input.fieldName,
                        "declare it as the bundled definition of SIP does");
            }
            inputs.put(input, field);
        }
        return new NegotiationRules(
                inputs,
                FactFields.read(element.children("field"), List.of(SdpFact.values())),
                element.string("flows", ""));
    }

    /** Whether anything reads one of the facts, or is about the media. */
    boolean isWanted(FieldSlots slots) {
        List<Field> own = facts.fields();
        for (int slot = 0; slot < slots.size(); slot++) {
            String name = slots.field(slot).name();
            if (name.startsWith(flows + ".")
                    || own.stream().anyMatch(field -> field.name().equals(name))) {
                return true;
            }
        }
        return slots.wantsProtocol(flows);
    }
}
