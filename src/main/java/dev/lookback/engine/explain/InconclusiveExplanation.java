package dev.lookback.engine.explain;

import static java.util.Objects.requireNonNull;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.engine.state.EngineState;
import dev.lookback.event.Hole;
import dev.lookback.event.Message;
import dev.lookback.event.value.Field;
import dev.lookback.rule.Clause;
import dev.lookback.rule.RulePhrases;
import dev.lookback.rule.match.BlindSpot;
import dev.lookback.rule.match.MessageKeys;
import dev.lookback.support.Times;
import dev.lookback.verdict.Reason;
import java.util.List;

/** Why an occurrence is inconclusive, and what would settle it. */
record InconclusiveExplanation(String why, String cure) {

    static InconclusiveExplanation of(
            ClauseOutcome outcome, Message trigger, FactFormatter evidence, EngineState progress) {
        BlindSpot blind = outcome.blind();
        if (blind != null) {
            return ofBlind(blind, evidence);
        }
        Clause.Step step = outcome.clause() instanceof Clause.Step s ? s : null;
        boolean bounded = step != null && step.within() != Times.UNBOUNDED;
        return switch (outcome.reason()) {
            case TRACE_START ->
                new InconclusiveExplanation(
                        "the capture holds none, but it starts "
                                + distance(trigger.clock() - progress.first, bounded, "before"),
                        (bounded ? "a capture that starts earlier, or " : "")
                                + "--from-start if it began with the system at rest");
            case TRACE_END ->
                new InconclusiveExplanation(
                        "the capture holds none, but it ends "
                                + distance(progress.last - trigger.clock(), bounded, "after"),
                        (bounded ? "a capture that runs longer, or " : "")
                                + "--to-end if it ended with the system at rest");
            case NO_KEY ->
                new InconclusiveExplanation(
                        "this message has "
                                + RulePhrases.list(missingKey(requireNonNull(step), trigger, evidence), "and")
                                + " to look it up by",
                        "if such messages are legal, leave them out with 'where' in <when>");
            case CHAIN ->
                new InconclusiveExplanation(
                        evidence.message(requireNonNull(outcome.found()))
                                + ", matches, but the capture does not show all that came before it",
                        "a capture that starts earlier and has no holes, or --from-start if it began with the system at rest");
            case LIMIT ->
                new InconclusiveExplanation(
                        "its key has more than " + MessageKeys.MAX + " combinations of values",
                        "key on first(…) of a field");
            default ->
                outcome.found() == null || trigger.isTruncated()
                        ? ofTruncated(trigger.intact() == Field.Depth.PACKED_BODY, "this message")
                        : ofTruncated(
                                outcome.found().packedBody(),
                                evidence.frame(outcome.found().frame()));
        };
    }

    private static InconclusiveExplanation ofTruncated(boolean packedBody, String name) {
        return packedBody
                ? new InconclusiveExplanation(
                        "the body of " + name + " cannot be unpacked",
                        "a body that is plain, or valid gzip or deflate, within the limits on size and nesting")
                : new InconclusiveExplanation("the snap length cut " + name + " short", Hole.Cause.SNAP_LENGTH.cure());
    }

    private static String distance(long nanos, boolean bounded, String side) {
        return nanos == 0
                ? "with this message"
                : (bounded ? "only " : "") + Times.describe(nanos) + " " + side + " this message";
    }

    private static List<String> missingKey(Clause.Step step, Message trigger, FactFormatter evidence) {
        return step.pattern().parentKey().stream()
                .filter(term -> evidence.values(term, trigger).isEmpty())
                .map(term -> evidence.has(term, trigger))
                .toList();
    }

    private static InconclusiveExplanation ofBlind(BlindSpot blind, FactFormatter evidence) {
        Message at = blind.evidence();
        Hole.Cause cause = blind.cause();
        if (cause == null && blind.reason() != Reason.LIMIT && at.intact() == Field.Depth.PACKED_BODY) {
            return ofTruncated(true, evidence.frame(at.place()) + ", which could decide it,");
        }
        if (cause == null) {
            return blind.reason() == Reason.LIMIT
                    ? new InconclusiveExplanation(
                            evidence.frame(at.place()) + " has too many key values to index",
                            "key on first(…) of a field")
                    : new InconclusiveExplanation(
                            evidence.frame(at.place()) + " could decide it, but the snap length cut it short",
                            Hole.Cause.SNAP_LENGTH.cure());
        }
        boolean hasEnds = !at.source().shown().equals("?");
        return new InconclusiveExplanation(
                cause.description()
                        + (hasEnds
                                ? " from " + at.source().shown() + " to "
                                        + at.destination().shown()
                                : "") + (at.frame() > 0 ? " (" + evidence.frame(at.place()) + ")" : "")
                        + " could hide a message that decides it",
                cause.cure());
    }
}
