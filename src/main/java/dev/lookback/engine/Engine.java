package dev.lookback.engine;

import dev.lookback.event.EventSink;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.MessageType;
import dev.lookback.event.Slots;
import dev.lookback.invariant.Invariant;
import dev.lookback.verdict.InvariantResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Checks invariants over one trace.
 *
 * <p>Each message goes only to what its type could match, in an order that keeps it from being earlier or later than
 * itself: first to the occurrences that wait for it, then to the nested steps that decide whether it is a candidate and the
 * invariants that it triggers, and only then into the memories that those read.
 */
public final class Engine implements EventSink {
    private static final int MOST_ROUTES = 10_000;

    private record Watch(ForwardStep step, Watchlist watchlist) {}

    /** What the messages of one type go to. */
    private static final class Route {
        final Watch[] watches;
        final Monitor[] monitors;
        final Memory[] memories;

        Route(Stream<Watch> watches, Stream<Monitor> monitors, Stream<Memory> memories) {
            this.watches = watches.toArray(Watch[]::new);
            this.monitors = monitors.toArray(Monitor[]::new);
            this.memories = memories.toArray(Memory[]::new);
        }
    }

    private final Progress progress;
    private final Explanations explanations;
    private final List<Monitor> monitors = new ArrayList<>();
    private final List<Memory> memories;
    private final List<ForwardStep> forwardSteps;
    private final List<Watch> watches = new ArrayList<>();
    private final IdentityHashMap<MessageType, Route> routes = new IdentityHashMap<>();
    private final Map<Set<String>, List<Listener>> holeRoutes = new HashMap<>();

    /** Compiles the invariants, and asks for a slot for each field that they read. Frames are named by these files. */
    public Engine(List<Invariant> invariants, Slots slots, EngineOptions options, List<String> files) {
        progress = new Progress(options);
        explanations = new Explanations(slots, progress, files);
        Planner planner = new Planner(slots, progress);
        for (Invariant invariant : invariants) {
            monitors.add(planner.monitor(invariant, new Tally(invariant, explanations, options.mostFindings())));
        }
        memories = List.copyOf(planner.memories());
        forwardSteps = planner.forwardSteps();
        forwardSteps.forEach(step -> step.watchlists().forEach(watchlist -> watches.add(new Watch(step, watchlist))));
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
        Route route = route(message.type());
        for (Watch watch : route.watches) {
            watch.step().offer(watch.watchlist(), message);
        }
        for (Memory memory : route.memories) {
            memory.consider(message, message.clock() - progress.first);
        }
        for (Memory memory : route.memories) {
            memory.prefetch();
        }
        for (Monitor monitor : route.monitors) {
            monitor.offer(message, position);
        }
        for (Memory memory : route.memories) {
            memory.commit(message, position);
        }
    }

    private Route route(MessageType type) {
        Route route = routes.get(type);
        if (route == null) {
            if (routes.size() == MOST_ROUTES) {
                routes.clear();
            }
            route = new Route(
                    watches.stream()
                            .filter(watch -> watch.watchlist().selector().admits(type)),
                    monitors.stream().filter(monitor -> monitor.when().admits(type)),
                    memories.stream().filter(memory -> memory.selector().admits(type)));
            routes.put(type, route);
        }
        return route;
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
        for (Listener listener : holeRoutes.computeIfAbsent(hole.protocols(), same -> listenersFor(hole))) {
            listener.hole(hole);
        }
    }

    private List<Listener> listenersFor(Hole hole) {
        return Stream.<Listener>concat(memories.stream(), watches.stream().map(Watch::watchlist))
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
