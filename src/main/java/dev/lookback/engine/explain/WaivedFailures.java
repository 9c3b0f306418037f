package dev.lookback.engine.explain;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.Waiver;
import dev.lookback.rule.match.CompiledPattern;
import dev.lookback.verdict.InvariantResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;

/** Takes the failures of one invariant that its waivers cover, counts them all, and keeps the first of each waiver. */
public final class WaivedFailures {
    private final Invariant invariant;
    private final ExplanationQueue explanations;
    private final int maxListed;
    private final List<Use> uses = new ArrayList<>();
    private long total;

    private static final class Use {
        final Waiver waiver;
        final CompiledPattern pattern;
        final long end;
        final TreeMap<Long, ExplanationQueue.PendingFinding> first = new TreeMap<>();
        long count;

        Use(Waiver waiver, CompiledPattern pattern) {
            this.waiver = waiver;
            this.pattern = pattern;
            this.end = waiver.end();
        }
    }

    public WaivedFailures(Invariant invariant, ExplanationQueue explanations, int maxListed) {
        this.invariant = invariant;
        this.explanations = explanations;
        this.maxListed = maxListed;
        for (Waiver waiver : invariant.waivers()) {
            uses.add(new Use(waiver, explanations.patterns().pattern(waiver.pattern())));
        }
    }

    /** Whether a waiver covers this failure. One that might, but for a field that was cut off, does not. */
    public boolean take(Message trigger, long position, ClauseOutcome outcome) {
        for (int i = 0; i < uses.size(); i++) {
            Use use = uses.get(i);
            if (trigger.time() < use.end && use.pattern.selects(trigger) == Truth.TRUE) {
                total++;
                use.count++;
                if (use.first.size() < maxListed || position < use.first.lastKey()) {
                    use.first.put(position, explanations.open(invariant, trigger, position, outcome));
                }
                if (use.first.size() > maxListed) {
                    use.first.pollLastEntry().getValue().drop();
                }
                return true;
            }
        }
        return false;
    }

    public long count() {
        return total;
    }

    /** The waivers that took a failure, or that ended before the trace did. */
    public List<InvariantResult.Waived> results(long lastPacket) {
        List<InvariantResult.Waived> results = new ArrayList<>();
        for (Use use : uses) {
            if (use.count > 0 || use.end <= lastPacket) {
                results.add(new InvariantResult.Waived(
                        use.waiver.number(),
                        use.waiver.reason(),
                        Objects.toString(use.waiver.until(), ""),
                        use.end <= lastPacket,
                        use.count,
                        use.first.values().stream()
                                .map(ExplanationQueue.PendingFinding::finding)
                                .toList()));
            }
        }
        return List.copyOf(results);
    }
}
