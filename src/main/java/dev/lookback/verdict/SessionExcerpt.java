package dev.lookback.verdict;

import dev.lookback.event.Message;
import dev.lookback.event.value.Value;
import java.util.List;
import java.util.Map;

/**
 * The messages of a finding's own session, in the order of the trace.
 *
 * @param earlier how many of the session's messages before the trigger are left out
 * @param later how many after the trigger are left out
 */
public record SessionExcerpt(List<Item> messages, long earlier, long later) {

    /** Gathers the excerpts for some findings of the trace that has this index in the run. */
    public interface Source {
        Map<Finding, SessionExcerpt> gather(int trace, List<Finding> findings);
    }

    /** A message with every declared field that it has, by name. */
    public record Item(
            MessageSummary summary,
            String protocol,
            int sourcePort,
            int destinationPort,
            Map<String, List<Value>> fields) {
        public static Item of(MessageWithFields listed) {
            Message message = listed.message();
            return new Item(
                    MessageSummary.of(message),
                    message.type().protocol(),
                    message.source().port(),
                    message.destination().port(),
                    listed.fields());
        }
    }
}
