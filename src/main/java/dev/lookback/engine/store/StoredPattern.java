package dev.lookback.engine.store;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Message;
import dev.lookback.event.value.ValueCell;
import dev.lookback.event.value.ValueList;
import dev.lookback.rule.match.KeyExtractor;
import dev.lookback.rule.match.KeyTerm;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** One pattern's view of a {@link MessageStore}: it finds the latest of the pattern's messages that has a parent's key. */
public final class StoredPattern {
    final MessageStore store;
    final int number;
    final KeyExtractor key;
    final BitSet keptSlots;
    private @Nullable Anchor anchor;

    /** Which term of the key the anchor is. */
    private int anchorTerm;

    private boolean hasRecords;

    StoredPattern(MessageStore store, int number, KeyExtractor key, BitSet keptSlots) {
        this.store = store;
        this.number = number;
        this.key = key;
        this.keptSlots = keptSlots;
    }

    public MessageStore store() {
        return store;
    }

    void anchorAt(int term, Anchor chosen) {
        anchorTerm = term;
        anchor = chosen;
    }

    Anchor anchor() {
        store.chooseAnchors();
        return requireNonNull(anchor);
    }

    public boolean hasRecords() {
        return hasRecords;
    }

    void noteRecord() {
        hasRecords = true;
    }

    /**
     * The latest record under any of a parent's keys that lies between two positions, or {@link MessageStore#NONE}. The parent
     * must have a value for each term.
     */
    public long latest(KeyExtractor parentKey, Message parent, long afterPosition, long beforePosition) {
        KeyTerm term = parentKey.term(anchorTerm);
        long cell = term.cell(parent);
        if (cell != ValueCell.SEVERAL) {
            return inChain(MessageStore.hash(cell, term.words()), parentKey, parent, afterPosition, beforePosition);
        }
        long latest = MessageStore.NONE;
        ValueList values = term.values(parent);
        for (int i = 0; i < values.count(); i++) {
            long after = latest == MessageStore.NONE ? afterPosition : store.position(latest);
            long found = inChain(
                    MessageStore.hash(values.cell(i), values.words()), parentKey, parent, after, beforePosition);
            latest = found == MessageStore.NONE ? latest : found;
        }
        return latest;
    }

    private long inChain(int hash, KeyExtractor parentKey, Message parent, long afterPosition, long beforePosition) {
        Anchor chains = requireNonNull(anchor);
        int slot = chains.slot(hash);
        if (chains.length(slot) == 0) {
            return MessageStore.NONE;
        }
        RecordLog log = store.log;
        long oldest = store.oldestClock(parent.clock());
        for (int address = chains.latest(slot); ; ) {
            int[] ints = log.ints(address);
            int record = IntPage.offset(address);
            RecordLayout layout = store.layout(RecordLog.layout(ints, record));
            int[] columns = layout.keyColumns(number);
            if (columns != null) {
                // The values of a record that has expired may be gone.
                long position = log.position(address);
                if (log.clock(address) < oldest || position <= afterPosition) {
                    return MessageStore.NONE;
                } else if (position < beforePosition && hasKey(ints, record, layout, columns, parentKey, parent)) {
                    for (int t = 0; t < columns.length; t++) {
                        KeyTerm term = parentKey.term(t);
                        layout.found(ints, record, columns[t], store.values, term.cell(parent), term.words());
                    }
                    return Integer.toUnsignedLong(address);
                }
            }
            int previous = ints[record + layout.link(chains)];
            if (!log.holdsBelow(previous, address)) {
                return MessageStore.NONE;
            }
            address = previous;
        }
    }

    private boolean hasKey(
            int[] ints, int record, RecordLayout layout, int[] columns, KeyExtractor parentKey, Message parent) {
        // The anchor is mostly the first term, and nearly always equal.
        for (int t = columns.length - 1; t >= 0; t--) {
            KeyTerm term = parentKey.term(t);
            long cell = term.cell(parent);
            if (cell == ValueCell.SEVERAL
                    ? !hasAny(ints, record, layout, columns[t], term.values(parent))
                    : !layout.hasText(ints, record, columns[t], store.values, cell, term.words())) {
                return false;
            }
        }
        return true;
    }

    private boolean hasAny(int[] ints, int record, RecordLayout layout, int column, ValueList wanted) {
        for (int i = 0; i < wanted.count(); i++) {
            if (layout.hasText(ints, record, column, store.values, wanted.cell(i), wanted.words())) {
                return true;
            }
        }
        return false;
    }
}
