package dev.lookback.engine.explain;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.rule.Invariant;
import dev.lookback.verdict.InvariantResult;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * Counts all the failures of one invariant by cause and by sender. Memory is bounded: a cause or a sender that comes
 * after the limit is reached gets no count of its own, so every count that is given is exact.
 */
public final class FailureTally {
    private static final int MAX_SENDERS_COUNTED = 1000;
    private static final int MAX_SENDERS_GIVEN = 20;
    private static final int MAX_FRAMES = 4;

    private final Invariant invariant;
    private final ExplanationQueue explanations;
    private final int maxCauses;
    private final Map<String, CauseCount> causes = new HashMap<>();

    private static final class CauseCount {
        final Map<String, SenderCount> senders = new HashMap<>();
        ExplanationQueue.PendingFinding first;
        long firstPosition;
        long count;
        long triggers;

        CauseCount(ExplanationQueue.PendingFinding first, long firstPosition) {
            this.first = first;
            this.firstPosition = firstPosition;
        }
    }

    private static final class SenderCount {
        /** By position, since occurrences are not decided in the order of their triggers. */
        final TreeMap<Long, Frame> frames = new TreeMap<>();

        long count;

        void add(Message trigger, long position) {
            count++;
            if (frames.size() < MAX_FRAMES || position < frames.lastKey()) {
                frames.put(position, trigger.place());
                if (frames.size() > MAX_FRAMES) {
                    frames.pollLastEntry();
                }
            }
        }
    }

    public FailureTally(Invariant invariant, ExplanationQueue explanations, int maxCauses) {
        this.invariant = invariant;
        this.explanations = explanations;
        this.maxCauses = maxCauses;
    }

    public void add(Message trigger, long position, ClauseOutcome outcome) {
        String key = explanations.classifier().cause(trigger, outcome);
        CauseCount cause = causes.get(key);
        if (cause == null) {
            if (causes.size() == maxCauses) {
                return;
            }
            cause = new CauseCount(explanations.open(invariant, trigger, position, outcome), position);
            causes.put(key, cause);
        } else if (position < cause.firstPosition) {
            cause.first.drop();
            cause.first = explanations.open(invariant, trigger, position, outcome);
            cause.firstPosition = position;
        }
        cause.count++;
        // A sum does not depend on the order.
        cause.triggers += new SplittableRandom(position).nextLong();
        String node = trigger.source().shown();
        if (cause.senders.size() < MAX_SENDERS_COUNTED || cause.senders.containsKey(node)) {
            cause.senders.computeIfAbsent(node, same -> new SenderCount()).add(trigger, position);
        }
    }

    /** In the order of their first failures. */
    public List<InvariantResult.Cause> causes() {
        return causes.values().stream()
                .sorted(Comparator.comparingLong(cause -> cause.firstPosition))
                .map(cause ->
                        new InvariantResult.Cause(cause.first.finding(), cause.count, cause.triggers, senders(cause)))
                .toList();
    }

    private static List<InvariantResult.Sender> senders(CauseCount cause) {
        return cause.senders.entrySet().stream()
                .sorted(Comparator.comparingLong((Map.Entry<String, SenderCount> sender) -> -sender.getValue().count)
                        .thenComparing(sender -> sender.getValue().frames.firstKey()))
                .limit(MAX_SENDERS_GIVEN)
                .map(sender -> new InvariantResult.Sender(
                        sender.getKey(),
                        sender.getValue().count,
                        List.copyOf(sender.getValue().frames.values())))
                .toList();
    }
}
