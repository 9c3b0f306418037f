package dev.lookback.engine.index;

import dev.lookback.engine.state.EngineState;
import dev.lookback.engine.state.HoleListener;
import dev.lookback.engine.store.MessageStore;
import dev.lookback.engine.store.StoredPattern;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.address.Endpoint;
import dev.lookback.event.value.Field.Depth;
import dev.lookback.event.value.FieldProjection;
import dev.lookback.event.value.FieldShape;
import dev.lookback.event.value.FieldValues;
import dev.lookback.filter.Truth;
import dev.lookback.rule.match.BlindSpotIndex;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.rule.match.KeyExtractor;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.support.Times;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The earlier messages that match one pattern, shared by every backward step and {@code since} with that pattern. A
 * message's nested steps are decided when it arrives and stored with it, so a chain costs one look-up for each link.
 *
 * <p>Most messages are in a {@link MessageStore}, which many patterns share. The pattern's own {@link KeyIndex} takes the rest:
 * those that are cut, have several keys, or have a key that is too frequent.
 */
public final class PatternIndex implements HoleListener {
    /** The flag of an entry whose nested steps were inconclusive. */
    private static final int INCONCLUSIVE = 1;

    /** The two flag bits above that one tell how much of the message was captured. */
    static final List<Depth> INTACT = List.of(Depth.BODY, Depth.HEADERS, Depth.START, Depth.PACKED_BODY);

    private final CompiledPattern pattern;
    private final KeyExtractor key;
    private final @Nullable Function<Message, Verdict> nested;
    private final BlindSpotIndex blindSpots;
    private final BitSet keptSlots = new BitSet();
    private final KeyIndex index;
    private final @Nullable StoredPattern stored;
    private final List<IndexLookup> lookups = new ArrayList<>();
    private long neededUntilAge = -1;

    /** How old a message or a hole must be before look-ups see it. It is the {@code after} of the steps. */
    private final long delay;

    private final Deque<Delayed> delayed = new ArrayDeque<>();

    /** Holes have a queue of their own, because one that is found late is older than the messages that wait. */
    private final Queue<Hole> delayedHoles = new PriorityQueue<>(Comparator.comparingLong(Hole::clock));

    private record Delayed(long clock, Runnable insert) {}

    /** Without a store, it keeps all its messages itself, as it must for a delay. */
    public PatternIndex(
            CompiledPattern pattern,
            @Nullable Function<Message, Verdict> nested,
            KeyIndex index,
            @Nullable MessageStore store,
            long delay) {
        this.delay = delay;
        this.index = index;
        this.pattern = pattern;
        this.key = pattern.ownKey();
        this.stored = store == null ? null : store.add(key, keptSlots);
        this.nested = nested;
        this.blindSpots = new BlindSpotIndex(pattern);
    }

    /** Makes it serve one more step, which looks this far back for this many. */
    public void serve(long window, int count) {
        neededUntilAge = Times.UNBOUNDED;
        retain(window, count);
    }

    /** Makes it keep a slot's values, for a {@code require} to read. */
    public void keep(int slot) {
        keptSlots.set(slot);
    }

    /** Makes it serve a search that is made only until the trace is {@code age} old. */
    public void serveEarly(long window, long age) {
        neededUntilAge = Math.max(neededUntilAge, age);
        retain(window, 1);
    }

    private void retain(long window, int count) {
        index.retain(window, count);
        if (stored != null) {
            stored.store().retain(window);
        }
    }

    public long neededUntilAge() {
        return neededUntilAge;
    }

    @Override
    public CompiledPattern pattern() {
        return pattern;
    }

    @Override
    public void hole(Hole hole) {
        if (delay == 0) {
            blindSpots.add(hole);
        } else {
            delayedHoles.add(hole);
        }
    }

    public long delay() {
        return delay;
    }

    /** Inserts what has become old enough by this clock. */
    public void advanceTo(long clock) {
        while (!delayedHoles.isEmpty() && delayedHoles.element().clock() <= clock - delay) {
            blindSpots.add(delayedHoles.remove());
        }
        while (!delayed.isEmpty() && delayed.getFirst().clock() <= clock - delay) {
            delayed.removeFirst().insert().run();
        }
    }

    /** Drops the messages up to this clock, for lack of memory. */
    public void forgetUntil(long clock) {
        delayed.removeIf(waiting -> waiting.clock() <= clock);
        index.forgetUntil(clock);
    }

    BlindSpotIndex blindSpots() {
        return blindSpots;
    }

    /** The look-up by a parent's key, shared by all steps with that key. */
    public IndexLookup lookupBy(KeyExtractor parentKey, EngineState state) {
        for (IndexLookup search : lookups) {
            if (search.parentKey() == parentKey) {
                return search;
            }
        }
        lookups.add(new IndexLookup(this, parentKey, state));
        return lookups.get(lookups.size() - 1);
    }

    @Nullable
    StoredPattern stored() {
        return stored;
    }

    public KeyIndex index() {
        return index;
    }

    /** An inserter for messages of a shape that the pattern selects, or may select. */
    Inserter inserter(FieldShape shape, Truth match) {
        return new Inserter(match == Truth.TRUE, shape);
    }

    /** Adds messages of one shape to its own index in two phases: {@link #consider}, then {@link #commit}. */
    final class Inserter {
        private final boolean surelySelected;
        private final FieldShape shape;
        private @Nullable FieldProjection kept;
        private Verdict ofNested = Verdict.PASS;

        private Inserter(boolean surelySelected, FieldShape shape) {
            this.surelySelected = surelySelected;
            this.shape = shape;
        }

        boolean hasNestedSteps() {
            return nested != null;
        }

        /** Evaluates the nested steps. No index has the message yet, so it cannot find itself. */
        void consider(Message message) {
            if (nested != null) {
                ofNested = nested.apply(message);
            }
        }

        /** Whether the nested steps of the message that was considered passed. */
        boolean passed() {
            return ofNested == Verdict.PASS;
        }

        /** Keeps the message that was considered. */
        void commit(Message message, long position) {
            Verdict verdict = ofNested;
            if (verdict == Verdict.FAIL || key.lacksTerm(message)) {
                return;
            }
            if (delay == 0) {
                insert(message, position, verdict);
            } else {
                delayed.add(new Delayed(message.clock(), () -> insert(message, position, verdict)));
            }
        }

        private void insert(Message message, long position, Verdict verdict) {
            MessageKeys keys = key.keys(message);
            if (surelySelected) {
                int flags = (verdict == Verdict.PASS ? 0 : INCONCLUSIVE)
                        | (message.isTruncated() ? INTACT.indexOf(message.intact()) << 1 : 0);
                if (kept == null && !keptSlots.isEmpty()) {
                    kept = new FieldProjection(shape, keptSlots::get);
                }
                index.add(keys, message, position, flags, kept);
            }
            if (!surelySelected || keys.isIncomplete()) {
                blindSpots.add(message, position, keys.isIncomplete() ? keys.reasonIfIncomplete() : Reason.TRUNCATED);
            }
        }
    }

    boolean isInconclusive(long entry) {
        return nested != null && (index.log().flags(entry) & INCONCLUSIVE) != 0;
    }

    /** Rebuilds an entry's message, with only the values that a {@code require} reads. */
    Message rebuild(long entry, Message parent) {
        FieldValues values = index.log().values(entry);
        if (values == null) {
            return parent;
        }
        return withValues(values, INTACT.get(index.log().flags(entry) >> 1), parent);
    }

    static Message withValues(FieldValues values, Depth intact, Message parent) {
        return new Message(parent.type(), 0, 0, 0, 0, 0, Endpoint.UNKNOWN, Endpoint.UNKNOWN, 0, 0, intact, values);
    }
}
