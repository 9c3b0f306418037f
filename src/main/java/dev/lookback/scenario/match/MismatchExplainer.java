package dev.lookback.scenario.match;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.value.Field;
import dev.lookback.filter.Truth;
import dev.lookback.rule.MessagePattern;
import dev.lookback.scenario.ScenarioItem;
import dev.lookback.support.Times;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.ScenarioResult.Status;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Explains an expectation that no message fits: the message may be missing, different, early or late. */
record MismatchExplainer(
        MessagePool pool, MessageAssigner assigner, ExpectationEvaluator evaluator, long lastPacket, boolean toEnd) {
    private static final int MAX_COMPARED = 200;

    /** Whether the capture could hide the node's message. If so, it sets the node's status. */
    boolean isHidden(MatchNode node) {
        SearchContext context = node.context;
        long latest =
                node.before == Integer.MAX_VALUE ? context.latest() : Math.min(context.latest(), clock(node.before));
        Hole.Cause hole = assigner.takeTruncated(node)
                ? Hole.Cause.SNAP_LENGTH
                : evaluator.holeOver(node.expect().pattern(), context.cause(), context.clock(), latest);
        if (hole != null) {
            boolean packed =
                    node.message >= 0 && pool.messages.get(node.message).intact() == Field.Depth.PACKED_BODY;
            node.status = Status.HIDDEN;
            node.note = packed ? "its body cannot be unpacked" : hole.description();
        }
        return hole != null;
    }

    /** Sets the node's status, and gives it the message that stands in for the right one, if there is any. */
    void diagnose(MatchNode node) {
        SearchContext context = node.context;
        int start = assigner.start(context);
        if (assigner.takeFree(node)
                || assigner.give(assigner.firstFree(node.expect(), context, start, context.limit() - 1), node)) {
            judgeTime(node);
            return;
        }
        int early = lastBefore(node, start);
        if (early >= 0) {
            Message cause = context.lastSeen();
            conclude(node, early, Status.OUT_OF_ORDER, "came before " + (cause == null ? "its cause" : the(cause)));
        } else if (!differs(node)) {
            // If a later message of its chain has come, it is too late for this one whatever the timer says.
            boolean running = context.deadline() != Long.MAX_VALUE
                    && context.latest() > lastPacket
                    && !toEnd
                    && node.before == Integer.MAX_VALUE;
            node.status = running ? Status.OPEN : Status.MISSING;
            node.note = running ? "the trace ends before the guard timer " + context.guard() + " runs out" : "";
        }
    }

    /** Sets the status of a node that has a fitting message, by when that came. */
    void judgeTime(MatchNode node) {
        SearchContext context = node.context;
        if (node.message > node.before) {
            node.status = Status.OUT_OF_ORDER;
            node.note = "came after " + the(pool.messages.get(node.before));
        } else if (clock(node.message) > context.latest()) {
            node.status = Status.LATE;
            node.note = "came " + Times.describe(clock(node.message) - context.deadline()) + " after the guard timer "
                    + context.guard() + " ran out";
        } else {
            node.status = Status.MATCHED;
        }
    }

    private static String the(Message message) {
        return "the " + message.type().label() + " in frame " + message.frame();
    }

    /** A message that shows where one that did not come belonged; null if the trace has none. */
    @Nullable
    Message neighbour(MatchNode node) {
        Message earlier = node.context.lastSeen();
        if (earlier != null || pool.messages.isEmpty()) {
            return earlier;
        }
        int next = node.before != Integer.MAX_VALUE ? node.before : assigner.start(node.context);
        return pool.messages.get(Math.min(next, pool.messages.size() - 1));
    }

    private long clock(int place) {
        return pool.messages.get(place).clock();
    }

    private void conclude(MatchNode node, int place, Status status, String note) {
        assigner.give(place, node);
        node.status = status;
        node.note = note;
    }

    private int lastBefore(MatchNode node, int start) {
        MessagePool.Bucket bucket = assigner.bucket(node.expect(), node.context);
        int end = bucket.from(start);
        for (int at = end - 1;
                at >= Math.max(0, end - MAX_COMPARED) && clock(bucket.place(at)) >= node.context.since();
                at--) {
            if (pool.owners[bucket.place(at)] == null && assigner.fits(node.expect(), node.context, bucket.place(at))) {
                return bucket.place(at);
            }
        }
        return -1;
    }

    /** The first free messages in the node's window that may match a pattern. */
    private int[] nearby(MatchNode node, MessagePattern pattern, @Nullable Message cause) {
        MessagePool.Bucket bucket = pool.bucket(pattern, cause, List.of(), node.context.correlations());
        return IntStream.iterate(
                        bucket.free(bucket.from(assigner.start(node.context))),
                        at -> at < bucket.size()
                                && bucket.place(at) < node.before
                                && clock(bucket.place(at)) <= node.context.latest(),
                        at -> bucket.free(at + 1))
                .limit(MAX_COMPARED)
                .map(bucket::place)
                .toArray();
    }

    /** Looks for the free message that matches the pattern and has the fewest wrong values, unless most are wrong. */
    private boolean differs(MatchNode node) {
        ScenarioItem.Expect expect = node.expect();
        int best = -1;
        for (MessagePattern pattern : List.of(expect.pattern(), expect.pattern().unfiltered())) {
            for (int place : nearby(node, pattern, null)) {
                Message message = pool.messages.get(place);
                if (evaluator.selects(expect.pattern(), message) == Truth.FALSE) {
                    continue;
                }
                if (!message.intact().isBeyond(Field.Depth.HEADERS)) {
                    conclude(node, place, Status.HIDDEN, "the snap length cut off what would tell");
                    return true;
                }
                if (!evaluator.sharesKey(expect.pattern(), message, node.context.cause())) {
                    continue;
                }
                List<ScenarioResult.Difference> found = assigner.differences(expect, node.context, message);
                long listed = expect.values().stream()
                        .filter(wanted -> !wanted.terms().isEmpty())
                        .count();
                boolean alike = found.size() <= Math.max(2, listed / 2)
                        || expect.values().stream().allMatch(ScenarioItem.ExpectedField::isConstant);
                if (alike && (best < 0 || found.size() < node.differences.size())) {
                    best = place;
                    node.differences = found;
                }
            }
        }
        if (best >= 0) {
            conclude(node, best, Status.DIFFERENT, "");
        }
        return best >= 0;
    }

    /** Finds a free message that came in place of a missing one: it has another name, but the same key. Else -1. */
    int inPlaceOf(MatchNode node) {
        MessagePattern pattern = node.expect().pattern().unnamed();
        List<String> constants = node.expect().values().stream()
                .filter(ScenarioItem.ExpectedField::isConstant)
                .map(wanted -> wanted.field().label())
                .toList();
        for (int place : nearby(node, pattern, node.context.cause())) {
            Message message = pool.messages.get(place);
            if (evaluator.selects(pattern, message) == Truth.TRUE
                    && evaluator.sharesKey(pattern, message, node.context.cause())
                    && assigner.differences(node.expect(), node.context, message).stream()
                            .allMatch(difference -> constants.contains(difference.field()))) {
                return place;
            }
        }
        return -1;
    }
}
