package dev.lookback.engine.explain;

import static java.util.Objects.requireNonNull;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.engine.state.EngineState;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.value.Field;
import dev.lookback.filter.Expr;
import dev.lookback.rule.Clause;
import dev.lookback.rule.RulePhrases;
import dev.lookback.rule.match.BlindSpot;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.support.Times;
import dev.lookback.verdict.Reason;
import java.util.List;
import java.util.stream.Stream;

/** Why an occurrence is inconclusive, and what would settle it. */
record InconclusiveExplanation(String why, String cure) {

    /** {@code name} is what to call the trigger. */
    static InconclusiveExplanation of(
            ClauseOutcome outcome, Message trigger, String name, FactFormatter facts, EngineState state) {
        BlindSpot blindSpot = outcome.blindSpot();
        if (blindSpot != null) {
            return ofBlindSpot(blindSpot, facts);
        }
        if (outcome.detail() instanceof ClauseOutcome.Unlogged unlogged) {
            return new InconclusiveExplanation(
                    "it seems to fail, but the log does not give "
                            + unlogged.gap().description(),
                    "a capture, or a log that does");
        }
        Clause.Search step = outcome.clause() instanceof Clause.Search s ? s : null;
        boolean bounded = step != null && !step.within().isUnbounded();
        return switch (outcome.reason()) {
            case TRACE_START ->
                new InconclusiveExplanation(
                        (step instanceof Clause.Measure
                                        ? "the capture starts "
                                        : "the capture holds none, but it starts ")
                                + distance(trigger.clock() - state.first, bounded, "before", name),
                        (bounded ? "a capture that starts earlier, or " : "")
                                + "--from-start if it began with the system at rest");
            case TRACE_END ->
                new InconclusiveExplanation(
                        "the capture holds none, but it ends "
                                + distance(state.last - trigger.clock(), bounded, "after", name),
                        (bounded ? "a capture that runs longer, or " : "")
                                + "--to-end if it ended with the system at rest");
            case NO_KEY ->
                new InconclusiveExplanation(
                        name + " has " + whatIsMissing(requireNonNull(step), trigger, facts),
                        "if such messages are legal, leave them out with 'where' in <when>");
            case CHAIN ->
                new InconclusiveExplanation(
                        facts.message(requireNonNull(outcome.found()))
                                + ", matches, but the capture does not show all that came before it",
                        "a capture that starts earlier and has no holes, or --from-start if it began with the system at rest");
            case LIMIT ->
                new InconclusiveExplanation(
                        "its key has more than " + MessageKeys.MAX + " combinations of values",
                        "key on first(…) of a field");
            default ->
                outcome.found() == null || trigger.isTruncated()
                        ? ofTruncated(trigger.intact() == Field.Depth.PACKED_BODY, name)
                        : ofTruncated(
                                outcome.found().packedBody(),
                                facts.frame(outcome.found().frame()));
        };
    }

    private static InconclusiveExplanation ofTruncated(boolean packedBody, String name) {
        return packedBody
                ? new InconclusiveExplanation(
                        "part of " + name + " cannot be unpacked",
                        "a body that is plain, or valid gzip or deflate, within the limits on size and nesting;"
                                + " for HTTP/2, a capture from the start of the connection")
                : new InconclusiveExplanation("the snap length cut " + name + " short", Hole.Cause.SNAP_LENGTH.cure());
    }

    private static String distance(long nanos, boolean bounded, String side, String name) {
        return nanos == 0 ? "with " + name : (bounded ? "only " : "") + Times.describe(nanos) + " " + side + " " + name;
    }

    private static String whatIsMissing(Clause.Search search, Message trigger, FactFormatter facts) {
        List<String> key = search.pattern().parentKey().stream()
                .filter(term -> facts.values(term, trigger).isEmpty())
                .map(term -> facts.has(term, trigger))
                .toList();
        if (!key.isEmpty()) {
            return RulePhrases.list(key, "and") + " to look it up by";
        }
        List<Expr> numbers = search instanceof Clause.Step step
                ? Stream.concat(
                                Stream.ofNullable(step.after().count()),
                                Stream.ofNullable(step.within().count()))
                        .toList()
                : ((Clause.Measure) search).limits();
        List<String> lacking = numbers.stream()
                .filter(number -> facts.number(number, trigger) == null)
                .flatMap(number -> number.refs().stream())
                .map(ref -> facts.has(ref, trigger))
                .distinct()
                .toList();
        return RulePhrases.list(lacking, "and") + ", which gives no number for the "
                + (search instanceof Clause.Step ? "window" : "limit");
    }

    private static InconclusiveExplanation ofBlindSpot(BlindSpot blindSpot, FactFormatter facts) {
        Message at = blindSpot.evidence();
        Hole.Cause cause = blindSpot.cause();
        if (blindSpot.reason() == Reason.NO_KEY) {
            return new InconclusiveExplanation(
                    "the value of " + facts.frame(at.place()) + " is not a number",
                    "write number(…) around the value, or leave such messages out with 'where'");
        }
        if (cause == null && blindSpot.reason() != Reason.LIMIT && at.intact() == Field.Depth.PACKED_BODY) {
            return ofTruncated(true, facts.frame(at.place()) + ", which could decide it,");
        }
        if (cause == null) {
            return blindSpot.reason() == Reason.LIMIT
                    ? new InconclusiveExplanation(
                            facts.frame(at.place()) + " has too many key values to index", "key on first(…) of a field")
                    : new InconclusiveExplanation(
                            facts.frame(at.place()) + " could decide it, but the snap length cut it short",
                            Hole.Cause.SNAP_LENGTH.cure());
        }
        boolean hasEnds = !at.source().shown().equals("?");
        return new InconclusiveExplanation(
                cause.description()
                        + (hasEnds
                                ? " from " + at.source().shown() + " to "
                                        + at.destination().shown()
                                : "") + (at.frame() > 0 ? " (" + facts.frame(at.place()) + ")" : "")
                        + " could hide a message that decides it",
                cause.cure());
    }
}
