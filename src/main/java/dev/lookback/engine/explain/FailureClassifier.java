package dev.lookback.engine.explain;

import dev.lookback.engine.state.ClauseOutcome;
import dev.lookback.event.Message;
import dev.lookback.filter.Filter;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.filter.Truth;
import dev.lookback.rule.Clause;
import dev.lookback.rule.RulePhrases;
import dev.lookback.verdict.Reason;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Tells cheaply which failures of an invariant have the same cause, without putting them into words. */
final class FailureClassifier {
    private final FactFormatter facts;
    /** Hashing a clause by its content would be slow. */
    private final IdentityHashMap<Clause, KnownClause> clauses = new IdentityHashMap<>();

    /** The terms are those of its {@code require}, if it has one. */
    private record KnownClause(int number, List<Term> terms) {}

    private record Term(Filter filter, boolean readsFormFaults) {}

    FailureClassifier(FactFormatter facts) {
        this.facts = facts;
    }

    /**
     * A text that is equal for failures of the same clauses and the same terms in them, for the same faults of form.
     * If something was to follow the trigger, the trigger's type counts too, as it says which procedure broke down.
     */
    String cause(Message trigger, ClauseOutcome outcome) {
        StringBuilder cause = new StringBuilder();
        append(trigger, outcome, cause);
        return cause.toString();
    }

    private void append(Message trigger, ClauseOutcome outcome, StringBuilder cause) {
        for (ClauseOutcome part = outcome; part != null; part = part.alternative()) {
            Clause clause = part.clause();
            if (clause == null) {
                continue;
            }
            KnownClause known = clauses.computeIfAbsent(clause, this::study);
            cause.append('|')
                    .append(known.number())
                    .append(':')
                    .append(part.reason().name());
            if (clause.looksForward()) {
                cause.append(trigger.type().label());
            }
            if (part.detail() instanceof ClauseOutcome.Then then) {
                append(then.trigger(), then.outcome(), cause);
            } else if (part.reason() == Reason.REQUIRE) {
                Message own = part.found() == null
                        ? trigger
                        : facts.history().at(part.found().position());
                if (own != null) {
                    appendFalseTerms(known.terms(), own, trigger, cause);
                }
            }
        }
    }

    private void appendFalseTerms(List<Term> terms, Message own, Message trigger, StringBuilder cause) {
        for (Term term : terms) {
            boolean isFalse = facts.test(term.filter(), own, trigger) == Truth.FALSE;
            cause.append(isFalse ? '-' : '+');
            if (isFalse && term.readsFormFaults()) {
                for (FormFault fault : facts.formFaults(term.filter(), false, own)) {
                    cause.append(fault.path());
                    // Complaints that differ only in a length or a value are the same complaint.
                    fault.why().chars().filter(c -> c < '0' || c > '9').forEach(cause::appendCodePoint);
                }
            }
        }
    }

    /** Whether a failure is that of a step which looks for a later message. */
    static boolean looksForward(ClauseOutcome outcome) {
        for (ClauseOutcome part = outcome; part != null; part = part.alternative()) {
            if (part.clause() != null && part.clause().looksForward()) {
                return true;
            }
        }
        return false;
    }

    /** A cause in words that stay the same from one run to the next, so they hold no value of the trace. */
    List<String> why(Message trigger, ClauseOutcome outcome) {
        Set<String> why = new LinkedHashSet<>();
        for (ClauseOutcome part = outcome; part != null; part = part.alternative()) {
            Clause clause = part.clause();
            if (part.detail() instanceof ClauseOutcome.Then then) {
                why.addAll(why(then.trigger(), then.outcome()));
            } else if (clause != null && part.reason() == Reason.REQUIRE) {
                Message own = part.found() == null
                        ? trigger
                        : facts.history().at(part.found().position());
                for (Term term : clauses.computeIfAbsent(clause, this::study).terms()) {
                    if (own != null && facts.test(term.filter(), own, trigger) == Truth.FALSE) {
                        why.addAll(broken(term.filter(), own));
                    }
                }
            } else if (clause instanceof Clause.Search search) {
                why.add(part.reason().id() + ": " + RulePhrases.message(search.pattern()));
            }
        }
        return List.copyOf(why);
    }

    private List<String> broken(Filter term, Message own) {
        List<FormFault> faults = facts.formFaults(term, false, own);
        if (!faults.isEmpty()) {
            return faults.stream()
                    .map(fault -> fault.why().isEmpty()
                            ? fault.sentence()
                            : fault.sentence().replaceAll("\\b\\d\\w*", "N"))
                    .toList();
        }
        return List.of(
                term instanceof Filter.Present present
                        ? "no " + FactFormatter.label(present.value())
                        : FilterPrinter.of(negated(term)));
    }

    static Filter negated(Filter term) {
        return term instanceof Filter.Not not ? not.term() : new Filter.Not(term);
    }

    private KnownClause study(Clause clause) {
        Clause.Require require =
                clause instanceof Clause.Step step ? step.require() : clause instanceof Clause.Require own ? own : null;
        List<Filter> terms = require == null ? List.of() : require.filter().conjuncts();
        return new KnownClause(
                clauses.size(),
                terms.stream()
                        .map(term ->
                                new Term(term, term.refs().stream().anyMatch(ref -> FormFault.kindOf(ref) != null)))
                        .toList());
    }
}
