package dev.lookback.engine;

import dev.lookback.engine.explain.ExplanationQueue;
import dev.lookback.engine.index.PatternIndex;
import dev.lookback.engine.operator.InvariantMonitor;
import dev.lookback.engine.operator.VerdictCollector;
import dev.lookback.engine.operator.WaiterIndex;
import dev.lookback.engine.plan.InvariantCompiler;
import dev.lookback.engine.route.MessageRouter;
import dev.lookback.engine.route.Subscribers;
import dev.lookback.engine.state.EngineOptions;
import dev.lookback.engine.state.EngineState;
import dev.lookback.engine.state.HoleListener;
import dev.lookback.engine.state.Waits;
import dev.lookback.event.EventSink;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.match.EarlierHoles;
import dev.lookback.rule.match.LinkHoleIndex;
import dev.lookback.rule.match.PatternCompiler;
import dev.lookback.session.SessionTracker;
import dev.lookback.verdict.InvariantResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks invariants over one trace. An invariant is set up when the first message of one of its protocols comes. */
public final class Engine implements EventSink {
    private final Function<String, List<Invariant>> invariantsAbout;
    private final EngineState state;
    private final ExplanationQueue explanations;
    private final InvariantCompiler compiler;
    private final int unloggedSlot;
    private final LinkHoleIndex linkHoles;
    private final IdentityHashMap<Invariant, VerdictCollector> collectors = new IdentityHashMap<>();
    private final List<InvariantMonitor> monitors = new ArrayList<>();
    private final Set<String> protocolsSeen = new HashSet<>();
    private final EarlierHoles earlierHoles = new EarlierHoles();
    private final Map<Set<String>, List<HoleListener>> holeRoutes = new HashMap<>();
    private List<HoleListener> holeListeners = List.of();
    private MessageRouter router = new MessageRouter(new Subscribers(List.of(), List.of(), List.of(), List.of()));
    private PatternIndex[] delayedIndexes = {};
    private String lastProtocol = "";
    private @Nullable Consumer<InvariantResult> failureListener;

    /** The age of the trace beyond which one of the indexes is no longer needed. */
    private long nextRetirement = Long.MAX_VALUE;

    /** Asks for a slot for each field that the invariants read. */
    public Engine(List<Invariant> invariants, FieldSlots slots, EngineOptions options) {
        this(
                protocol -> Invariant.about(protocol, invariants),
                slots,
                options,
                List.of(),
                SessionTracker::withoutDefinitions);
        invariants.forEach(invariant -> invariant.wantFields(slots));
    }

    /**
     * An engine whose caller asks for the slots, before a protocol's first message is decoded.
     *
     * @param invariantsAbout the invariants that have a pattern of a protocol
     * @param files the names of the trace's files, for findings
     * @param sessions makes a tracker, which tells which messages are near misses of the same session
     */
    public Engine(
            Function<String, List<Invariant>> invariantsAbout,
            FieldSlots slots,
            EngineOptions options,
            List<String> files,
            Supplier<SessionTracker> sessions) {
        PatternCompiler patterns = new PatternCompiler(slots);
        this.linkHoles = patterns.linkHoles();
        this.invariantsAbout = invariantsAbout;
        this.unloggedSlot = slots.want(BuiltinField.UNLOGGED.field());
        this.state = new EngineState(options);
        this.explanations = new ExplanationQueue(patterns, state, files, sessions);
        this.compiler = new InvariantCompiler(slots, patterns, state);
    }

    @Override
    public void begin(long clock) {
        state.first = clock;
    }

    @Override
    public void message(Message message) {
        long age = message.clock() - state.first;
        if (!message.type().protocol().equals(lastProtocol)) {
            lastProtocol = message.type().protocol();
            if (protocolsSeen.add(lastProtocol)) {
                invariantsAbout.apply(lastProtocol).forEach(this::setUp);
                connect(age);
            }
        }
        if (age > nextRetirement) {
            connect(age);
        }
        tick(message.clock());
        for (PatternIndex index : delayedIndexes) {
            index.advanceTo(message.clock());
        }
        long position = ++state.position;
        state.recent.add(message, position);
        explanations.advanceTo(position);
        router.planFor(message).run(message, position);
    }

    private void setUp(Invariant invariant) {
        if (!collectors.containsKey(invariant)) {
            VerdictCollector collector = new VerdictCollector(
                    invariant, explanations, unloggedSlot, state.options.maxFindings(), failureListener);
            collectors.put(invariant, collector);
            monitors.add(compiler.monitor(invariant, collector));
        }
    }

    /** Routes messages and holes to the parts that are needed from this age of the trace on. */
    private void connect(long age) {
        List<PatternIndex> indexes = new ArrayList<>();
        nextRetirement = Long.MAX_VALUE;
        for (PatternIndex index : compiler.indexes()) {
            if (index.neededUntilAge() < age) {
                index.index().clear();
            } else {
                indexes.add(index);
                nextRetirement = Math.min(nextRetirement, index.neededUntilAge());
            }
        }
        List<WaiterIndex> waiters = compiler.waiterIndexes();
        router = new MessageRouter(new Subscribers(waiters, indexes, compiler.recorders(), monitors));
        delayedIndexes = indexes.stream().filter(index -> index.delay() > 0).toArray(PatternIndex[]::new);

        Set<HoleListener> before = new HashSet<>(holeListeners);
        holeListeners = Stream.of(indexes, waiters, compiler.recorders())
                .<HoleListener>flatMap(List::stream)
                .toList();
        holeRoutes.clear();
        List<HoleListener> added = holeListeners.stream()
                .filter(listener -> !before.contains(listener))
                .toList();
        earlierHoles.all().forEach(hole -> added.forEach(listener -> listener.hole(hole)));
    }

    @Override
    public void hole(Hole hole) {
        tick(hole.clock());
        if (hole.cause() == Hole.Cause.CLOCK_STEP) {
            state.clockStep = hole;
        }
        if (linkHoles.takes(hole)) {
            return;
        }
        earlierHoles.add(hole);
        for (HoleListener listener : holeRoutes.computeIfAbsent(hole.protocols(), same -> listenersFor(hole))) {
            listener.hole(hole);
        }
    }

    /** Frees the memory of all messages up to the end of a hole, which then stands for them. */
    public void forget(Hole hole) {
        hole(hole);
        compiler.forget(hole);
    }

    private List<HoleListener> listenersFor(Hole hole) {
        return holeListeners.stream()
                .filter(listener -> hole.mayHide(listener.pattern().selection().protocol()))
                .toList();
    }

    @Override
    public void tick(long clock) {
        if (clock > state.nextDeadline) {
            state.nextDeadline = Long.MAX_VALUE;
            for (Waits waits : compiler.waits()) {
                long next = waits.expire(clock);
                state.nextDeadline = Math.min(state.nextDeadline, next);
            }
        }
    }

    /** Reports every failure as it happens: as its invariant's result so far, with that one finding. Call it first. */
    public void onFailure(Consumer<InvariantResult> listener) {
        failureListener = listener;
    }

    @Override
    public void end(long clock) {
        state.last = clock;
        compiler.end(clock);
    }

    /** Call it after {@link #end}. An invariant that was never set up has no occurrences. */
    public InvariantResult result(Invariant invariant) {
        return collectors
                .computeIfAbsent(
                        invariant, same -> new VerdictCollector(invariant, explanations, unloggedSlot, 0, null))
                .result(state);
    }
}
