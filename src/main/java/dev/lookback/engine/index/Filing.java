package dev.lookback.engine.index;

import static java.util.Objects.requireNonNull;

import dev.lookback.engine.store.MessageStore;
import dev.lookback.engine.store.RecordWriter;
import dev.lookback.engine.store.StoredPattern;
import dev.lookback.event.Message;
import dev.lookback.event.value.FieldShape;
import dev.lookback.filter.Truth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Adds messages that are alike to all the indexes whose patterns they match, in two phases: {@link #consider}, then {@link #commit}. */
public final class Filing {
    /** Patterns that share a record. */
    private static final class Group {
        final PatternIndex.Inserter[] inserters;
        final RecordWriter writer;

        /** A bit for each inserter, and for each that has nested steps. */
        final long all;

        long nested;

        Group(List<PatternIndex> indexes, FieldShape shape) {
            inserters = indexes.stream()
                    .map(index -> index.inserter(shape, Truth.TRUE))
                    .toArray(PatternIndex.Inserter[]::new);
            writer = new RecordWriter(
                    indexes.stream()
                            .map(index -> requireNonNull(index.stored()))
                            .toList(),
                    shape);
            all = -1L >>> (Long.SIZE - inserters.length);
            for (int i = 0; i < inserters.length; i++) {
                nested |= inserters[i].hasNestedSteps() ? 1L << i : 0;
            }
        }

        void commit(Message message, long position) {
            long wanted = all;
            for (long rest = nested; rest != 0; rest &= rest - 1) {
                wanted &= inserters[Long.numberOfTrailingZeros(rest)].passed() ? -1 : ~Long.lowestOneBit(rest);
            }
            for (long rest = all & ~writer.write(message, position, wanted); rest != 0; rest &= rest - 1) {
                inserters[Long.numberOfTrailingZeros(rest)].commit(message, position);
            }
        }
    }

    private final Group[] groups;
    private final PatternIndex.Inserter[] unshared;
    private final PatternIndex.Inserter[] nested;
    private final int size;

    /** For messages of a shape, which each index's pattern selects or may select. */
    public Filing(Map<PatternIndex, Truth> matches, FieldShape shape) {
        // The store that keeps them longest takes the values first, so that the others can refer to its copies.
        // No two stores of a protocol keep them equally long.
        Map<MessageStore, List<PatternIndex>> byStore =
                new TreeMap<>(Comparator.comparingLong(MessageStore::retention).reversed());
        List<PatternIndex.Inserter> inserters = new ArrayList<>();
        matches.forEach((index, match) -> {
            StoredPattern stored = index.stored();
            if (stored != null && match == Truth.TRUE) {
                byStore.computeIfAbsent(stored.store(), same -> new ArrayList<>())
                        .add(index);
            } else {
                inserters.add(index.inserter(shape, match));
            }
        });
        unshared = inserters.toArray(new PatternIndex.Inserter[0]);
        List<Group> made = new ArrayList<>();
        for (List<PatternIndex> indexes : byStore.values()) {
            for (int from = 0; from < indexes.size(); from += RecordWriter.MAX_PATTERNS) {
                made.add(new Group(
                        indexes.subList(from, Math.min(indexes.size(), from + RecordWriter.MAX_PATTERNS)), shape));
            }
        }
        groups = made.toArray(new Group[0]);
        made.forEach(group -> Collections.addAll(inserters, group.inserters));
        nested =
                inserters.stream().filter(PatternIndex.Inserter::hasNestedSteps).toArray(PatternIndex.Inserter[]::new);
        size = inserters.size();
    }

    /** The number of indexes. */
    public int size() {
        return size;
    }

    /** Evaluates the nested steps. No index has the message yet, so it cannot find itself. */
    public void consider(Message message) {
        for (PatternIndex.Inserter inserter : nested) {
            inserter.consider(message);
        }
    }

    public void commit(Message message, long position) {
        for (Group group : groups) {
            group.commit(message, position);
        }
        for (PatternIndex.Inserter inserter : unshared) {
            inserter.commit(message, position);
        }
    }
}
