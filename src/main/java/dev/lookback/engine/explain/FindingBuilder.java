package dev.lookback.engine.explain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.engine.state.EngineState;
import dev.lookback.engine.state.MessageRef;
import dev.lookback.event.Message;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Value;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.filter.Truth;
import dev.lookback.rule.Clause;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.MessagePattern.KeyTerm;
import dev.lookback.rule.RulePhrases;
import dev.lookback.support.Times;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.Finding.Note;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns an outcome into a finding: what was expected, what was seen and, if it is inconclusive, what would settle it. */
final class FindingBuilder {
    private final FactFormatter facts;
    private final EngineState state;

    FindingBuilder(FactFormatter facts, EngineState state) {
        this.facts = facts;
        this.state = state;
    }

    /** Whether a key term is one of the message's two ends. */
    static boolean isEnd(Expr term) {
        return term instanceof Expr.Ref ref
                && (ref.field().equals(BuiltinField.SRC.field()) || ref.field().equals(BuiltinField.DST.field()));
    }

    Finding explain(Invariant invariant, Message trigger, long position, ClauseOutcome outcome) {
        FindingDraft draft = new FindingDraft(trigger, position);
        List<ClauseOutcome> parts = Stream.iterate(outcome, Objects::nonNull, ClauseOutcome::alternative)
                .toList();
        List<ClauseOutcome> informative = parts.stream()
                .filter(part -> !picksCase(part.clause(), invariant.clauses(), false))
                .toList();
        (informative.isEmpty() ? parts : informative).forEach(part -> draft.add(part, invariant));
        Reason reason = (informative.isEmpty() ? outcome : informative.get(0)).reason();
        return new Finding(
                outcome.verdict(),
                reason,
                MessageSummary.of(trigger),
                List.copyOf(draft.notes),
                draft.key,
                List.copyOf(draft.related),
                draft.absent);
    }

    /** Whether a clause is the {@code require} that opens one case of an any-of. If false, it only means "not this case". */
    private static boolean picksCase(@Nullable Clause clause, List<Clause> among, boolean inAnyOf) {
        for (Clause other : among) {
            if (other instanceof Clause.Group group) {
                boolean opens = inAnyOf
                        && !group.any()
                        && group.clauses().size() > 1
                        && group.clauses().get(0).equals(clause);
                if ((opens && clause instanceof Clause.Require) || picksCase(clause, group.clauses(), group.any())) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A finding that is being built. */
    private final class FindingDraft {
        final List<Note> notes = new ArrayList<>();
        final Map<String, List<Value>> key = new LinkedHashMap<>();
        final Set<Finding.Related> related = new LinkedHashSet<>();
        Finding.@Nullable Absent absent;
        private final Message trigger;
        private final long position;

        FindingDraft(Message trigger, long position) {
            this.trigger = trigger;
            this.position = position;
        }

        void add(ClauseOutcome outcome, Invariant invariant) {
            String label = notes.isEmpty() ? "expected" : "or";
            if (outcome.clause() instanceof Clause.Step step) {
                notes.add(new Note(label, expectation(step, outcome)));
                relate(outcome.bound(), step.forward() ? "until" : "since");
                boolean unseen = outcome.found() == null || outcome.reason() == Reason.MISSING;
                if (absent == null && unseen && !step.negated() && outcome.reason() != Reason.NO_KEY) {
                    absent = MissingMessageDescriber.of(step, trigger, null);
                }
                if (outcome.verdict() == Verdict.FAIL) {
                    failure(step, outcome);
                }
            } else if (outcome.clause() instanceof Clause.Require require) {
                notes.add(new Note(label, RulePhrases.requirement(require)));
                if (outcome.verdict() == Verdict.FAIL) {
                    notes.add(new Note(
                            "seen",
                            RulePhrases.list(
                                    facts.facts(falsePart(require.filter(), trigger), false, trigger), "and")));
                }
            } else {
                notes.add(new Note(label, "to know whether it is " + RulePhrases.message(invariant.when())));
            }
            if (outcome.verdict() == Verdict.INCONCLUSIVE) {
                InconclusiveExplanation explanation = InconclusiveExplanation.of(outcome, trigger, facts, state);
                notes.add(new Note("unknown", explanation.why()));
                notes.add(new Note("to settle", explanation.cure()));
                relate(outcome.found(), "candidate");
                if (outcome.blindSpot() != null
                        && outcome.blindSpot().evidence().frame() > 0) {
                    related.add(
                            new Finding.Related(outcome.blindSpot().evidence().place(), "hole"));
                }
            }
        }

        private void relate(@Nullable MessageRef mark, String role) {
            if (mark != null) {
                related.add(new Finding.Related(mark.frame(), role));
            }
        }

        private String expectation(Clause.Step step, ClauseOutcome outcome) {
            String what = RulePhrases.message(step.pattern()) + keyed(step.pattern());
            String quantified = step.count() > 1
                    ? (step.negated() ? "fewer than " : "at least ") + step.count() + " times " + what
                    : step.negated() ? "no " + what.replaceFirst("^(an?|the) ", "") : what;
            String requirement = step.require() == null || outcome.reason() != Reason.REQUIRE
                    ? ""
                    : RulePhrases.requirement(step.require());
            if (!requirement.isEmpty()) {
                return step.require() != null && !step.require().phrase().isEmpty()
                        ? requirement
                        : quantified + ", such that " + requirement;
            }
            return quantified + ", " + window(step, outcome.bound());
        }

        private String window(Clause.Step step, @Nullable MessageRef bound) {
            if (bound != null) {
                return (step.forward() ? "by " : "since ") + facts.the(bound);
            }
            String side = step.forward() ? "after it" : "before it";
            return step.within() == Times.UNBOUNDED ? side : "in the " + Times.describe(step.within()) + " " + side;
        }

        /** " from A to B with Call-ID a1 and CSeq 2". */
        private String keyed(MessagePattern pattern) {
            Map<String, String> ends = new TreeMap<>();
            List<String> parts = new ArrayList<>();
            for (KeyTerm term : pattern.key()) {
                List<Value> values = facts.values(term.parent(), trigger);
                if (values.isEmpty()) {
                    continue;
                }
                key.putIfAbsent(FilterPrinter.of(term.own()), values);
                if (isEnd(term.own())) {
                    ends.put(
                            term.own().refs().get(0).field().equals(BuiltinField.SRC.field()) ? " from " : " to ",
                            FactFormatter.shown(values));
                } else {
                    parts.add(FilterPrinter.label(term.own()) + " " + FactFormatter.shown(values));
                }
            }
            String between = ends.entrySet().stream()
                    .map(end -> end.getKey() + end.getValue())
                    .collect(joining());
            return between + (parts.isEmpty() ? "" : " with " + RulePhrases.list(parts, "and"));
        }

        private void failure(Clause.Step step, ClauseOutcome outcome) {
            MessageRef found = outcome.found();
            relate(found, outcome.reason() == Reason.FORBIDDEN ? "forbidden" : "witness");
            if (found != null && outcome.reason() == Reason.REQUIRE) {
                notes.add(new Note(
                        "seen", comparison(requireNonNull(step.require()).filter(), found)));
            } else if (found != null && outcome.reason() == Reason.FORBIDDEN) {
                String when = Times.describe(Math.abs(found.clock() - trigger.clock()))
                        + (step.forward() ? " later" : " earlier");
                notes.add(new Note(
                        "seen",
                        (step.count() > 1 ? step.count() + " or more, the nearest in " : "") + facts.message(found)
                                + ", " + when));
            } else {
                notes.add(new Note(
                        "seen",
                        found == null
                                ? "none"
                                : "only " + outcome.count() + ", the nearest in " + facts.frame(found.frame())));
                NearMiss miss = NearMiss.find(facts, step, trigger, position, outcome);
                if (miss != null) {
                    notes.add(new Note(
                            "nearest",
                            facts.message(miss.mark()) + ", " + RulePhrases.list(miss.differences(), "and")));
                    relate(miss.mark(), "nearest");
                    if (MissingMessageDescriber.of(step, trigger, null).equals(absent)) {
                        absent = MissingMessageDescriber.of(
                                step, trigger, facts.history().at(miss.mark().position()));
                    }
                }
            }
        }

        private String comparison(Filter require, MessageRef found) {
            Message witness = facts.history().at(found.position());
            Filter broken = witness == null ? require : falsePart(require, witness);
            List<String> theirs = witness == null ? List.of() : facts.facts(broken, false, witness);
            List<String> ours = facts.facts(broken, true, trigger);
            return facts.message(found)
                    + (theirs.isEmpty() ? ", does not fit" : ", has " + RulePhrases.list(theirs, "and"))
                    + (ours.isEmpty()
                            ? ""
                            : "; this " + trigger.type().label() + " has " + RulePhrases.list(ours, "and"));
        }

        /** The terms of a filter that are false, which are the ones worth showing. */
        private Filter falsePart(Filter filter, Message own) {
            return Filter.allOf(filter.conjuncts().stream()
                    .filter(term -> facts.test(term, own, trigger) == Truth.FALSE)
                    .toList());
        }
    }
}
