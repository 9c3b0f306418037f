package dev.lookback.engine;

import dev.lookback.event.Message;
import dev.lookback.event.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Reads ahead the places in the indexes that the messages of one {@link Agenda} go to. Each is likely to miss the
 * processor's cache; read in a row, the misses overlap. Which searches such messages make, it learns by watching some.
 */
final class Prefetcher {
    private static final class KeyUse {
        final KeyPlan plan;
        final int[] places;
        int hash;

        KeyUse(KeyPlan plan, Shape shape) {
            this.plan = plan;
            this.places = plan.placesIn(shape);
        }
    }

    private record Visit(KeyIndex index, KeyUse key) {}

    private final Memory.Filing[] filings;
    private final List<Memory> memories;
    private KeyUse[] keys = {};
    private Visit[] visits = {};
    private long messages;
    private long nextWatched = 16;

    @SuppressWarnings("UnusedVariable") // Keeps the compiler from dropping the reads.
    private long touched;

    Prefetcher(Memory.Filing[] filings, List<Memory> memories) {
        this.filings = filings;
        this.memories = memories;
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

    private void learn(Shape shape, long position) {
        Map<KeyPlan, KeyUse> used = new LinkedHashMap<>();
        Function<KeyPlan, KeyUse> use = plan -> new KeyUse(plan, shape);
        List<Visit> made = new ArrayList<>();
        for (Memory.Filing filing : filings) {
            made.add(new Visit(
                    filing.memory().index(),
                    used.computeIfAbsent(filing.memory().key(), use)));
        }
        for (Memory memory : memories) {
            for (Search search : memory.searches()) {
                if (search.wasMadeAt(position)) {
                    made.add(new Visit(memory.index(), used.computeIfAbsent(search.parentKey(), use)));
                }
            }
        }
        keys = used.values().toArray(new KeyUse[0]);
        visits = made.toArray(new Visit[0]);
    }
}
