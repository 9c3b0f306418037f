package dev.lookback.procedure;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.rule.MessagePattern;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a definition says that helps to tell a flaw of the probe from a fault.
 *
 * @param afterAnswers messages that a node sends only after it has heard from its peer
 * @param deliveryErrors messages in which the network says that it could not deliver another
 * @param linkSelectors what decides which of several links a message takes
 */
public record ProbeClues(
        List<MessagePattern> afterAnswers, List<MessagePattern> deliveryErrors, List<LinkSelector> linkSelectors) {
    static final ProbeClues NONE = new ProbeClues(List.of(), List.of(), List.of());

    /** The link follows from the remainder of a field's value, divided by {@code values}. */
    public record LinkSelector(Field field, int values) {}

    void wantFields(FieldSlots slots) {
        Stream.concat(afterAnswers.stream(), deliveryErrors.stream())
                .forEach(pattern -> pattern.refs().forEach(ref -> slots.want(ref.field())));
        linkSelectors.forEach(selector -> slots.want(selector.field()));
    }
}
