package dev.lookback.engine.store;

import dev.lookback.event.Message;
import dev.lookback.event.value.FieldShape;
import dev.lookback.filter.eval.CompiledExpr;
import dev.lookback.rule.match.KeyTerm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the columns of a {@link RecordLayout} come from, in messages of one shape that match some patterns. The terms of
 * their keys come first, and then the other values that a {@code require} reads.
 */
final class RecordPlan {
    final Anchor[] anchors;
    final int[] @Nullable [] keyColumns;
    final int[] keptSlots;
    final int[] keptColumns;

    /** Plans with the same signature can share a layout. */
    final String signature;

    private final KeyTerm[] terms;

    /** For each column, the place of its value in the message; {@link CompiledExpr#NO_PLACE} if its term computes it. */
    private final int[] places;

    /** {@code all} is the number of patterns in the store. */
    RecordPlan(List<StoredPattern> patterns, int all, FieldShape shape) {
        List<KeyTerm> termList = new ArrayList<>();
        BitSet kept = new BitSet();
        BitSet numbers = new BitSet();
        keyColumns = new int[all][];
        for (StoredPattern pattern : patterns) {
            int[] columns = new int[pattern.key.size()];
            for (int t = 0; t < columns.length; t++) {
                columns[t] = columnOf(pattern.key.term(t), termList);
            }
            keyColumns[pattern.number] = columns;
            numbers.set(pattern.number);
            kept.or(pattern.keptSlots);
        }
        List<Integer> placeList = new ArrayList<>();
        termList.forEach(term -> placeList.add(term.placeIn(shape)));
        keptSlots = new int[kept.stream().map(shape::count).sum()];
        keptColumns = new int[keptSlots.length];
        int next = 0;
        for (int slot : kept.stream().toArray()) {
            for (int i = 0; i < shape.count(slot); i++, next++) {
                keptSlots[next] = slot;
                keptColumns[next] = columnOf(shape.start(slot) + i, placeList);
            }
        }
        anchors = patterns.stream().map(StoredPattern::anchor).distinct().toArray(Anchor[]::new);
        terms = termList.toArray(new KeyTerm[0]);
        places = placeList.stream().mapToInt(Integer::intValue).toArray();
        signature = numbers + Arrays.toString(keptSlots) + Arrays.toString(keptColumns);
    }

    private static <T> int columnOf(T source, List<T> columns) {
        if (!columns.contains(source)) {
            columns.add(source);
        }
        return columns.indexOf(source);
    }

    int columns() {
        return places.length;
    }

    long cell(int column, Message message) {
        return places[column] == CompiledExpr.NO_PLACE
                ? terms[column].cell(message)
                : message.fields().cell(places[column]);
    }

    /** The words that go with the {@link #cell} of a column. */
    long[] words(int column, Message message) {
        return places[column] == CompiledExpr.NO_PLACE
                ? terms[column].words()
                : message.fields().words();
    }
}
