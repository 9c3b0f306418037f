package dev.lookback.procedure.key;

import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.rule.match.MapKey;
import dev.lookback.rule.match.MessageKeys;
import java.util.function.Predicate;

/**
 * The recent messages of one kind that explain why a request got no answer, such as a reset. One of them may concern
 * any number of requests, so it is only noted here, and a request asks about it when its time is up.
 *
 * <p>As for answers, a field of the key that both messages lack counts as equal.
 */
public final class ExcuseLog {
    private final CompiledPattern pattern;
    private final RecentKeys seen = new RecentKeys(0);
    private final MapKey probe = new MapKey();

    public ExcuseLog(CompiledPattern pattern) {
        this.pattern = pattern;
    }

    public void keepFor(long nanos) {
        seen.keepFor(nanos);
    }

    public void add(Message message, long position) {
        if (pattern.selects(message) != Truth.FALSE) {
            MessageKeys keys = pattern.ownKey().keysOfPresentTerms(message);
            for (int k = 0; k < keys.count(); k++) {
                seen.put(probe.probe(keys, k).copy(), message.clock(), position);
            }
        }
    }

    public boolean hasOneAfter(Message request, long position) {
        return !seen.isEmpty() && hasOne(request, key -> seen.hasAfter(key, position));
    }

    public boolean hasOneSince(Message request, long clock) {
        return !seen.isEmpty() && hasOne(request, key -> seen.hasSince(key, clock));
    }

    private boolean hasOne(Message request, Predicate<MapKey> isSeen) {
        MessageKeys keys = pattern.parentKey().keysOfPresentTerms(request);
        for (int k = 0; k < keys.count(); k++) {
            if (isSeen.test(probe.probe(keys, k))) {
                return true;
            }
        }
        return false;
    }
}
