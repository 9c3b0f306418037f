package dev.lookback.run.evidence;

import dev.lookback.event.EventSink;
import dev.lookback.event.Message;
import dev.lookback.event.value.Value;
import dev.lookback.run.evidence.SessionIdentifiers.Tie;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Hands each message to the findings whose session it is of. In many protocols each end has its own identifier, so a
 * message that belongs lends its other identifiers to the session, and brings in the last message that had them.
 */
final class SessionMessageFilter implements EventSink {
    /** Identifiers are lent only so far from the finding's own messages, lest one that is used again join everything. */
    private static final int MAX_HOPS = 3;

    private static final int MAX_LENT = 256;
    private static final int MAX_RECENT = 20_000;

    private record Placed(long position, Message message) {}

    private final SessionIdentifiers ties;
    private final Map<Tie, Map<ExcerptBuffer, Integer>> hopsByTie = new HashMap<>();
    private final Map<ExcerptBuffer, Integer> lent = new HashMap<>();
    private final Map<String, Map<Value, List<ExcerptBuffer>>> byKey = new LinkedHashMap<>();
    private final Map<Tie, Placed> recent = new LinkedHashMap<>();
    private long position = -1;

    SessionMessageFilter(List<ExcerptBuffer> gatherings, SessionIdentifiers ties) {
        this.ties = ties;
        for (ExcerptBuffer gathering : gatherings) {
            gathering.anchors().stream()
                    .flatMap(anchor -> ties.of(anchor).stream())
                    .filter(tie -> !tie.isBare() || gathering.key().isEmpty())
                    .forEach(tie -> hops(tie).put(gathering, 0));
            gathering.key().entrySet().stream()
                    .limit(1)
                    .forEach(term -> term.getValue()
                            .forEach(value -> byKey.computeIfAbsent(term.getKey(), name -> new HashMap<>())
                                    .computeIfAbsent(value, same -> new ArrayList<>())
                                    .add(gathering)));
        }
    }

    private Map<ExcerptBuffer, Integer> hops(Tie tie) {
        return hopsByTie.computeIfAbsent(tie, same -> new LinkedHashMap<>());
    }

    @Override
    public void message(Message message) {
        Placed placed = new Placed(++position, message);
        List<Tie> own = new ArrayList<>(ties.of(message));
        own.addAll(ties.announced(message));
        Map<ExcerptBuffer, Integer> takers = new LinkedHashMap<>();
        for (Tie tie : own) {
            hopsByTie.getOrDefault(tie, Map.of()).forEach((taker, hops) -> takers.merge(taker, hops, Math::min));
        }
        byKey.forEach((field, byValue) -> ties.values(message, field).stream()
                .flatMap(value -> byValue.getOrDefault(value, List.of()).stream())
                .filter(taker -> taker.hasKey(message, ties))
                .forEach(taker -> takers.putIfAbsent(taker, MAX_HOPS)));
        takers.forEach((taker, hops) -> join(taker, placed, hops));
        for (Tie tie : own) {
            recent.remove(tie);
            recent.put(tie, placed);
        }
        while (recent.size() > MAX_RECENT) {
            recent.remove(recent.keySet().iterator().next());
        }
    }

    private void join(ExcerptBuffer taker, Placed placed, int hops) {
        taker.add(placed.position(), placed.message());
        for (Tie tie : hops < MAX_HOPS ? ties.of(placed.message()) : List.<Tie>of()) {
            if (lent.getOrDefault(taker, 0) < MAX_LENT && hops(tie).putIfAbsent(taker, hops + 1) == null) {
                lent.merge(taker, 1, Integer::sum);
                Placed last = recent.get(tie);
                if (last != null) {
                    join(taker, last, hops + 1);
                }
            }
        }
    }
}
