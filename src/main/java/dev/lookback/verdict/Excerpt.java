package dev.lookback.verdict;

import dev.lookback.event.Value;
import java.util.List;
import java.util.Map;

/**
 * The messages of a finding's own session, in the order of the trace.
 *
 * @param earlier how many of the session's messages before the trigger are left out
 * @param later and after it
 */
public record Excerpt(List<Item> messages, long earlier, long later) {

    /** A message with every declared field that it has, by name. */
    public record Item(Sighting sighting, String protocol, Map<String, List<Value>> fields) {
        public static Item of(Listed listed) {
            return new Item(
                    Sighting.of(listed.message()), listed.message().type().protocol(), listed.fields());
        }
    }
}
