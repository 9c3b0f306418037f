package dev.lookback.engine.state;

import dev.lookback.event.Hole;
import dev.lookback.rule.Clause;
import dev.lookback.rule.match.BlindSpot;
import dev.lookback.verdict.DelayHistogram;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Where in the trace the engine is. Every step reads it; only the engine writes it. */
public final class EngineState {
    public final EngineOptions options;
    /** The clock of the first packet. */
    public long first;
    /** The clock of the last packet, once the trace has ended. */
    public long last;
    /** The number of the current message in the stream, from 0. */
    public long position = -1;

    public final MessageRing recent = new MessageRing();

    /** The earliest clock at which a forward window may close. */
    public long nextDeadline = Long.MAX_VALUE;
    /** The last jump back in time, across which nobody knows how much time passed. */
    public @Nullable Hole clockStep;

    private final IdentityHashMap<Clause.Step, DelayHistogram> delays = new IdentityHashMap<>();

    public EngineState(EngineOptions options) {
        this.options = options;
    }

    /** Where a step counts how far from its parent the nearest candidate was. */
    public DelayHistogram delaysOf(Clause.Step step) {
        return delays.computeIfAbsent(step, same -> new DelayHistogram());
    }

    /** The last jump back in time, if it came at or after a clock. Distances across it may be longer than they look. */
    public @Nullable BlindSpot clockStepSince(long clock) {
        return clockStep != null && clockStep.until() >= clock ? BlindSpot.of(clockStep) : null;
    }
}
