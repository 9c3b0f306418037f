package dev.lookback.procedure.fault;

import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.Condition;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.rule.match.MapKey;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.rule.match.PatternCompiler;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** The recent messages that a fault may come after: the latest for each key. One that is lost or dropped only hides a fault. */
public final class EarlierMessages {
    private static final int MAX_KEPT = 2_000;

    private final Fault.After after;
    private final CompiledPattern pattern;
    private final Condition where;
    private final Condition require;
    private final MapKey probe = new MapKey();

    /** The oldest comes first. */
    private final Map<MapKey, Message> latest = new LinkedHashMap<>();

    EarlierMessages(Fault.After after, PatternCompiler compiler) {
        this.after = after;
        pattern = compiler.pattern(after.pattern());
        where = compiler.condition(after.pattern().selection().where());
        require = compiler.condition(after.require());
    }

    public MessagePattern pattern() {
        return after.pattern();
    }

    /** For a message of a type that the pattern admits. */
    public void add(Message message) {
        if (where.test(message, message) != Truth.TRUE) {
            return;
        }
        MessageKeys keys = pattern.ownKey().keys(message);
        if (keys.count() > 0) {
            MapKey key = probe.probe(keys, 0).copy();
            latest.remove(key);
            latest.put(key, message);
            forgetOld(message.clock());
        }
    }

    boolean isEmpty() {
        return latest.isEmpty();
    }

    boolean haveOneBefore(Message message) {
        forgetOld(message.clock());
        MessageKeys keys = pattern.parentKey().keys(message);
        Message earlier = keys.count() == 0 ? null : latest.get(probe.probe(keys, 0));
        return earlier != null && require.test(earlier, message) == Truth.TRUE;
    }

    private void forgetOld(long clock) {
        Iterator<Message> oldestFirst = latest.values().iterator();
        while (oldestFirst.hasNext()
                && (oldestFirst.next().clock() < clock - after.within() || latest.size() > MAX_KEPT)) {
            oldestFirst.remove();
        }
    }
}
