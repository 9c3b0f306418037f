package dev.lookback.scenario.record;

import dev.lookback.event.value.Field;
import java.util.List;
import java.util.Map;

/**
 * A message of a recorded session. Each of its values is a constant, or a correlation that differs from run to run.
 *
 * @param shape its protocol, name and the roles of its two ends
 * @param fields the values of each field that is worth comparing; none for a field that must be absent
 * @param clocks when it came in each run
 */
record RecordedMessage(Shape shape, Map<Field, List<Item>> fields, List<Long> clocks) {
    /** An end is a name from the network file, or else a role that starts with @. */
    record Shape(String protocol, String name, String from, String to) {}

    /** A constant or, if it is {@code correlated}, a key that equal values within the session share. */
    record Item(String text, boolean correlated) {}
}
