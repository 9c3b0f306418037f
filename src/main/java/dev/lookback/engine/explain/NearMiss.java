package dev.lookback.engine.explain;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.engine.state.MessageRef;
import dev.lookback.event.Message;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.Value;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.Truth;
import dev.lookback.rule.Clause;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.MessagePattern.KeyTerm;
import dev.lookback.rule.RulePhrases;
import dev.lookback.session.Session;
import dev.lookback.support.Times;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The message that comes closest to one that a step did not find, and how it differs. */
record NearMiss(MessageRef mark, List<String> differences) {
    private static final int MAX_DIFFERENCES = 2;

    static @Nullable NearMiss find(
            FactFormatter facts, Clause.Step step, Message parent, long position, ClauseOutcome outcome) {
        NearMiss best = null;
        long bestScore = Long.MAX_VALUE;
        Session session = facts.history().sessionOf(parent, position);
        // Since an old parent was sent, its identifiers may have gone to another session.
        boolean isOld = facts.history().at(position) == null;
        for (RecentMessages.Entry entry : facts.history().around(parent, position)) {
            Message other = entry.message();
            if (!other.type().protocol().equals(step.pattern().selection().protocol())) {
                continue;
            }
            Comparison comparison = new Comparison(facts, step, parent, other);
            comparison.window(entry.position(), position, outcome.bound());
            boolean wasCounted =
                    comparison.differences.isEmpty() && step.nested().isEmpty();
            boolean related =
                    Objects.equals(entry.session(), session) || (entry.session() == null && comparison.sharesKey);
            if (wasCounted
                    || (isOld && !comparison.sharesIdentifier)
                    || comparison.differences.size() > (related && !comparison.misnamed ? MAX_DIFFERENCES : 1)
                    || (!related && comparison.weight > 2)) {
                continue;
            }
            long score = (comparison.weight + (related ? 0 : 4)) * 1_000_000L + Math.abs(entry.position() - position);
            if (score < bestScore) {
                bestScore = score;
                List<String> differences =
                        comparison.differences.isEmpty() ? List.of(brokenChain(step)) : comparison.differences;
                best = new NearMiss(MessageRef.of(other, entry.position()), differences);
            }
        }
        return best;
    }

    private static String brokenChain(Clause.Step step) {
        if (step.nested().size() == 1 && step.nested().get(0) instanceof Clause.Step link) {
            return "matches, but " + (link.negated() ? "came after " : "did not itself follow ")
                    + RulePhrases.message(link.pattern());
        }
        return "matches, but what came before it does not";
    }

    /** The ways in which one message falls short of a step. The weights prefer the right message with a wrong detail. */
    private static final class Comparison {
        final List<String> differences = new ArrayList<>();
        int weight;
        boolean sharesKey;

        /** Whether a term that it shares is a field of the protocol, and not only a port. */
        boolean sharesIdentifier;

        boolean misnamed;
        private final Clause.Step step;
        private final Message parent;
        private final Message other;
        private final long after;
        private final long within;

        Comparison(FactFormatter facts, Clause.Step step, Message parent, Message other) {
            this.step = step;
            this.parent = parent;
            this.other = other;
            this.after = facts.distance(step.after(), parent, 0);
            this.within = facts.distance(step.within(), parent, Times.UNBOUNDED);
            MessagePattern.Selection selection = step.pattern().selection();
            if (!selection.admits(other.type())) {
                misnamed = true;
                differ(3, "is not " + RulePhrases.withArticle(RulePhrases.list(selection.names(), "or")));
            }
            boolean wrongEnds = !selection.isBetweenItsNodes(other);
            for (KeyTerm term : step.pattern().key()) {
                boolean equal =
                        !Collections.disjoint(texts(facts, term.own(), other), texts(facts, term.parent(), parent));
                if (MessagePattern.isEnd(term.own())) {
                    wrongEnds |= !equal;
                } else if (equal) {
                    sharesKey = true;
                    sharesIdentifier |= term.own().refs().stream()
                            .anyMatch(ref -> ref.field().depth() != Field.Depth.CARRIER);
                } else {
                    differ(2, "has " + facts.has(term.own().asWritten(), other));
                }
            }
            if (wrongEnds) {
                differ(
                        3,
                        "goes from " + other.source().shown() + " to "
                                + other.destination().shown());
            }
            for (Filter term : selection.where().conjuncts()) {
                if (differences.size() <= MAX_DIFFERENCES && facts.test(term, other, other) != Truth.TRUE) {
                    differ(3, "has " + RulePhrases.list(facts.facts(term, false, other), "and"));
                }
            }
        }

        private static List<String> texts(FactFormatter facts, Expr expr, Message message) {
            return facts.values(expr, message).stream().map(Value::text).toList();
        }

        void window(long otherPosition, long parentPosition, @Nullable MessageRef bound) {
            long distance = Math.abs(other.clock() - parent.clock());
            if (otherPosition > parentPosition != step.forward()) {
                differ(2, "came " + Times.describe(distance) + (step.forward() ? " before it" : " after it"));
            } else if (distance < after) {
                differ(1, "came only " + Times.describe(distance) + (step.forward() ? " later" : " earlier"));
            } else if (distance > within) {
                differ(1, "came " + Times.describe(distance) + (step.forward() ? " later" : " earlier"));
            } else if (bound != null
                    && otherPosition != bound.position()
                    && otherPosition > bound.position() == step.forward()) {
                differ(
                        1,
                        "came " + (step.forward() ? "after" : "before") + " frame "
                                + bound.frame().number());
            }
        }

        private void differ(int cost, String how) {
            weight += cost;
            differences.add(how);
        }
    }
}
