package dev.lookback.procedure;

import dev.lookback.event.Message;
import dev.lookback.rule.match.MapKey;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The recent answers that no request waited for, by key. Their requests may yet come, if two taps have different clocks. */
final class EarlyAnswers {
    private static final int MAX = 20_000;

    /**
     * The answers under one key.
     *
     * @param last the final one; null if all were provisional
     */
    record Early(Message first, @Nullable Message last) {
        /** Whether the request got another final answer, so that these were not meant for it. */
        boolean isContradictedBy(Message answer) {
            return last != null && (answer.identity() == 0 || answer.identity() != last.identity());
        }
    }

    /** In the order of their first answers. */
    private final Map<MapKey, Early> byKey = new LinkedHashMap<>();

    void add(MapKey key, Message answer, boolean isFinal) {
        expire(answer.clock());
        byKey.merge(
                key,
                new Early(answer, isFinal ? answer : null),
                (before, now) -> before.last() == null ? new Early(before.first(), now.last()) : before);
    }

    /** Whether a request that comes at this clock may have answers here. */
    boolean hasAny(long clock) {
        if (!byKey.isEmpty()) {
            expire(clock);
        }
        return !byKey.isEmpty();
    }

    /** Removes and returns the answers for a request. */
    @Nullable
    Early take(MapKey key) {
        return byKey.remove(key);
    }

    private void expire(long clock) {
        Iterator<Early> oldestFirst = byKey.values().iterator();
        while (oldestFirst.hasNext()
                && (oldestFirst.next().first().clock() < clock - ExchangeListener.MAX_LEAD || byKey.size() > MAX)) {
            oldestFirst.remove();
        }
    }
}
