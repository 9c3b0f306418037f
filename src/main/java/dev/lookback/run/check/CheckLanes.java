package dev.lookback.run.check;

import dev.lookback.engine.Engine;
import dev.lookback.engine.state.EngineOptions;
import dev.lookback.event.EventSink;
import dev.lookback.event.Hole;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.rule.Invariant;
import dev.lookback.session.SessionTracker;
import dev.lookback.stream.HealthCounter;
import dev.lookback.stream.TeeEventSink;
import dev.lookback.verdict.InvariantResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Divides the checks of one pass into <em>lanes</em>, which can run side by side since each takes the whole stream and shares
 * nothing with the others. With two threads there is one lane beside the reader. A third thread takes the procedures, and
 * further ones take shares of the invariants.
 */
final class CheckLanes {
    /** Each engine routes and keeps messages for itself. With more than these, the reader is the slowest part anyway. */
    private static final int MAX_ENGINES = 3;

    private static final long HEAP_FOR_AN_ENGINE = 512L << 20;

    private final int threads;
    private final List<Engine> engines = new ArrayList<>();
    private final List<HeapGuard> guards = new ArrayList<>();

    CheckLanes(
            int threads,
            RuleSet rules,
            FieldSlots slots,
            EngineOptions options,
            List<String> files,
            ProtocolCatalog catalog) {
        this.threads = threads;
        long fitting = Runtime.getRuntime().maxMemory() / HEAP_FOR_AN_ENGINE;
        long count = Math.max(1, Math.min(Math.min(MAX_ENGINES, fitting), threads - 2));
        for (int i = 0; i < count; i++) {
            int lane = i;
            Function<String, List<Invariant>> invariants =
                    protocol -> Invariant.about(protocol, rules.invariantsFor(List.of(protocol))).stream()
                            .filter(invariant -> laneOf(invariant) == lane)
                            .toList();
            engines.add(new Engine(invariants, slots, options, files, () -> SessionTracker.basic(catalog, slots)));
        }
    }

    /** Whether so many threads make several lanes, which together need more memory than one. */
    static boolean areSeveral(int threads) {
        return threads > 2;
    }

    private int laneOf(Invariant invariant) {
        return Math.floorMod(invariant.id().hashCode(), engines.size());
    }

    /** The engine of a pass with one lane. */
    Engine engine() {
        return engines.get(0);
    }

    /**
     * Makes a sink for each lane. The first one has the procedures.
     *
     * @param forget drops the state of the procedures up to the end of a hole
     */
    List<EventSink> sinks(EventSink procedures, Consumer<Hole> forget) {
        if (areSeveral(threads)) {
            guards.add(new HeapGuard(procedures, forget));
            engines.forEach(engine -> guards.add(new HeapGuard(engine, engine::forget)));
        } else {
            guards.add(new HeapGuard(new TeeEventSink(engine(), procedures), hole -> {
                engine().forget(hole);
                forget.accept(hole);
            }));
        }
        return new ArrayList<>(guards);
    }

    boolean hasForgotten() {
        return guards.stream().anyMatch(HeapGuard::hasForgotten);
    }

    /** Tells of any shortage of memory. All lanes hear of the same ones. */
    void report(HealthCounter health) {
        guards.stream().filter(HeapGuard::hasForgotten).findFirst().ifPresent(guard -> guard.report(health));
    }

    InvariantResult result(Invariant invariant) {
        return engines.get(laneOf(invariant)).result(invariant);
    }
}
