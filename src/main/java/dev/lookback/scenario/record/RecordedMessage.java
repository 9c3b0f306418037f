package dev.lookback.scenario.record;

import dev.lookback.event.value.Field;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A message of a recorded session. Each of its values is a constant, or a correlation that differs from run to run.
 *
 * @param shape its protocol, name and the roles of its two ends
 * @param fields the values of each field that is worth comparing; none for a field that must be absent
 * @param clocks when it came in each run
 */
record RecordedMessage(Shape shape, Map<Field, List<Item>> fields, List<Long> clocks) {
    /** The values of a field that may be of another protocol, if this message has one that is named the same. */
    @Nullable
    List<Item> itemsOf(Field field) {
        for (Map.Entry<Field, List<Item>> own : fields.entrySet()) {
            if (own.getKey().name().equals(field.name()) && own.getKey().label().equals(field.label())) {
                return own.getValue();
            }
        }
        return null;
    }

    /** An end is a name from the network file, or else a role that starts with @. */
    record Shape(String protocol, String name, String from, String to) {}

    /** A constant or, if it is {@code correlated}, a key that equal values within the session share. */
    record Item(String text, boolean correlated) {}
}
