package dev.lookback.engine.route;

import dev.lookback.engine.index.IndexLookup;
import dev.lookback.engine.index.KeyIndex;
import dev.lookback.engine.index.PatternIndex;
import dev.lookback.event.Message;
import dev.lookback.event.value.FieldShape;
import dev.lookback.rule.match.KeyExtractor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Reads the table slots that the messages of one {@link DispatchPlan} will need, before they are needed. Each read is
 * likely to miss the processor's cache, and reads in a row overlap. It learns which look-ups to expect by watching a
 * few messages.
 */
final class IndexPrefetcher {
    private static final class KeyUse {
        final KeyExtractor plan;
        final int[] places;
        int hash;

        KeyUse(KeyExtractor plan, FieldShape shape) {
            this.plan = plan;
            this.places = plan.placesIn(shape);
        }
    }

    private record Visit(KeyIndex index, KeyUse key) {}

    private final PatternIndex.Inserter[] inserters;
    private final List<PatternIndex> indexes;
    private KeyUse[] keys = {};
    private Visit[] visits = {};
    private long messages;
    private long nextWatched = 16;

    @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the reads.
    private long touched;

    IndexPrefetcher(PatternIndex.Inserter[] inserters, List<PatternIndex> indexes) {
        this.inserters = inserters;
        this.indexes = indexes;
    }

    void before(Message message) {
        for (KeyUse key : keys) {
            key.hash = key.plan.keys(message, key.places).hash(0);
        }
        long sum = 0;
        for (Visit visit : visits) {
            sum += visit.index().touch(visit.key().hash);
        }

        touched = sum;
    }

    void after(Message message, long position) {
        if (++messages == nextWatched) {
            nextWatched *= 4;
            learn(message.fields().shape(), position);
        }
    }

    private void learn(FieldShape shape, long position) {
        Map<KeyExtractor, KeyUse> used = new LinkedHashMap<>();
        Function<KeyExtractor, KeyUse> use = plan -> new KeyUse(plan, shape);
        List<Visit> made = new ArrayList<>();
        for (PatternIndex.Inserter inserter : inserters) {
            made.add(new Visit(
                    inserter.patternIndex().index(),
                    used.computeIfAbsent(inserter.patternIndex().key(), use)));
        }
        for (PatternIndex patternIndex : indexes) {
            for (IndexLookup search : patternIndex.lookups()) {
                if (search.wasMadeAt(position)) {
                    made.add(new Visit(patternIndex.index(), used.computeIfAbsent(search.parentKey(), use)));
                }
            }
        }
        keys = used.values().toArray(new KeyUse[0]);
        visits = made.toArray(new Visit[0]);
    }
}
