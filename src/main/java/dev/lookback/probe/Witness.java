package dev.lookback.probe;

import dev.lookback.event.Message;
import dev.lookback.event.value.FieldValues;
import dev.lookback.event.value.FieldValuesBuilder;

/** Makes the copies of messages that detectors keep until the end of the trace. */
final class Witness {
    private static final FieldValues NO_FIELDS = new FieldValuesBuilder().build();

    private Witness() {}

    /** The message without its fields, which are most of its size. */
    static Message of(Message message) {
        return message.withFields(NO_FIELDS);
    }
}
