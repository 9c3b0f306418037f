package dev.lookback.engine.operator;

import dev.lookback.engine.state.HoleListener;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.rule.match.BlindSpot;
import dev.lookback.rule.match.BlindSpotIndex;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.rule.match.KeyExtractor;
import dev.lookback.rule.match.MapKey;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.verdict.Reason;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The occurrences that wait for a message of one pattern, by key. */
public final class WaiterIndex implements HoleListener {

    private final ForwardStep step;
    private final CompiledPattern pattern;
    private final KeyExtractor ownKey;
    private final KeyExtractor parentKey;
    private final BlindSpotIndex blindSpots;
    private final Map<MapKey, WaiterList> waiting = new HashMap<>();
    private final MapKey probe = new MapKey();
    private final List<StepWaiter> reached = new ArrayList<>();

    WaiterIndex(ForwardStep step, CompiledPattern pattern) {
        this.step = step;
        this.pattern = pattern;
        this.ownKey = pattern.ownKey();
        this.parentKey = pattern.parentKey();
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

    public KeyExtractor ownKey() {
        return ownKey;
    }

    MessageKeys keysFor(Message trigger) {
        return parentKey.keys(trigger);
    }

    void add(StepWaiter waiter, MessageKeys keys) {
        for (int k = 0; k < keys.count(); k++) {
            WaiterList chain = waiting.get(probe.probe(keys, k));
            if (chain == null) {
                MapKey key = probe.copy();
                chain = new WaiterList(() -> waiting.remove(key));
                waiting.put(key, chain);
            }
            chain.add(waiter);
        }
    }

    /** Takes a message that its pattern is true of, or may be. */
    public void offer(Message message, Truth match, int[] places, long position) {
        if (waiting.isEmpty()) {
            return;
        }
        MessageKeys keys = ownKey.keys(message, places);
        for (int k = 0; k < keys.count() && match == Truth.TRUE; k++) {
            WaiterList chain = waiting.get(probe.probe(keys, k));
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
            blindSpots.add(message, position, keys.isIncomplete() ? keys.reasonIfIncomplete() : Reason.TRUNCATED);
        }
    }

    /** A blind spot that could have hidden this waiter's message. */
    @Nullable
    BlindSpot blindSpotFor(StepWaiter waiter) {
        OpenOccurrence occurrence = waiter.occurrence;
        return blindSpots.find(
                occurrence.trigger, parentKey, occurrence.trigger.clock(), Hole.FOREVER, occurrence.position);
    }
}
