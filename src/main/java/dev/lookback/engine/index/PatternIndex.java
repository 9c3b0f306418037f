package dev.lookback.engine.index;

import dev.lookback.engine.state.EngineState;
import dev.lookback.engine.state.HoleListener;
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
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The earlier messages that match one pattern, for every backward step and {@code since} that has that pattern. A
 * message's nested steps are decided as it arrives, which is why a chain costs no more than its links.
 */
public final class PatternIndex implements HoleListener {
    /** The flag of an entry whose nested steps were inconclusive. */
    private static final int UNSURE = 1;

    /** The two flag bits above that one tell how much of the message was captured. */
    static final List<Depth> INTACT = List.of(Depth.BODY, Depth.HEADERS, Depth.START, Depth.PACKED_BODY);

    private final CompiledPattern pattern;
    private final KeyExtractor key;
    private final @Nullable Function<Message, Verdict> nested;
    private final BlindSpotIndex blinds;
    private final BitSet keptSlots = new BitSet();
    private final KeyIndex index;
    private final List<IndexLookup> searches = new ArrayList<>();
    private long neededUntilAge = -1;

    public PatternIndex(CompiledPattern pattern, @Nullable Function<Message, Verdict> nested, KeyIndex index) {
        this.index = index;
        this.pattern = pattern;
        this.key = pattern.ownKey();
        this.nested = nested;
        this.blinds = new BlindSpotIndex(pattern);
    }

    /** Makes it serve one more step, which looks this far back for this many. */
    public void serve(long window, int count) {
        neededUntilAge = Times.UNBOUNDED;
        index.retain(window, count);
    }

    /** Makes it keep a slot's values, for a {@code require} to read. */
    public void keep(int slot) {
        keptSlots.set(slot);
    }

    /** Makes it serve a search that is made only until the trace is {@code age} old. */
    public void serveEarly(long window, long age) {
        neededUntilAge = Math.max(neededUntilAge, age);
        index.retain(window, 1);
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
        blinds.add(hole);
    }

    BlindSpotIndex blinds() {
        return blinds;
    }

    /** The search of it by a parent's key, which all steps that have this key share. */
    public IndexLookup searchBy(KeyExtractor parentKey, EngineState progress) {
        for (IndexLookup search : searches) {
            if (search.parentKey() == parentKey) {
                return search;
            }
        }
        searches.add(new IndexLookup(this, parentKey, progress));
        return searches.get(searches.size() - 1);
    }

    public List<IndexLookup> searches() {
        return searches;
    }

    public KeyExtractor key() {
        return key;
    }

    public KeyIndex index() {
        return index;
    }

    /** How to keep the messages of a shape that its pattern is true of, or may be. */
    public Inserter filing(FieldShape shape, Truth match) {
        return new Inserter(
                match == Truth.TRUE, keptSlots.isEmpty() ? null : new FieldProjection(shape, keptSlots::get));
    }

    /** The keeping of one message after another, each in two moves. */
    public final class Inserter {
        private final boolean surelySelected;
        private final @Nullable FieldProjection kept;
        private Verdict ofNested = Verdict.PASS;

        private Inserter(boolean surelySelected, @Nullable FieldProjection kept) {
            this.surelySelected = surelySelected;
            this.kept = kept;
        }

        public PatternIndex memory() {
            return PatternIndex.this;
        }

        /** Decides whether to keep the current message. No memory has it yet, so it cannot be its own predecessor. */
        public void consider(Message message) {
            if (nested != null) {
                ofNested = nested.apply(message);
            }
        }

        /** Keeps the message that was considered. */
        public void commit(Message message, long position) {
            if (ofNested == Verdict.FAIL) {
                return;
            }
            MessageKeys keys = key.keys(message);
            if (surelySelected) {
                int flags = (ofNested == Verdict.PASS ? 0 : UNSURE)
                        | (message.isTruncated() ? INTACT.indexOf(message.intact()) << 1 : 0);
                index.add(keys, message, position, flags, kept);
            }
            if (!surelySelected || keys.isIncomplete()) {
                blinds.add(message, position, keys.isIncomplete() ? keys.shortcoming() : Reason.TRUNCATED);
            }
        }
    }

    boolean isUnsure(long entry) {
        return nested != null && (index.log().flags(entry) & UNSURE) != 0;
    }

    /** Enough of an entry's message for a {@code require} to read. */
    Message recall(long entry, Message parent) {
        FieldValues values = index.log().values(entry);
        if (values == null) {
            return parent;
        }
        Depth intact = INTACT.get(index.log().flags(entry) >> 1);
        return new Message(parent.type(), 0, 0, 0, 0, 0, Endpoint.UNKNOWN, Endpoint.UNKNOWN, 0, 0, intact, values);
    }
}
