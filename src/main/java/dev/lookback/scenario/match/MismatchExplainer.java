package dev.lookback.scenario.match;

import dev.lookback.event.Message;
import dev.lookback.filter.Truth;
import dev.lookback.rule.MessagePattern;
import dev.lookback.scenario.ScenarioItem;
import dev.lookback.support.Times;
import dev.lookback.verdict.ScenarioResult;
import dev.lookback.verdict.ScenarioResult.Status;
import java.util.List;

/** Works out what became of an expectation that no message fits: it may be there, but wrong, early or late. */
record MismatchExplainer(
        MessagePool pool, MessageAssigner seeker, ExpectationEvaluator evaluator, long lastPacket, boolean toEnd) {
    private static final int MAX_COMPARED = 200;

    /** Sets the node's status, and gives it the message that stands in for the right one, if there is any. */
    void diagnose(MatchNode node) {
        SearchContext context = node.context;
        int start = seeker.start(context);
        if (seeker.takeFree(node)) {
            node.status = Status.MATCHED;
            return;
        }
        int late = seeker.firstFree(node.expect(), context, start, context.limit() - 1);
        int early = late >= 0 ? -1 : lastBefore(node, start);
        if (late >= 0) {
            conclude(
                    node,
                    late,
                    Status.LATE,
                    "came " + Times.describe(clock(late) - context.deadline()) + " after the guard timer "
                            + context.guard() + " ran out");
        } else if (early >= 0) {
            Message cause = context.cause();
            conclude(
                    node,
                    early,
                    Status.OUT_OF_ORDER,
                    "came before "
                            + (cause == null
                                    ? "its cause"
                                    : "the " + cause.type().label() + " in frame " + cause.frame()));
        } else if (!differs(node, start)) {
            boolean running = context.deadline() != Long.MAX_VALUE && context.latest() > lastPacket && !toEnd;
            node.status = running ? Status.OPEN : Status.MISSING;
            node.note = running ? "the trace ends before the guard timer " + context.guard() + " runs out" : "";
        }
    }

    private long clock(int place) {
        return pool.messages.get(place).clock();
    }

    private void conclude(MatchNode node, int place, Status status, String note) {
        seeker.give(place, node);
        node.status = status;
        node.note = note;
    }

    private int lastBefore(MatchNode node, int start) {
        MessagePool.Bucket bucket = seeker.bucket(node.expect(), node.context);
        int end = bucket.from(start);
        for (int at = end - 1;
                at >= Math.max(0, end - MAX_COMPARED) && clock(bucket.place(at)) >= node.context.since();
                at--) {
            if (pool.owners[bucket.place(at)] == null && seeker.fits(node.expect(), node.context, bucket.place(at))) {
                return bucket.place(at);
            }
        }
        return -1;
    }

    /** Looks for the free message that matches the pattern and has the fewest wrong values, and not mostly wrong ones. */
    private boolean differs(MatchNode node, int start) {
        ScenarioItem.Expect expect = node.expect();
        SearchContext context = node.context;
        MessagePattern unfiltered = expect.pattern().unfiltered();
        int best = -1;
        for (MessagePattern pattern : List.of(expect.pattern(), unfiltered)) {
            MessagePool.Bucket bucket = pool.bucket(pattern, null, List.of(), context.correlations());
            int at = bucket.free(bucket.from(start));
            for (int tried = 0;
                    tried < MAX_COMPARED && at < bucket.size() && clock(bucket.place(at)) <= context.latest();
                    tried++, at = bucket.free(at + 1)) {
                Message message = pool.messages.get(bucket.place(at));
                Truth selected = evaluator.selects(expect.pattern(), message);
                if (selected == Truth.FALSE
                        || !(message.isTruncated()
                                || evaluator.sharesKey(expect.pattern(), message, context.cause()))) {
                    continue;
                }
                List<ScenarioResult.Difference> found = evaluator.differences(
                        expect, message, context.cause(), new CorrelationValues(context.correlations()));
                if (message.isTruncated()) {
                    conclude(node, bucket.place(at), Status.HIDDEN, "the snap length cut off what would tell");
                    return true;
                }
                boolean alike = found.size() <= Math.max(2, expect.values().size() / 2)
                        || expect.values().stream().allMatch(MismatchExplainer::isConstant);
                if (alike && (best < 0 || found.size() < node.differences.size())) {
                    best = bucket.place(at);
                    node.differences = found;
                }
            }
        }
        if (best >= 0) {
            conclude(node, best, Status.DIFFERENT, "");
        }
        return best >= 0;
    }

    private static boolean isConstant(ScenarioItem.Wanted wanted) {
        return wanted.terms().stream().noneMatch(ScenarioItem.Term::isCorrelation);
    }

    /** A free message that has all that a missing one should have but its name, which points to the fault; -1 if none. */
    int inPlaceOf(MatchNode node) {
        MessagePattern pattern = node.expect().pattern().unnamed();
        SearchContext context = node.context;
        MessagePool.Bucket bucket = pool.bucket(pattern, context.cause(), List.of(), context.correlations());
        int at = bucket.free(bucket.from(seeker.start(context)));
        for (int tried = 0;
                tried < MAX_COMPARED && at < bucket.size() && clock(bucket.place(at)) <= context.latest();
                tried++, at = bucket.free(at + 1)) {
            Message message = pool.messages.get(bucket.place(at));
            if (evaluator.selects(pattern, message) == Truth.TRUE
                    && evaluator.sharesKey(pattern, message, context.cause())
                    && evaluator
                            .differences(
                                    node.expect(),
                                    message,
                                    context.cause(),
                                    new CorrelationValues(context.correlations()))
                            .stream()
                            .allMatch(difference -> node.expect().values().stream()
                                    .anyMatch(wanted -> isConstant(wanted)
                                            && wanted.field().label().equals(difference.field())))) {
                return bucket.place(at);
            }
        }
        return -1;
    }
}
