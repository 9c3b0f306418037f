package dev.lookback.run.evidence;

import dev.lookback.event.EventSink;
import dev.lookback.event.Message;
import dev.lookback.event.value.Value;
import dev.lookback.run.evidence.SessionIdentifiers.SessionId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives each message to the findings whose session it belongs to. In many protocols each end has its own identifier.
 * So a session learns the other identifiers of each message that joins it, and the last message that had one of those
 * joins too.
 */
final class SessionMessageFilter implements EventSink {
    /**
     * Identifiers are learned only this many steps from the finding's own messages, or a reused one would join all
     * sessions.
     */
    private static final int MAX_HOPS = 3;

    private static final int MAX_LEARNED = 256;
    private static final int MAX_RECENT = 20_000;

    private record NumberedMessage(long position, Message message) {}

    private final SessionIdentifiers identifiers;
    private final Map<SessionId, Map<ExcerptBuffer, Integer>> hopsById = new HashMap<>();
    private final Map<ExcerptBuffer, Integer> learnedCounts = new HashMap<>();
    private final Map<String, Map<Value, List<ExcerptBuffer>>> byKey = new LinkedHashMap<>();
    private final Map<SessionId, NumberedMessage> recent = new LinkedHashMap<>();
    private long position = -1;

    SessionMessageFilter(List<ExcerptBuffer> buffers, SessionIdentifiers identifiers) {
        this.identifiers = identifiers;
        for (ExcerptBuffer buffer : buffers) {
            buffer.anchors().stream()
                    .flatMap(anchor -> identifiers.of(anchor).stream())
                    .filter(id -> !id.isLinkOnly() || buffer.key().isEmpty())
                    .forEach(id -> hops(id).put(buffer, 0));
            buffer.key().entrySet().stream()
                    .limit(1)
                    .forEach(term -> term.getValue()
                            .forEach(value -> byKey.computeIfAbsent(term.getKey(), name -> new HashMap<>())
                                    .computeIfAbsent(value, same -> new ArrayList<>())
                                    .add(buffer)));
        }
    }

    private Map<ExcerptBuffer, Integer> hops(SessionId id) {
        return hopsById.computeIfAbsent(id, same -> new LinkedHashMap<>());
    }

    @Override
    public void message(Message message) {
        NumberedMessage numbered = new NumberedMessage(++position, message);
        List<SessionId> own = new ArrayList<>(identifiers.of(message));
        own.addAll(identifiers.announced(message));
        Map<ExcerptBuffer, Integer> receivers = new LinkedHashMap<>();
        for (SessionId id : own) {
            hopsById.getOrDefault(id, Map.of()).forEach((buffer, hops) -> receivers.merge(buffer, hops, Math::min));
        }
        byKey.forEach((field, byValue) -> identifiers.values(message, field).stream()
                .flatMap(value -> byValue.getOrDefault(value, List.of()).stream())
                .filter(buffer -> buffer.hasKey(message, identifiers))
                .forEach(buffer -> receivers.putIfAbsent(buffer, MAX_HOPS)));
        receivers.forEach((buffer, hops) -> join(buffer, numbered, hops));
        for (SessionId id : own) {
            recent.remove(id);
            recent.put(id, numbered);
        }
        while (recent.size() > MAX_RECENT) {
            recent.remove(recent.keySet().iterator().next());
        }
    }

    private void join(ExcerptBuffer buffer, NumberedMessage numbered, int hops) {
        buffer.add(numbered.position(), numbered.message());
        for (SessionId id : hops < MAX_HOPS ? identifiers.of(numbered.message()) : List.<SessionId>of()) {
            if (learnedCounts.getOrDefault(buffer, 0) < MAX_LEARNED && hops(id).putIfAbsent(buffer, hops + 1) == null) {
                learnedCounts.merge(buffer, 1, Integer::sum);
                NumberedMessage last = recent.get(id);
                if (last != null) {
                    join(buffer, last, hops + 1);
                }
            }
        }
    }
}
