package dev.lookback.engine.explain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.engine.state.EngineState;
import dev.lookback.engine.state.MessageRef;
import dev.lookback.event.Message;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Value;
import dev.lookback.filter.Filter;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.filter.Truth;
import dev.lookback.rule.Clause;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.MessagePattern.KeyTerm;
import dev.lookback.rule.RulePhrases;
import dev.lookback.rule.WindowLimit;
import dev.lookback.support.Times;
import dev.lookback.verdict.Finding;
import dev.lookback.verdict.Finding.Note;
import dev.lookback.verdict.MessageSummary;
import dev.lookback.verdict.Reason;
import dev.lookback.verdict.Verdict;
import java.util.ArrayList;
import java.util.HashSet;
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

    Finding explain(Invariant invariant, Message trigger, long position, ClauseOutcome outcome) {
        FindingDraft draft = new FindingDraft(trigger, position);
        Reason reason = draft.addAll(outcome, invariant.clauses(), invariant, "expected");
        return new Finding(
                outcome.verdict(),
                reason,
                MessageSummary.of(trigger),
                List.copyOf(draft.notes),
                draft.key,
                List.copyOf(draft.related),
                draft.absent,
                draft.fault.build(trigger, position));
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
        final FaultLocator fault = new FaultLocator(facts);
        Finding.@Nullable Absent absent;

        /** The message that the clause being explained is about: the trigger, or one that a chain has reached. */
        private Message trigger;

        private long position;
        private boolean inChain;

        FindingDraft(Message trigger, long position) {
            this.trigger = trigger;
            this.position = position;
        }

        /** Explains the outcome of some clauses and its alternatives, and returns the reason to report. */
        Reason addAll(ClauseOutcome outcome, List<Clause> clauses, Invariant invariant, String label) {
            List<ClauseOutcome> all = Stream.iterate(outcome, Objects::nonNull, ClauseOutcome::alternative)
                    .toList();
            List<ClauseOutcome> informative = all.stream()
                    .filter(part -> !picksCase(part.clause(), clauses, false))
                    .toList();
            List<Reason> reasons = new ArrayList<>();
            Set<List<String>> said = new HashSet<>();
            for (ClauseOutcome part : informative.isEmpty() ? all : informative) {
                String partLabel = reasons.isEmpty() ? label : "or";
                if (part.detail() instanceof ClauseOutcome.Then then) {
                    reasons.add(addChain(part, then, invariant, partLabel));
                } else {
                    int start = notes.size();
                    add(part, invariant, partLabel);
                    dropIfRepeated(start, said);
                    reasons.add(part.reason());
                }
            }
            return reasons.get(0);
        }

        /** Alternatives that differ only in what the notes do not show are given once. */
        private void dropIfRepeated(int start, Set<List<String>> said) {
            List<Note> added = notes.subList(start, notes.size());
            if (!said.add(added.stream().map(Note::text).toList())) {
                added.clear();
            }
        }

        /** Shows the step that was taken, and goes on from the message that it found. */
        private Reason addChain(ClauseOutcome outcome, ClauseOutcome.Then then, Invariant invariant, String label) {
            Clause.Step step = (Clause.Step) requireNonNull(outcome.clause());
            MessageRef found = requireNonNull(outcome.found());
            notes.add(new Note(label, quantified(step) + ", " + window(step, null)));
            notes.add(new Note(
                    "found",
                    facts.frame(found.frame()) + ", " + then.trigger().type().label() + ", "
                            + Times.describe(found.clock() - trigger.clock()) + " later"));
            relate(found, "chain");
            Message outer = trigger;
            long outerPosition = position;
            boolean outerInChain = inChain;
            trigger = then.trigger();
            position = found.position();
            inChain = true;
            fault.liesElsewhere();
            Reason reason = addAll(then.outcome(), step.then(), invariant, "then");
            trigger = outer;
            position = outerPosition;
            inChain = outerInChain;
            return reason;
        }

        private void add(ClauseOutcome outcome, Invariant invariant, String label) {
            if (outcome.clause() instanceof Clause.Step step) {
                notes.add(new Note(label, expectation(step, outcome)));
                relate(outcome.bound(), step.forward() ? "until" : "since");
                boolean unseen = outcome.found() == null || outcome.reason() == Reason.MISSING;
                if (absent == null && unseen && !step.negated() && outcome.reason() != Reason.NO_KEY) {
                    absent = absent(step, null);
                }
                if (outcome.verdict() == Verdict.FAIL) {
                    failure(step, outcome);
                }
            } else if (outcome.clause() instanceof Clause.Measure measure) {
                measure(measure, outcome, label);
            } else if (outcome.clause() instanceof Clause.Require require) {
                notes.add(new Note(label, RulePhrases.requirement(require)));
                if (outcome.verdict() == Verdict.FAIL) {
                    Filter broken = falsePart(require.filter(), trigger);
                    notes.add(new Note("seen", facts.wrong(broken, trigger)));
                    fault.breaks(require.filter(), trigger);
                    fault.falseTerms(broken, false, trigger);
                }
            } else {
                notes.add(new Note(label, "to know whether it is " + RulePhrases.message(invariant.when())));
            }
            if (outcome.verdict() == Verdict.INCONCLUSIVE) {
                InconclusiveExplanation explanation = InconclusiveExplanation.of(
                        outcome, trigger, inChain ? facts.frame(trigger.place()) : "this message", facts, state);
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

        private Finding.Absent absent(Clause.Step step, @Nullable Message nearMiss) {
            long within = facts.distance(step.within(), trigger, Times.UNBOUNDED);
            return MissingMessageDescriber.of(step, trigger, nearMiss, within, inChain ? trigger.place() : null);
        }

        private void measure(Clause.Measure measure, ClauseOutcome outcome, String label) {
            notes.add(new Note(
                    label,
                    MeasureWording.expected(measure, trigger, facts)
                            + keyed(measure.pattern()) + ", " + window(measure, outcome.bound())
                            + (measure.endedBy() == null
                                    ? ""
                                    : ", that " + RulePhrases.message(measure.endedBy()) + " has not ended")));
            relate(outcome.bound(), "since");
            if (outcome.detail() instanceof ClauseOutcome.Measured measured) {
                List<MessageRef> counted = new ArrayList<>();
                measured.latest().forEach(message -> counted.add(0, message.get()));
                notes.add(new Note(
                        "seen", MeasureWording.seen(measure, outcome.count(), measured.value(), counted, facts)));
                counted.forEach(message -> relate(message, "counted"));
            }
        }

        private String quantified(Clause.Step step) {
            return StepWording.expected(step, RulePhrases.message(step.pattern()) + keyed(step.pattern()));
        }

        private void relate(@Nullable MessageRef mark, String role) {
            if (mark != null) {
                related.add(new Finding.Related(mark.frame(), role));
            }
        }

        private String expectation(Clause.Step step, ClauseOutcome outcome) {
            String quantified = quantified(step);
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

        private String window(Clause.Search search, @Nullable MessageRef bound) {
            String side = (search.forward() ? "after " : "before ") + (inChain ? facts.frame(trigger.place()) : "it");
            WindowLimit after = search instanceof Clause.Step step ? step.after() : WindowLimit.ZERO;
            String near = after.isZero()
                    ? ""
                    : "at least " + length(after) + " " + side + facts.origin(after.count(), trigger);
            String far = bound != null
                    ? (search.forward() ? "by " : "since ") + facts.the(bound)
                    : search.within().isUnbounded()
                            ? (near.isEmpty() ? side : "")
                            : near.isEmpty()
                                    ? "in the " + length(search.within()) + " " + side
                                            + facts.origin(search.within().count(), trigger)
                                    : "at most " + length(search.within())
                                            + facts.origin(search.within().count(), trigger);
            return near + (near.isEmpty() || far.isEmpty() ? "" : " and ") + far;
        }

        private String length(WindowLimit limit) {
            long nanos = facts.distance(limit, trigger, -1);
            return nanos < 0 ? limit.describe() : StepWording.length(nanos);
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
                // A key that only ignores case keeps its field's name, and the spelling that a reader can search for.
                List<Value> written = facts.values(term.parent().asWritten(), trigger);
                values = written.isEmpty() ? values : written;
                key.putIfAbsent(FilterPrinter.of(term.own().asWritten()), values);
                if (MessagePattern.isEnd(term.own())) {
                    ends.put(
                            term.own().refs().get(0).field().equals(BuiltinField.SRC.field()) ? " from " : " to ",
                            FactFormatter.shown(values));
                } else {
                    parts.add(ValueWording.key(term.own(), values));
                }
            }
            String between = ends.entrySet().stream()
                    .map(end -> end.getKey() + end.getValue())
                    .collect(joining());
            String values = RulePhrases.list(parts, "and");
            // A second "with" would seem to belong to the first.
            boolean aside = pattern.phrase().contains(" with ");
            return between + (parts.isEmpty() ? "" : aside ? " (" + values + ")" : " with " + values);
        }

        private void failure(Clause.Step step, ClauseOutcome outcome) {
            MessageRef found = outcome.found();
            relate(found, outcome.reason() == Reason.FORBIDDEN ? "forbidden" : "witness");
            if (found != null && outcome.reason() == Reason.REQUIRE) {
                notes.add(new Note(
                        "seen", comparison(requireNonNull(step.require()).filter(), found)));
            } else if (found != null && outcome.reason() == Reason.FORBIDDEN) {
                fault.misplaced(found);
                String when = Times.describe(Math.abs(found.clock() - trigger.clock()))
                        + (step.forward() ? " later" : " earlier");
                notes.add(new Note("seen", StepWording.tooMany(step) + facts.message(found) + ", " + when));
            } else {
                notes.add(new Note(
                        "seen",
                        found == null
                                ? "none"
                                : "only " + outcome.count() + ", the nearest in " + facts.frame(found.frame())));
                NearMiss miss = NearMiss.find(facts, step, trigger, position, outcome);
                fault.missing(step, trigger, miss == null ? null : miss.mark());
                if (miss != null) {
                    notes.add(new Note(
                            "nearest",
                            facts.message(miss.mark()) + ", " + RulePhrases.list(miss.differences(), "and")));
                    relate(miss.mark(), "nearest");
                    if (absent(step, null).equals(absent)) {
                        absent = absent(step, facts.history().at(miss.mark().position()));
                    }
                }
            }
        }

        private String comparison(Filter require, MessageRef found) {
            Message witness = facts.history().at(found.position());
            Filter broken = witness == null ? require : falsePart(require, witness);
            List<String> theirs = witness == null ? List.of() : facts.facts(broken, false, witness);
            List<String> ours = facts.facts(broken, true, trigger);
            fault.falseTerms(broken, true, trigger);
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
