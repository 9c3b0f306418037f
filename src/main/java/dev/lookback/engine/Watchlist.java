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

    private final ForwardStep step;
    private final Selector selector;
    private final KeyPlan ownKey;
    private final KeyPlan parentKey;
    private final Blinds blinds;
    private final Map<Key, Chain> waiting = new HashMap<>();
    private final Key probe = new Key();
    private final List<Waiter> reached = new ArrayList<>();

    /** A compiled pattern. */
    record Awaited(Selector selector, KeyPlan ownKey, KeyPlan parentKey) {}

    Watchlist(ForwardStep step, Awaited pattern, long window) {
        this.step = step;
        this.selector = pattern.selector();
        this.ownKey = pattern.ownKey();
        this.parentKey = pattern.parentKey();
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

    KeyPlan ownKey() {
        return ownKey;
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

    /** Takes a message that its selector is true of, or may be. */
    void offer(Message message, Truth match, int[] places, long position) {
        if (waiting.isEmpty()) {
            return;
        }
        Keys keys = ownKey.keys(message, places);
        for (int k = 0; k < keys.count() && match == Truth.TRUE; k++) {
            Chain chain = waiting.get(probe.probe(keys, k));
            if (chain != null) {
                chain.copyTo(reached);
            }
        }
        for (int i = 0; i < reached.size(); i++) {
            if (reached.get(i).isWaiting()) {
                step.arrived(this, reached.get(i), message);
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
