package dev.lookback.engine;

import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.verdict.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The occurrences that wait for a message of one pattern, by key. */
final class Watchlist implements Listener {
    /** What to do with a waiter whose message has come. */
    interface Arrival {
        void arrived(Waiter waiter, Message message);
    }

    private final Selector selector;
    private final KeyPlan ownKey;
    private final KeyPlan parentKey;
    private final Blinds blinds;
    private final Map<Key, Chain> waiting = new HashMap<>();
    private final Key probe = new Key();
    private final List<Waiter> reached = new ArrayList<>();

    Watchlist(Selector selector, KeyPlan ownKey, KeyPlan parentKey, long window) {
        this.selector = selector;
        this.ownKey = ownKey;
        this.parentKey = parentKey;
        this.blinds = new Blinds(ownKey);
        blinds.retain(window);
    }

    @Override
    public Selector selector() {
        return selector;
    }

    @Override
    public Blinds blinds() {
        return blinds;
    }

    Keys keysFor(Message trigger) {
        return parentKey.keys(trigger);
    }

    void add(Waiter waiter, Keys keys) {
        for (int k = 0; k < keys.count(); k++) {
            Chain chain = waiting.get(probe.probe(keys, k));
            if (chain == null) {
                Key key = probe.copy();
                chain = new Chain(() -> waiting.remove(key));
                waiting.put(key, chain);
            }
            chain.add(waiter);
        }
    }

    void offer(Message message, long position, Arrival arrival) {
        Truth match = waiting.isEmpty() ? Truth.FALSE : selector.test(message);
        if (match == Truth.FALSE) {
            return;
        }
        Keys keys = ownKey.keys(message);
        for (int k = 0; k < keys.count() && match == Truth.TRUE; k++) {
            Chain chain = waiting.get(probe.probe(keys, k));
            if (chain != null) {
                chain.copyTo(reached);
            }
        }
        for (int i = 0; i < reached.size(); i++) {
            if (reached.get(i).isWaiting()) {
                arrival.arrived(reached.get(i), message);
            }
        }
        reached.clear();
        if (match == Truth.UNKNOWN || keys.isIncomplete()) {
            blinds.add(message, position, keys.isIncomplete() ? keys.shortcoming() : Reason.TRUNCATED);
        }
    }

    /** A blind spot that could have hidden this waiter's message. */
    @Nullable
    Blind blindFor(Waiter waiter) {
        Occurrence occurrence = waiter.occurrence;
        return blinds.find(occurrence.trigger, parentKey, occurrence.trigger.clock(), occurrence.position);
    }
}
