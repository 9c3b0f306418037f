package dev.lookback.procedure;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.procedure.ProtocolProcedures.Retry;
import dev.lookback.rule.match.BlindSpotIndex;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.rule.match.MapKey;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.rule.match.PatternCompiler;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The attempts whose answer asked for the request again, as a challenge does. Each waits to see whether that happens. */
final class RetryTable {
    /** Takes an attempt whose wait is over. */
    interface Receiver {
        /** The text says why it counts as rejected; it is null if the attempt is normal. */
        void take(Message request, Ending ending, @Nullable String text);
    }

    private record Held(Message request, Ending ending) {}

    private final Retry rule;
    private final CompiledPattern answer;
    private final CompiledPattern request;
    private final CompiledPattern sequel;
    private final BlindSpotIndex blindSpots;
    private final Receiver receiver;

    /** The oldest comes first. */
    private final Map<MapKey, Held> held = new LinkedHashMap<>();

    private final MapKey probe = new MapKey();

    RetryTable(Retry rule, PatternCompiler compiler, Receiver receiver) {
        this.rule = rule;
        this.answer = compiler.pattern(rule.answer());
        this.request = compiler.pattern(rule.request());
        this.sequel = compiler.pattern(rule.sequel());
        this.blindSpots = new BlindSpotIndex(sequel);
        this.receiver = receiver;
    }

    /** Returns whether it takes the attempt of this request, which an answer has ended as normal. */
    boolean hold(Message first, Ending ending) {
        Message message = requireNonNull(ending.message());
        if (!rule.answer().selection().admits(message.type())
                || answer.selects(message) != Truth.TRUE
                || request.selects(first) != Truth.TRUE) {
            return false;
        }
        MessageKeys keys = sequel.parentKey().keys(first);
        if (keys.count() == 0) {
            return false;
        }
        MapKey key = probe.probe(keys, 0).copy();
        release(held.remove(key));
        held.put(key, new Held(first, ending));
        return true;
    }

    /** Takes any message that is no retransmission. */
    void message(Message message, long position) {
        if (held.isEmpty()) {
            return;
        }
        MessageKeys keys = sequel.ownKey().keys(message);
        if (keys.isIncomplete()) {
            blindSpots.add(message, position, keys.reasonIfIncomplete());
        } else if (keys.count() > 0) {
            release(held.remove(probe.probe(keys, 0)));
        }
    }

    private void release(@Nullable Held one) {
        if (one != null) {
            receiver.take(one.request(), one.ending(), null);
        }
    }

    void hole(Hole hole) {
        blindSpots.add(hole);
    }

    long nextDeadline() {
        return held.isEmpty()
                ? Long.MAX_VALUE
                : deadline(held.values().iterator().next());
    }

    private long deadline(Held one) {
        return one.ending().clock() + rule.within();
    }

    void expire(long clock) {
        endWhile(one -> deadline(one) < clock, true);
    }

    void forgetUntil(long clock) {
        endWhile(one -> one.ending().clock() <= clock, false);
    }

    void end(long clock, boolean atRest) {
        expire(clock);
        endWhile(one -> true, atRest || rule.rejectedAtEnd());
    }

    private void endWhile(Predicate<Held> due, boolean givenUp) {
        for (var oldestFirst = held.values().iterator(); oldestFirst.hasNext(); ) {
            Held one = oldestFirst.next();
            if (!due.test(one)) {
                return;
            }
            oldestFirst.remove();
            receiver.take(one.request(), one.ending(), givenUp && !mayHaveLostSequel(one) ? rule.text() : null);
        }
    }

    private boolean mayHaveLostSequel(Held one) {
        return blindSpots.find(one.request(), sequel.parentKey(), one.ending().clock(), deadline(one), -1) != null;
    }
}
