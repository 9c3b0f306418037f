package dev.lookback.scenario.record;

import dev.lookback.event.value.Field;
import java.util.List;
import java.util.Map;

/**
 * A message of a recorded session, with what would be the same in another run told apart from what would not.
 *
 * @param shape its protocol, name and the roles of its two ends
 * @param fields the values of each field that is worth comparing
 */
record RecordedMessage(Shape shape, Map<Field, List<Item>> fields) {
    /** An end is a name from the network file, or else a role that starts with @. */
    record Shape(String protocol, String name, String from, String to) {}

    /** A constant or, if it is {@code tied}, the key of a correlation that has a meaning within its session only. */
    record Item(String text, boolean tied) {}
}
