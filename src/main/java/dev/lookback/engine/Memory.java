package dev.lookback.engine;

import dev.lookback.event.Endpoint;
import dev.lookback.event.Field.Depth;
import dev.lookback.event.Fields;
import dev.lookback.event.FieldsBuilder;
import dev.lookback.event.Message;
import dev.lookback.event.Times;
import dev.lookback.event.Values;
import dev.lookback.filter.Truth;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
    private final KeyIndex index = new KeyIndex();
    private final Blinds blinds;
    private final FieldsBuilder kept = new FieldsBuilder();
    private final Values values = new Values();
    private int[] keptSlots = {};
    private long neededUntilAge = -1;
    private Truth match = Truth.FALSE;
    private int hash;
    private Verdict nestedVerdict = Verdict.PASS;

    Memory(Selector selector, KeyPlan key, @Nullable Check nested) {
        this.selector = selector;
        this.key = key;
        this.nested = nested;
        this.blinds = new Blinds(key);
    }

    /** Makes it serve one more step, which looks this far back for this many, and reads these slots of the nearest. */
    void serve(long window, int count, IntStream slots) {
        neededUntilAge = Times.UNBOUNDED;
        index.retain(window, count);
        blinds.retain(window);
        keptSlots = IntStream.concat(Arrays.stream(keptSlots), slots).distinct().toArray();
    }

    /** Makes it serve a search that is made only until the trace is {@code age} old. */
    void serveEarly(long window, long age) {
        neededUntilAge = Math.max(neededUntilAge, age);
        index.retain(window, 1);
    }

    @Override
    public Selector selector() {
        return selector;
    }

    @Override
    public Blinds blinds() {
        return blinds;
    }

    KeyIndex index() {
        return index;
    }

    /** Decides whether to keep the current message. No memory has it yet, so it cannot be its own predecessor. */
    void consider(Message message, long ageOfTrace) {
        match = ageOfTrace > neededUntilAge ? Truth.FALSE : selector.test(message);
        if (nested != null && match != Truth.FALSE) {
            nestedVerdict = Check.run(nested, message).verdict();
            match = nestedVerdict == Verdict.FAIL ? Truth.FALSE : match;
        }
        hash = match == Truth.FALSE ? 0 : key.keys(message).hash(0);
    }

    /** Reads where the message will go. Done for all memories in a row, their cache misses overlap. */
    void prefetch() {
        index.touch(hash);
    }

    /** Keeps the message that was considered. */
    void commit(Message message, long position) {
        if (match == Truth.FALSE) {
            return;
        }
        Keys keys = key.keys(message);
        if (match == Truth.TRUE && keys.count() > 0) {
            int flags = (nestedVerdict == Verdict.PASS ? 0 : UNSURE)
                    | (message.isTruncated() ? INTACT.indexOf(message.intact()) << 1 : 0);
            index.add(keys, message, position, flags, keptSlots.length == 0 ? null : keep(message));
        }
        if (match == Truth.UNKNOWN || keys.isIncomplete()) {
            blinds.add(message, position, keys.isIncomplete() ? keys.shortcoming() : Reason.TRUNCATED);
        }
    }

    private Fields keep(Message message) {
        kept.clear();
        for (int slot : keptSlots) {
            kept.addAll(slot, message.fields().read(slot, values));
        }
        return kept.build();
    }

    boolean isUnsure(long entry) {
        return (index.flags(entry) & UNSURE) != 0;
    }

    /** Enough of an entry's message for a {@code require} to read. */
    Message recall(long entry, Message parent) {
        if (keptSlots.length == 0) {
            return parent;
        }
        Depth intact = INTACT.get(index.flags(entry) >> 1);
        return new Message(
                parent.type(), 0, 0, 0, 0, 0, Endpoint.UNKNOWN, Endpoint.UNKNOWN, 0, 0, intact, index.values(entry));
    }
}
