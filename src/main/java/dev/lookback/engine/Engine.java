package dev.lookback.engine;

import dev.lookback.engine.explain.ExplanationQueue;
import dev.lookback.engine.index.PatternIndex;
import dev.lookback.engine.operator.ForwardStep;
import dev.lookback.engine.operator.InvariantMonitor;
import dev.lookback.engine.operator.VerdictCollector;
import dev.lookback.engine.operator.WaiterIndex;
import dev.lookback.engine.plan.InvariantCompiler;
import dev.lookback.engine.route.MessageRouter;
import dev.lookback.engine.route.Subscribers;
import dev.lookback.engine.state.EngineOptions;
import dev.lookback.engine.state.EngineState;
import dev.lookback.event.EventSink;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.match.HoleListener;
import dev.lookback.verdict.InvariantResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Checks invariants over one trace. */
public final class Engine implements EventSink {
    private final EngineState progress;
    private final ExplanationQueue explanations;
    private final List<InvariantMonitor> monitors = new ArrayList<>();
    private final List<PatternIndex> memories;
    private final List<ForwardStep> forwardSteps;
    private final List<WaiterIndex> watchlists = new ArrayList<>();
    private final Map<Set<String>, List<HoleListener>> holeRoutes = new HashMap<>();
    private MessageRouter router;

    /** The age of the trace beyond which one of the memories is no longer needed. */
    private long nextRetirement = -1;

    /** Compiles the invariants, and asks for a slot for each field that they read. Frames are named by these files. */
    public Engine(List<Invariant> invariants, FieldSlots slots, EngineOptions options, List<String> files) {
        progress = new EngineState(options);
        explanations = new ExplanationQueue(slots, progress, files);
        InvariantCompiler planner = new InvariantCompiler(slots, progress);
        for (Invariant invariant : invariants) {
            monitors.add(
                    planner.monitor(invariant, new VerdictCollector(invariant, explanations, options.maxFindings())));
        }
        memories = new ArrayList<>(planner.memories());
        forwardSteps = planner.forwardSteps();
        forwardSteps.forEach(step -> watchlists.addAll(step.watchlists()));
        router = new MessageRouter(new Subscribers(watchlists, memories, monitors));
    }

    @Override
    public void begin(long clock) {
        progress.first = clock;
    }

    @Override
    public void message(Message message) {
        expire(message.clock());
        long position = ++progress.position;
        explanations.record(message, position);
        if (message.clock() - progress.first > nextRetirement) {
            retire(message.clock() - progress.first);
        }
        router.agendaFor(message).run(message, position);
    }

    private void retire(long age) {
        nextRetirement = Long.MAX_VALUE;
        for (Iterator<PatternIndex> each = memories.iterator(); each.hasNext(); ) {
            PatternIndex memory = each.next();
            if (memory.neededUntilAge() < age) {
                memory.index().clear();
                each.remove();
            } else {
                nextRetirement = Math.min(nextRetirement, memory.neededUntilAge());
            }
        }
        router = new MessageRouter(new Subscribers(watchlists, memories, monitors));
        holeRoutes.clear();
    }

    private void expire(long clock) {
        if (clock > progress.nextDeadline) {
            long next = Long.MAX_VALUE;
            for (int i = 0; i < forwardSteps.size(); i++) {
                next = Math.min(next, forwardSteps.get(i).expire(clock));
            }
            progress.nextDeadline = next;
        }
    }

    @Override
    public void hole(Hole hole) {
        expire(hole.clock());
        if (hole.cause() == Hole.Cause.CLOCK_STEP) {
            progress.clockStep = hole;
        }
        for (HoleListener listener : holeRoutes.computeIfAbsent(hole.protocols(), same -> listenersFor(hole))) {
            listener.hole(hole);
        }
    }

    private List<HoleListener> listenersFor(Hole hole) {
        return Stream.<HoleListener>concat(memories.stream(), watchlists.stream())
                .filter(listener -> hole.mayHide(listener.selector().protocol()))
                .toList();
    }

    @Override
    public void tick(long clock) {
        expire(clock);
    }

    /** Has every failure, listed or not, told as it happens: as its invariant's result so far, with that one finding. */
    public void onFailure(Consumer<InvariantResult> alarm) {
        monitors.forEach(monitor -> monitor.tally().onFailure(alarm));
    }

    @Override
    public void end(long clock) {
        progress.last = clock;
        forwardSteps.forEach(step -> step.end(clock));
    }

    /** One result for each invariant, in their order. Call it after {@link #end}. */
    public List<InvariantResult> results() {
        return monitors.stream()
                .map(monitor -> monitor.tally().result(progress))
                .toList();
    }
}
