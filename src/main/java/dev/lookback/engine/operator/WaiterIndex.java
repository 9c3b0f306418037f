package dev.lookback.engine.operator;

import dev.lookback.engine.state.HoleListener;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.rule.match.BlindSpot;
import dev.lookback.rule.match.BlindSpotIndex;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.rule.match.KeyTable;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.verdict.Reason;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The waiters that look for a message of one pattern, by key. */
public final class WaiterIndex implements HoleListener {
    private final ForwardStep step;
    private final CompiledPattern pattern;
    private final BlindSpotIndex blindSpots;
    /** Where further waiters of its step are, when there are many. */
    @Nullable
    Parking parking;

    private final KeyTable<Link> links = new KeyTable<>();
    private final List<StepWaiter> reached = new ArrayList<>();

    /** A waiter's place under one key. */
    final class Link extends KeyTable.Entry<Link> {
        private final StepWaiter waiter;

        /** The same waiter's place under another key, or in another index. */
        final @Nullable Link sibling;

        private Link(StepWaiter waiter) {
            this.waiter = waiter;
            this.sibling = waiter.links;
        }

        void leave() {
            links.remove(this);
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
            Link link = new Link(waiter);
            waiter.links = link;
            links.add(link, keys, k);
        }
    }

    /** Takes a message that its pattern selects or, if it is truncated, may select. */
    public void offer(Message message, Truth match, long position) {
        if (parking != null && !parking.isEmpty()) {
            parking.wake(pattern.ownKey().keys(message), message.clock());
            offerToAwake(message, match, position);
            parking.parkAgain();
        } else if (!links.isEmpty()) {
            offerToAwake(message, match, position);
        }
    }

    private void offerToAwake(Message message, Truth match, long position) {
        MessageKeys keys = pattern.ownKey().keys(message);
        Reason damage =
                keys.isIncomplete() ? keys.reasonIfIncomplete() : match == Truth.UNKNOWN ? Reason.TRUNCATED : null;
        // The waiters are copied out, since deciding one may remove any other.
        for (int k = 0; k < keys.count() && match == Truth.TRUE; k++) {
            for (Link link = links.newest(keys, k); link != null; link = links.before(link, keys, k)) {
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
