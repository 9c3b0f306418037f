package dev.lookback.engine;

import dev.lookback.event.Hole;
import dev.lookback.event.Times;
import dev.lookback.invariant.Clause;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Where in the trace the engine is. Every step reads it; only the engine writes it. */
final class Progress {
    final EngineOptions options;
    /** The clock of the first packet. */
    long first;
    /** The clock of the last packet, once the trace has ended. */
    long last;
    /** The number of the current message in the stream, from 0. */
    long position = -1;
    /** The earliest clock at which a forward window may close. */
    long nextDeadline = Long.MAX_VALUE;
    /** The last jump back in time, across which nobody knows how much time passed. */
    @Nullable
    Hole clockStep;

    private final IdentityHashMap<Clause.Step, Histogram> delays = new IdentityHashMap<>();

    Progress(EngineOptions options) {
        this.options = options;
    }

    /** Where a step counts how far from its parent the nearest candidate was. */
    Histogram delaysOf(Clause.Step step) {
        return delays.computeIfAbsent(step, same -> new Histogram());
    }

    /** The jump in time since a message, if a step cannot rely on that message being inside its window. */
    @Nullable
    Blind clockStepSince(long clock, Clause.Step step) {
        boolean matters = step.negated() && step.within() != Times.UNBOUNDED;
        return matters && clockStep != null && clockStep.until() >= clock ? Blind.of(clockStep) : null;
    }
}
