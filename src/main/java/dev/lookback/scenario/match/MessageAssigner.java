package dev.lookback.scenario.match;

import dev.lookback.event.Message;
import dev.lookback.filter.Filter;
import dev.lookback.filter.Truth;
import dev.lookback.rule.MessagePattern;
import dev.lookback.scenario.ScenarioItem;
import dev.lookback.verdict.ScenarioResult;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Assigns messages to expectations. Each message goes to at most one, and as many as possible get a message. */
final class MessageAssigner {
    /** Expectations with the same bucket, pattern and window reach the same messages. */
    private record SearchRange(MessagePool.Bucket bucket, MessagePattern pattern, int from, long latest) {}

    private static final int MAX_CHOICES = 4;

    private final MessagePool pool;
    private final ExpectationEvaluator evaluator;
    /** The messages that failed searches have visited. Until an assignment changes, later searches can skip them. */
    private final BitSet visited = new BitSet();

    private final Set<SearchRange> exhausted = new HashSet<>();

    MessageAssigner(MessagePool pool, ExpectationEvaluator evaluator) {
        this.pool = pool;
        this.evaluator = evaluator;
    }

    int start(SearchContext context) {
        return Math.max(context.after() + 1, pool.firstAt(context.clock()));
    }

    MessagePool.Bucket bucket(ScenarioItem.Expect expect, SearchContext context) {
        return pool.bucket(expect.pattern(), context.cause(), expect.values(), context.correlations());
    }

    /** Whether a message is the expected one, ignoring its time. */
    boolean fits(ScenarioItem.Expect expect, SearchContext context, int place) {
        Message message = pool.messages.get(place);
        return evaluator.selects(expect.pattern(), message) == Truth.TRUE
                && evaluator.sharesKey(expect.pattern(), message, context.cause())
                && differences(expect, context, message).isEmpty();
    }

    /** The fields in which a message differs from what is expected. No correlation gets a value. */
    List<ScenarioResult.Difference> differences(ScenarioItem.Expect expect, SearchContext context, Message message) {
        return evaluator.differences(expect, message, context.cause(), new CorrelationValues(context.correlations()));
    }

    /** The first free message that fits, from a place up to a time; -1 if there is none. */
    int firstFree(ScenarioItem.Expect expect, SearchContext context, int from, long latest) {
        MessagePool.Bucket bucket = bucket(expect, context);
        for (int at = bucket.free(bucket.from(from));
                at < bucket.size() && isBy(bucket.place(at), latest);
                at = bucket.free(at + 1)) {
            if (fits(expect, context, bucket.place(at))) {
                return bucket.place(at);
            }
        }
        return -1;
    }

    private boolean isBy(int place, long latest) {
        return pool.messages.get(place).clock() <= latest;
    }

    private int firstFree(MatchNode node) {
        if (node.context.gap() != null) {
            return nearest(node.expect(), node.context, node.context.latest(), 1)
                    .findFirst()
                    .orElse(-1);
        }
        return firstFree(node.expect(), node.context, start(node.context), node.context.latest());
    }

    /**
     * The first few free messages that fit, up to a time. If the cause is missing, any key will do, but messages with the
     * key of the last one seen are more likely to be of the same session.
     */
    IntStream nearest(ScenarioItem.Expect expect, SearchContext context, long latest, int count) {
        Message lastSeen = context.lastSeen();
        if (context.gap() != null && lastSeen != null && !expect.pattern().key().isEmpty()) {
            SearchContext asIfCause = context.causedBy(context.after(), context.clock(), false, lastSeen);
            int[] keyed = all(expect, asIfCause, latest).limit(count).toArray();
            if (keyed.length > 0) {
                return IntStream.of(keyed);
            }
        }
        return all(expect, context, latest).limit(count);
    }

    private IntStream all(ScenarioItem.Expect expect, SearchContext context, long latest) {
        IntUnaryOperator next = place -> firstFree(expect, context, place + 1, latest);
        return IntStream.iterate(next.applyAsInt(start(context) - 1), place -> place >= 0, next);
    }

    /** The free messages that fit a node and are on time, from a position on. They are found one at a time. */
    IntStream candidates(MatchNode node, int from) {
        IntUnaryOperator next = place -> firstFree(node.expect(), node.context, place + 1, node.context.latest());
        return IntStream.iterate(next.applyAsInt(from - 1), place -> place >= 0, next);
    }

    /** How many messages a node could take. A low limit is enough to tell a strict node from a loose one. */
    int choices(MatchNode node) {
        return (int) candidates(node, start(node.context)).limit(MAX_CHOICES).count();
    }

    /** Assigns a message to a node. Returns false, and does nothing, if the position is -1. */
    boolean give(int place, MatchNode node) {
        if (place >= 0) {
            pool.owners[place] = node;
            node.message = place;
        }
        return place >= 0;
    }

    /** Gives a node the first free message that fits. */
    boolean takeFree(MatchNode node) {
        return give(firstFree(node), node);
    }

    /**
     * Gives a node a message that another node has, if that node can move to another message. This is a breadth-first
     * search for an augmenting path, as in bipartite matching.
     */
    boolean displace(MatchNode unassigned) {
        IdentityHashMap<MatchNode, MatchNode> wantedBy = new IdentityHashMap<>();
        Deque<MatchNode> queue = new ArrayDeque<>(List.of(unassigned));
        while (!queue.isEmpty()) {
            MatchNode node = queue.remove();
            ScenarioItem.Expect expect = node.expect();
            MessagePool.Bucket bucket = bucket(expect, node.context);
            int start = start(node.context);
            long latest = node.context.latest();
            boolean plain = expect.values().isEmpty()
                    && expect.pattern().key().isEmpty()
                    && expect.require().equals(Filter.any());
            if (plain && !exhausted.add(new SearchRange(bucket, expect.pattern(), start, latest))) {
                continue;
            }
            for (int at = bucket.from(start); at < bucket.size() && isBy(bucket.place(at), latest); at++) {
                int place = bucket.place(at);
                MatchNode owner = pool.owners[place];
                if (visited.get(place) || (owner != null && !owner.isMovable()) || !fits(expect, node.context, place)) {
                    continue;
                }
                visited.set(place);
                int free = owner == null ? place : firstFree(owner);
                if (owner != null) {
                    wantedBy.put(owner, node);
                    queue.add(owner);
                }
                if (free >= 0) {
                    shift(owner == null ? node : owner, free, wantedBy);
                    return true;
                }
            }
        }
        return false;
    }

    /** Moves the last node of the path to a free message, and each earlier node to the message that this frees. */
    private void shift(MatchNode last, int free, IdentityHashMap<MatchNode, MatchNode> wantedBy) {
        int place = free;
        for (MatchNode node = last; node != null; node = wantedBy.get(node)) {
            int left = node.message;
            give(place, node);
            place = left;
        }
        visited.clear();
        exhausted.clear();
    }

    /** Gives a node the first free message that could not be read in full, if that could be the expected one. */
    boolean takeTruncated(MatchNode node) {
        for (int place = pool.truncated.nextSetBit(start(node.context));
                place >= 0 && isBy(place, node.context.latest());
                place = pool.truncated.nextSetBit(place + 1)) {
            if (pool.owners[place] == null && evaluator.mayBe(node.expect(), pool.messages.get(place), node.context)) {
                give(place, node);
                pool.truncated.clear(place);
                return true;
            }
        }
        return false;
    }
}
