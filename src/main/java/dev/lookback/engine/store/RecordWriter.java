package dev.lookback.engine.store;

import dev.lookback.event.Message;
import dev.lookback.event.value.FieldShape;
import dev.lookback.event.value.ValueCell;
import dev.lookback.filter.eval.CompiledExpr;
import dev.lookback.rule.match.KeyTerm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Files messages of one shape in a {@link MessageStore}, for some of its patterns. A set of those is a mask of bits. */
public final class RecordWriter {
    public static final int MAX_PATTERNS = Long.SIZE;

    /** Messages with more values than this in the fields that are kept have no place in a record. */
    private static final int MAX_KEPT = 256;

    private static final int MAX_FORMS = 64;

    /** How to write the record for one set of patterns. */
    private record Form(long patterns, RecordPlan plan, RecordLayout layout) {}

    private final MessageStore store;
    private final List<StoredPattern> patterns;
    private final FieldShape shape;
    private final boolean fits;

    /** The terms that may have no value or several, and for each the patterns whose key has it. */
    private final KeyTerm[] unsureTerms;

    private final long[] usersOfTerm;
    private final Anchor[] anchors;
    private final long[] usersOfAnchor;
    private final int[] hashes;
    private final int[] slots;
    private final List<Form> forms = new ArrayList<>();
    private int[] references = {};

    /** The patterns must be of one store, and have anchors. */
    public RecordWriter(List<StoredPattern> patterns, FieldShape shape) {
        this.store = patterns.get(0).store;
        this.patterns = patterns;
        this.shape = shape;
        Map<KeyTerm, Long> byTerm = new LinkedHashMap<>();
        Map<Anchor, Long> byAnchor = new LinkedHashMap<>();
        BitSet kept = new BitSet();
        for (int i = 0; i < patterns.size(); i++) {
            StoredPattern pattern = patterns.get(i);
            for (int t = 0; t < pattern.key.size(); t++) {
                byTerm.merge(pattern.key.term(t), 1L << i, (a, b) -> a | b);
            }
            byAnchor.merge(pattern.anchor(), 1L << i, (a, b) -> a | b);
            kept.or(pattern.keptSlots);
        }
        fits = kept.stream().map(shape::count).sum() + byTerm.size() <= MAX_KEPT;
        byTerm.keySet().removeIf(term -> term.placeIn(shape) != CompiledExpr.NO_PLACE);
        unsureTerms = byTerm.keySet().toArray(new KeyTerm[0]);
        usersOfTerm = byTerm.values().stream().mapToLong(Long::longValue).toArray();
        anchors = byAnchor.keySet().toArray(new Anchor[0]);
        usersOfAnchor = byAnchor.values().stream().mapToLong(Long::longValue).toArray();
        hashes = new int[anchors.length];
        slots = new int[anchors.length];
    }

    /**
     * Files a message for the wanted patterns, and returns those for which it did. It leaves out a pattern if the message
     * does not have exactly one key for it, or its chain is full; and all, if the message is cut or very large.
     */
    public long write(Message message, long position, long wanted) {
        if (!fits || message.isTruncated() || !store.prepare(message)) {
            return 0;
        }
        long filed = wanted;
        for (int t = 0; t < unsureTerms.length; t++) {
            if ((filed & usersOfTerm[t]) != 0 && !ValueCell.isValue(unsureTerms[t].cell(message))) {
                filed &= ~usersOfTerm[t];
            }
        }
        for (int a = 0; a < anchors.length; a++) {
            if ((filed & usersOfAnchor[a]) != 0) {
                KeyTerm term = anchors[a].term;
                hashes[a] = MessageStore.hash(term.cell(message), term.words());
                slots[a] = anchors[a].slot(hashes[a]);
                filed &= anchors[a].length(slots[a]) < Anchor.MAX_LENGTH ? -1 : ~usersOfAnchor[a];
            }
        }
        Form form = filed == 0 ? null : form(filed, message);
        return form != null && append(form, message, position) ? filed : 0;
    }

    private @Nullable Form form(long filed, Message message) {
        for (int i = 0; i < forms.size(); i++) {
            if (forms.get(i).patterns() == filed) {
                return forms.get(i);
            }
        }
        return forms.size() < MAX_FORMS && store.hasRoomForLayout() ? addForm(filed, message) : null;
    }

    private Form addForm(long filed, Message message) {
        List<StoredPattern> some = new ArrayList<>();
        for (long rest = filed; rest != 0; rest &= rest - 1) {
            some.add(patterns.get(Long.numberOfTrailingZeros(rest)));
        }
        some.forEach(StoredPattern::noteRecord);
        RecordPlan plan = new RecordPlan(some, store.patternCount(), shape);
        references = Arrays.copyOf(references, Math.max(references.length, plan.columns()));
        Form form = new Form(filed, plan, store.layout(plan, message));
        forms.add(form);
        return form;
    }

    private boolean append(Form form, Message message, long position) {
        RecordPlan plan = form.plan();
        RecordLayout layout = form.layout();
        long until = store.expiry(message.clock());
        int mask = 0;
        int count = 0;
        for (int column = 0; column < plan.columns(); column++) {
            long cell = plan.cell(column, message);
            long[] words = plan.words(column, message);
            if (!layout.isUsual(column, cell, words)) {
                mask |= RecordLayout.bit(column);
                references[count] = store.ownValues.add(cell, words, message.clock(), until);
                if (references[count++] == ValueStore.REFUSED) {
                    return false;
                }
            }
        }
        int address = store.log.append(layout.number, layout.size(count), message, position);
        int[] ints = store.log.ints(address);
        int record = IntPage.offset(address);
        layout.write(ints, record, mask, references, count);
        for (int a = 0; a < anchors.length; a++) {
            if ((form.patterns() & usersOfAnchor[a]) != 0) {
                ints[record + layout.link(anchors[a])] = anchors[a].link(slots[a], hashes[a], address);
            }
        }
        return true;
    }
}
