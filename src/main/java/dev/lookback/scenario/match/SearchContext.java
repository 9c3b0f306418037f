package dev.lookback.scenario.match;

import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.scenario.ScenarioItem;
import dev.lookback.support.Times;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where in a run an item is looked for.
 *
 * @param after the place of the cause among the messages, which the item must come after; -1 if the cause is no message
 * @param clock when the cause happened or, if it is not {@code exact}, a time before that
 * @param cause the nearest cause that is a message which was seen, for {@code same} and {@code ${…}}
 * @param since the time of the enclosing action
 * @param limit the time of the action that ends the search
 * @param deadline when the tightest guard timer runs out
 * @param guard what that timer is called, for a report
 * @param measure the {@code wait} or {@code repeat} whose delay the next message shows
 * @param then what follows in the enclosing {@code in-order}
 * @param gap null unless the cause is missing, in which case the item may be missing too without a line of its own
 */
record SearchContext(
        int after,
        long clock,
        boolean exact,
        @Nullable Message cause,
        long since,
        long limit,
        long deadline,
        String guard,
        @Nullable TimerSamples measure,
        CorrelationValues correlations,
        @Nullable ChainPosition then,
        @Nullable Gap gap) {

    /** The cause is missing. {@code lastSeen} is the nearest message before it that came. */
    record Gap(@Nullable Message lastSeen) {}

    /** The rest of a chain. It continues from wherever the previous item was found. */
    record ChainPosition(List<ScenarioItem> chain, int index, MatchNode parent, SearchContext context) {
        ChainPosition next() {
            return new ChainPosition(chain, index + 1, parent, context);
        }
    }

    static SearchContext atStart(long firstPacket, long firstAction) {
        CorrelationValues none = new CorrelationValues(null);
        return new SearchContext(
                -1, firstPacket, true, null, Hole.ALWAYS, firstAction, Long.MAX_VALUE, "", null, none, null, null);
    }

    SearchContext causedBy(int place, long time, boolean isExact, @Nullable Message message) {
        return new SearchContext(
                place, time, isExact, message, since, limit, deadline, guard, null, correlations, null, null);
    }

    /** Where this context's cause leaves off, but under the guard timers and in the chain of another. */
    SearchContext continuing(SearchContext chain) {
        return new SearchContext(
                after,
                clock,
                exact,
                cause,
                chain.since,
                chain.limit,
                chain.deadline,
                chain.guard,
                null,
                chain.correlations,
                null,
                gap);
    }

    /** For what a missing message would have caused. */
    SearchContext afterGap() {
        return new SearchContext(
                after,
                clock,
                false,
                null,
                since,
                limit,
                deadline,
                guard,
                null,
                correlations,
                null,
                new Gap(lastSeen()));
    }

    /** The cause or, if that is missing, the nearest message before it that came. */
    @Nullable
    Message lastSeen() {
        return gap == null ? cause : gap.lastSeen();
    }

    SearchContext under(long actionTime, long nextAction) {
        return new SearchContext(
                -1,
                actionTime,
                true,
                cause,
                actionTime,
                nextAction,
                Long.MAX_VALUE,
                "",
                null,
                correlations,
                then,
                null);
    }

    SearchContext measuring(TimerSamples timer, long otherLimit) {
        return new SearchContext(
                after, clock, exact, cause, since, otherLimit, deadline, guard, timer, correlations, then, gap);
    }

    /** With one more guard timer, started by the cause. */
    SearchContext guarded(long within, String name) {
        if (within == Times.UNBOUNDED || clock + within >= deadline) {
            return this;
        }
        String label = (name.isEmpty() ? "" : name + " of ") + Times.describe(within);
        return new SearchContext(
                after, clock, exact, cause, since, limit, clock + within, label, measure, correlations, then, gap);
    }

    SearchContext with(CorrelationValues others, @Nullable ChainPosition position) {
        return new SearchContext(
                after, clock, exact, cause, since, limit, deadline, guard, measure, others, position, gap);
    }

    /** The latest time at which a message is on time. A guard timer does not count if its start was not seen. */
    long latest() {
        return Math.min(limit == Long.MAX_VALUE ? limit : limit - 1, exact ? deadline : Long.MAX_VALUE);
    }

    SearchContext until(long otherLimit) {
        return new SearchContext(
                after, clock, exact, cause, since, otherLimit, deadline, guard, measure, correlations, then, gap);
    }

    SearchContext unguarded() {
        return new SearchContext(
                after, clock, exact, cause, since, limit, Long.MAX_VALUE, "", measure, correlations, then, gap);
    }
}
