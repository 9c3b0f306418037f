package dev.lookback.engine.operator;

import dev.lookback.engine.state.HoleListener;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.rule.match.BlindSpot;
import dev.lookback.rule.match.BlindSpotIndex;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.rule.match.MapKey;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.verdict.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The waiters that look for a message of one pattern: for each key, a doubly linked list that any of them can leave. */
public final class WaiterIndex implements HoleListener {
    private final ForwardStep step;
    private final CompiledPattern pattern;
    private final BlindSpotIndex blindSpots;
    /** Where further waiters of its step are, when there are many. */
    @Nullable
    Parking parking;

    /** The newest link of each key. */
    private final Map<MapKey, Link> newest = new HashMap<>();

    private final MapKey probe = new MapKey();
    private final List<StepWaiter> reached = new ArrayList<>();

    /** A waiter's place under one key. */
    final class Link {
        private final StepWaiter waiter;
        private final MapKey key;
        private @Nullable Link older;
        private @Nullable Link newer;

        /** The same waiter's place under another key, or in another index. */
        final @Nullable Link sibling;

        private Link(StepWaiter waiter, MapKey key) {
            this.waiter = waiter;
            this.key = key;
            this.sibling = waiter.links;
        }

        void leave() {
            if (older != null) {
                older.newer = newer;
            }
            if (newer != null) {
                newer.older = older;
            } else if (older != null) {
                newest.put(key, older);
            } else {
                newest.remove(key);
            }
            older = null;
            newer = null;
        }
    }

    WaiterIndex(ForwardStep step, CompiledPattern pattern) {
        this.step = step;
        this.pattern = pattern;
        this.blindSpots = new BlindSpotIndex(pattern);
    }

    @Override
    public CompiledPattern pattern() {
        return pattern;
    }

    @Override
    public void hole(Hole hole) {
        blindSpots.add(hole);
    }

    MessageKeys keysFor(Message trigger) {
        return pattern.parentKey().keys(trigger);
    }

    void add(StepWaiter waiter) {
        MessageKeys keys = keysFor(waiter.trigger);
        for (int k = 0; k < keys.count(); k++) {
            Link link = new Link(waiter, probe.probe(keys, k).copy());
            waiter.links = link;
            link.older = newest.put(link.key, link);
            if (link.older != null) {
                link.older.newer = link;
            }
        }
    }

    /** Takes a message that its pattern selects or, if it is truncated, may select. */
    public void offer(Message message, Truth match, long position) {
        if (parking != null && !parking.isEmpty()) {
            parking.wake(pattern.ownKey().keys(message), message.clock());
            offerToAwake(message, match, position);
            parking.parkAgain();
        } else if (!newest.isEmpty()) {
            offerToAwake(message, match, position);
        }
    }

    private void offerToAwake(Message message, Truth match, long position) {
        MessageKeys keys = pattern.ownKey().keys(message);
        Reason damage =
                keys.isIncomplete() ? keys.reasonIfIncomplete() : match == Truth.UNKNOWN ? Reason.TRUNCATED : null;
        // The waiters are copied out, since deciding one may remove any other.
        for (int k = 0; k < keys.count() && match == Truth.TRUE; k++) {
            for (Link link = newest.get(probe.probe(keys, k)); link != null; link = link.older) {
                reached.add(link.waiter);
            }
        }
        for (int i = reached.size() - 1; i >= 0; i--) {
            // A "then" may have made this very message a trigger.
            if (reached.get(i).isWaiting() && reached.get(i).position < position) {
                step.arrived(this, reached.get(i), message);
            }
        }
        reached.clear();
        if (damage != null) {
            blindSpots.add(message, position, damage);
        }
    }

    /** A blind spot that could have hidden this waiter's message, from a clock on. */
    @Nullable
    BlindSpot blindSpotFor(StepWaiter waiter, long from) {
        return blindSpots.find(waiter.trigger, pattern.parentKey(), from, Hole.FOREVER, waiter.position);
    }
}
