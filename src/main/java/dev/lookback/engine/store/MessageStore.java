package dev.lookback.engine.store;

import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.event.value.FieldValues;
import dev.lookback.event.value.FieldValuesBuilder;
import dev.lookback.event.value.ValueCell;
import dev.lookback.rule.match.KeyExtractor;
import dev.lookback.rule.match.KeyTerm;
import dev.lookback.support.Bytes;
import dev.lookback.support.Times;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The earlier messages of one protocol, for all patterns whose windows are about equally long.
 *
 * <p>A message has one record, however many of the patterns it matches. Their keys differ, but most have a term in common,
 * their {@link Anchor}. A look-up walks the short chain of the parent's value for that term, and compares the other terms.
 */
public final class MessageStore {
    /** No record has this address. */
    public static final long NONE = -1;

    final RecordLog log;
    final ValueStore values;
    final ValueStore.Part ownValues;

    private final List<StoredPattern> patterns = new ArrayList<>();
    private final List<Anchor> anchors = new ArrayList<>();
    private final Map<String, RecordLayout> bySignature = new HashMap<>();
    private final FieldValuesBuilder fields = new FieldValuesBuilder();
    private RecordLayout[] layouts = {};
    private long retention;

    /** Records from before this clock were dropped for lack of memory. */
    private long floor = Long.MIN_VALUE;

    private int endAtUpkeep;

    MessageStore(RecordLog log, ValueStore values) {
        this.log = log;
        this.values = values;
        this.ownValues = values.new Part();
        this.endAtUpkeep = log.end();
    }

    static int hash(long cell, long[] words) {
        return Bytes.hash(ValueCell.digest(cell, words));
    }

    /** A clock plus a time, which may be {@link Times#UNBOUNDED}. */
    static long later(long clock, long nanos) {
        return nanos == Times.UNBOUNDED || clock + nanos < clock ? Times.UNBOUNDED : clock + nanos;
    }

    /**
     * Adds a pattern, whose slots may still be added to. Returns null if the key has no term that could be an anchor, or the
     * store is in use already.
     */
    public @Nullable StoredPattern add(KeyExtractor key, BitSet keptSlots) {
        if (!anchors.isEmpty() || candidates(key).isEmpty()) {
            return null;
        }
        patterns.add(new StoredPattern(this, patterns.size(), key, keptSlots));
        return patterns.get(patterns.size() - 1);
    }

    /** Makes it keep messages for at least this long. It must be empty. */
    public void retain(long window) {
        retention = Math.max(retention, window);
    }

    public long retention() {
        return retention;
    }

    /** The terms of a key that may tell sessions apart. */
    private static List<Integer> candidates(KeyExtractor key) {
        return IntStream.range(0, key.size())
                .filter(t -> !key.term(t).isOfEnds())
                .boxed()
                .toList();
    }

    /**
     * Gives each pattern the one of its terms that most keys start with, as people put the most telling term first.
     * A poor choice costs time and changes no result: its chains fill up, and then the patterns' own indexes take over.
     */
    void chooseAnchors() {
        if (!anchors.isEmpty()) {
            return;
        }
        Map<KeyTerm, Integer> starts = new HashMap<>();
        patterns.forEach(
                pattern -> starts.merge(pattern.key.term(candidates(pattern.key).get(0)), 1, Integer::sum));
        Map<KeyTerm, Anchor> chosen = new HashMap<>();
        for (StoredPattern pattern : patterns) {
            int best = Collections.max(
                    candidates(pattern.key), Comparator.comparing(t -> starts.getOrDefault(pattern.key.term(t), 0)));
            pattern.anchorAt(
                    best, chosen.computeIfAbsent(pattern.key.term(best), term -> new Anchor(term, chosen.size(), log)));
        }
        anchors.addAll(chosen.values());
    }

    int patternCount() {
        return patterns.size();
    }

    boolean hasRoomForLayout() {
        return bySignature.size() < RecordLog.MAX_LAYOUTS;
    }

    RecordLayout layout(RecordPlan plan, Message first) {
        RecordLayout layout =
                bySignature.computeIfAbsent(plan.signature, same -> new RecordLayout(bySignature.size(), plan, first));
        if (layout.number == layouts.length) {
            layouts = Arrays.copyOf(layouts, 2 * layouts.length + 1);
        }
        layouts[layout.number] = layout;
        return layout;
    }

    RecordLayout layout(int number) {
        return layouts[number];
    }

    /** Drops what has expired, once for each page that is filled, and tells whether a message can have a record. */
    boolean prepare(Message message) {
        if (log.end() != endAtUpkeep) {
            endAtUpkeep = log.end();
            log.dropBefore(oldestClock(message.clock()));
            anchors.forEach(Anchor::sweepIfDue);
        }
        return log.accepts(message);
    }

    /** Until when a record of this clock is needed. */
    long expiry(long clock) {
        return later(clock, retention);
    }

    /** The clock of the oldest record that may be read now. */
    long oldestClock(long now) {
        return retention == Times.UNBOUNDED ? floor : Math.max(floor, now - retention);
    }

    void forgetUntil(long clock) {
        floor = Math.max(floor, clock + 1);
        log.dropBefore(floor);
        ownValues.forgetUntil(clock);
        anchors.forEach(Anchor::sweep);
    }

    public long clock(long record) {
        return log.clock((int) record);
    }

    public long position(long record) {
        return log.position((int) record);
    }

    public Frame frame(long record) {
        return log.frame((int) record);
    }

    /** The values that were kept with a record. */
    public FieldValues values(long record) {
        int[] ints = log.ints((int) record);
        int offset = IntPage.offset((int) record);
        fields.clear();
        layout(RecordLog.layout(ints, offset)).addKeptValues(ints, offset, values, fields);
        return fields.build();
    }
}
