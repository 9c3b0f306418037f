package dev.lookback.engine.explain;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.rule.Invariant;
import dev.lookback.verdict.InvariantResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
    private static final int MAX_WAYS = 1000;

    private final Invariant invariant;
    private final ExplanationQueue explanations;
    private final int maxCauses;
    private final Map<String, CauseCount> causes = new HashMap<>();
    private final Map<List<String>, WayCount> ways = new HashMap<>();

    private static final class WayCount {
        final InvariantResult.Way way;
        long firstPosition = Long.MAX_VALUE;
        long count;

        WayCount(InvariantResult.Way way) {
            this.way = way;
        }
    }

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
        countWay(key, trigger, position, outcome);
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

    private void countWay(String cause, Message trigger, long position, ClauseOutcome outcome) {
        String sender = trigger.source().shown();
        String receiver =
                FailureClassifier.looksForward(outcome) ? trigger.destination().shown() : "";
        List<String> key = List.of(cause, trigger.type().label(), sender, receiver);
        WayCount counted = ways.get(key);
        if (counted == null) {
            if (ways.size() == MAX_WAYS) {
                return;
            }
            List<String> why = explanations.classifier().why(trigger, outcome);
            counted = new WayCount(new InvariantResult.Way(trigger.type().label(), sender, receiver, why, 0));
            ways.put(key, counted);
        }
        counted.count++;
        counted.firstPosition = Math.min(counted.firstPosition, position);
    }

    /** In the order of their first failures. */
    public List<InvariantResult.Way> ways() {
        Map<InvariantResult.Way, Long> counts = new LinkedHashMap<>();
        ways.values().stream()
                .sorted(Comparator.comparingLong(one -> one.firstPosition))
                .forEach(one -> counts.merge(one.way, one.count, Long::sum));
        List<InvariantResult.Way> all = new ArrayList<>();
        counts.forEach((way, count) ->
                all.add(new InvariantResult.Way(way.message(), way.sender(), way.receiver(), way.why(), count)));
        return List.copyOf(all);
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
