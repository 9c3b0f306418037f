package dev.lookback.engine;

import dev.lookback.event.Endpoint;
import dev.lookback.event.Field.Depth;
import dev.lookback.event.Fields;
import dev.lookback.event.Message;
import dev.lookback.event.Projection;
import dev.lookback.event.Shape;
import dev.lookback.event.Times;
import dev.lookback.filter.Truth;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The earlier messages that match one pattern, for every backward step and {@code since} that has that pattern. A
 * message's nested steps are decided as it arrives, which is why a chain costs no more than its links.
 */
final class Memory implements Listener {
    /** The flag of an entry whose nested steps were inconclusive. */
    private static final int UNSURE = 1;

    /** The two flag bits above that one tell how much of the message was captured. */
    private static final List<Depth> INTACT = List.of(Depth.BODY, Depth.HEADERS, Depth.START);

    private final Selector selector;
    private final KeyPlan key;
    private final @Nullable Check nested;
    private final Blinds blinds;
    private final BitSet keptSlots = new BitSet();
    private final KeyIndex index;
    private final List<Search> searches = new ArrayList<>();
    private long neededUntilAge = -1;

    Memory(Selector selector, KeyPlan key, @Nullable Check nested, KeyIndex index) {
        this.index = index;
        this.selector = selector;
        this.key = key;
        this.nested = nested;
        this.blinds = new Blinds(key);
    }

    /** Makes it serve one more step, which looks this far back for this many. */
    void serve(long window, int count) {
        neededUntilAge = Times.UNBOUNDED;
        index.retain(window, count);
        blinds.retain(window);
    }

    /** Makes it keep a slot's values, for a {@code require} to read. */
    void keep(int slot) {
        keptSlots.set(slot);
    }

    /** Makes it serve a search that is made only until the trace is {@code age} old. */
    void serveEarly(long window, long age) {
        neededUntilAge = Math.max(neededUntilAge, age);
        index.retain(window, 1);
    }

    long neededUntilAge() {
        return neededUntilAge;
    }

    @Override
    public Selector selector() {
        return selector;
    }

    @Override
    public Blinds blinds() {
        return blinds;
    }

    /** The search of it by a parent's key, which all steps that have this key share. */
    Search searchBy(KeyPlan parentKey, Progress progress) {
        for (Search search : searches) {
            if (search.parentKey() == parentKey) {
                return search;
            }
        }
        searches.add(new Search(this, parentKey, progress));
        return searches.get(searches.size() - 1);
    }

    List<Search> searches() {
        return searches;
    }

    KeyPlan key() {
        return key;
    }

    KeyIndex index() {
        return index;
    }

    /** How to keep the messages of a shape that its selector is true of, or may be. */
    Filing filing(Shape shape, Truth match) {
        return new Filing(match == Truth.TRUE, keptSlots.isEmpty() ? null : new Projection(shape, keptSlots::get));
    }

    /** The keeping of one message after another, each in two moves. */
    final class Filing {
        private final boolean surelySelected;
        private final @Nullable Projection kept;
        private Verdict ofNested = Verdict.PASS;

        private Filing(boolean surelySelected, @Nullable Projection kept) {
            this.surelySelected = surelySelected;
            this.kept = kept;
        }

        Memory memory() {
            return Memory.this;
        }

        /** Decides whether to keep the current message. No memory has it yet, so it cannot be its own predecessor. */
        void consider(Message message) {
            if (nested != null) {
                ofNested = Check.run(nested, message).verdict();
            }
        }

        /** Keeps the message that was considered. */
        void commit(Message message, long position) {
            if (ofNested == Verdict.FAIL) {
                return;
            }
            Keys keys = key.keys(message);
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
        Fields values = index.log().values(entry);
        if (values == null) {
            return parent;
        }
        Depth intact = INTACT.get(index.log().flags(entry) >> 1);
        return new Message(parent.type(), 0, 0, 0, 0, 0, Endpoint.UNKNOWN, Endpoint.UNKNOWN, 0, 0, intact, values);
    }
}
