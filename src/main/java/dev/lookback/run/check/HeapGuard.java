package dev.lookback.run.check;

import dev.lookback.event.EventSink;
import dev.lookback.event.ForwardingSink;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.stream.HealthCounter;
import dev.lookback.stream.StreamBuilder;
import dev.lookback.support.HeapWatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Passes a stream on to the checks. When the heap runs short, it has them forget the older half of what they remember. */
final class HeapGuard extends ForwardingSink {
    private static final int MAX_SAMPLES = 1024;

    private final Consumer<Hole> forget;
    private final HeapWatch heap = new HeapWatch();
    private final List<Hole> holes = new ArrayList<>();

    /** The clocks of evenly spaced messages since the last that was forgotten. */
    private final List<Long> samples = new ArrayList<>();

    private long spacing = 64;
    private long untilSample;

    /** {@code forget} takes a hole, and drops the state from the time that it covers. */
    HeapGuard(EventSink checks, Consumer<Hole> forget) {
        super(checks);
        this.forget = forget;
    }

    @Override
    public void message(Message message) {
        super.message(message);
        if (untilSample-- == 0) {
            sample(message.clock());
        }
        if (heap.isShort()) {
            forgetOlderHalf(message);
        }
    }

    private void sample(long clock) {
        if (samples.size() == MAX_SAMPLES) {
            for (int i = 0; i < MAX_SAMPLES / 2; i++) {
                samples.set(i, samples.get(2 * i));
            }
            samples.subList(MAX_SAMPLES / 2, MAX_SAMPLES).clear();
            spacing *= 2;
        }
        samples.add(clock);
        untilSample = spacing;
    }

    private void forgetOlderHalf(Message now) {
        long until = samples.size() < 2 ? now.clock() : samples.get(samples.size() / 2);
        samples.removeIf(clock -> clock <= until);
        Hole hole = new Hole(Hole.Cause.LIMIT, Hole.ALWAYS, until, Set.of(), StreamBuilder.shadowAt(now));
        holes.add(hole);
        forget.accept(hole);
    }

    boolean hasForgotten() {
        return !holes.isEmpty();
    }

    /** Call it after {@link #end}, as the health belongs to the reading thread. */
    void report(HealthCounter health) {
        holes.forEach(health::hole);
        if (!holes.isEmpty()) {
            health.warn("memory ran short at frame " + holes.get(0).shadow().frame()
                    + ", so the oldest messages were forgotten and verdicts that need them are inconclusive; "
                    + TraceChecker.MEMORY_CURE);
        }
    }
}
