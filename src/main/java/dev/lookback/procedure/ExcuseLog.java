package dev.lookback.procedure;

import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.rule.match.MapKey;
import dev.lookback.rule.match.MessageKeys;

/**
 * The recent messages of one kind that explain why a request got no answer, such as a reset. One of them may concern
 * any number of requests, so it is only noted here, and a request asks about it when its time is up.
 */
final class ExcuseLog {
    private final CompiledPattern pattern;
    private final RecentKeys seen = new RecentKeys(0);
    private final MapKey probe = new MapKey();

    ExcuseLog(CompiledPattern pattern) {
        this.pattern = pattern;
    }

    void keepFor(long nanos) {
        seen.keepFor(nanos);
    }

    void add(Message message, long position) {
        if (pattern.selects(message) != Truth.FALSE) {
            MessageKeys keys = pattern.ownKey().keys(message);
            for (int k = 0; k < keys.count(); k++) {
                seen.put(probe.probe(keys, k).copy(), message.clock(), position);
            }
        }
    }

    boolean hasOneAfter(Message request, long position) {
        MessageKeys keys = pattern.parentKey().keys(request);
        for (int k = 0; k < keys.count(); k++) {
            if (seen.hasAfter(probe.probe(keys, k), position)) {
                return true;
            }
        }
        return false;
    }
}
