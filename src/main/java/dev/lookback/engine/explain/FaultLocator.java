package dev.lookback.engine.explain;

import static java.util.stream.Collectors.joining;

import dev.lookback.engine.state.MessageRef;
import dev.lookback.event.Message;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Value;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.filter.Truth;
import dev.lookback.rule.Clause;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.RulePhrases;
import dev.lookback.verdict.Finding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out which parts of the trigger a failure is about, so that a report can tell whether two invariants fail for
 * the same fault. Only the first alternative of an any-of counts, as it does for the finding's reason.
 */
final class FaultLocator {
    /** A filter that is longer than this names only the terms that are false. */
    private static final int LONGEST_FILTER = 200;

    private final FactFormatter facts;
    private final List<Set<String>> subjects = new ArrayList<>();
    private String sought = "";
    private String filter = "";
    private boolean located;

    FaultLocator(FactFormatter facts) {
        this.facts = facts;
    }

    /** The trigger breaks this filter. Call it before {@link #falseTerms}. */
    void breaks(Filter required, Message trigger) {
        if (located) {
            return;
        }
        List<String> broken = new ArrayList<>();
        List<String> kept = new ArrayList<>();
        for (Filter term : required.conjuncts()) {
            Truth truth = facts.test(term, trigger, trigger);
            if (truth == Truth.TRUE) {
                kept.add(enclosed(term));
            } else if (truth == Truth.FALSE) {
                broken.add(brokenBy(term, trigger));
            }
        }
        String whole = Stream.concat(broken.stream(), kept.stream()).collect(joining(" and "));
        filter = whole.length() <= LONGEST_FILTER ? whole : String.join(" and ", broken);
    }

    /** A term that forbids faulty elements is broken by exactly those that the trigger has. */
    private String brokenBy(Filter term, Message trigger) {
        Filter opposite = FailureClassifier.negated(term);
        if (opposite instanceof Filter.Present present
                && FormFault.kindOf(present.value()) != null
                && FormFault.kindOf(present.value()) != BuiltinField.MALFORMED) {
            return texts(present.value(), trigger).stream()
                    .distinct()
                    .map(FilterPrinter::quote)
                    .collect(joining(", ", "all " + FilterPrinter.of(present.value()) + " in {", "}"));
        }
        return enclosed(opposite);
    }

    private static String enclosed(Filter term) {
        boolean loose = term instanceof Filter.Or || term instanceof Filter.Xor;
        return loose ? "(" + FilterPrinter.of(term) + ")" : FilterPrinter.of(term);
    }

    /** Each term of a filter is false, and reads the trigger either as the message itself or as its parent. */
    void falseTerms(Filter broken, boolean ofParent, Message trigger) {
        if (!isFirst()) {
            return;
        }
        for (Filter term : broken.conjuncts()) {
            List<FormFault> faults = facts.formFaults(term, ofParent, trigger);
            faults.forEach(fault -> subjects.add(Set.of(fault.subject())));
            if (faults.isEmpty()) {
                subjects.add(names(term.refs().stream()
                        .filter(ref -> ref.ofParent() == ofParent)
                        .toList()));
            }
        }
    }

    /** Another message is where it must not be. */
    void misplaced(MessageRef other) {
        if (isFirst()) {
            subjects.add(place(other));
        }
    }

    /** A step found nothing. The fault is in the keys that a near miss differs in, or else in the near miss. */
    void missing(Clause.Step step, Message trigger, @Nullable MessageRef nearMiss) {
        if (!isFirst()) {
            return;
        }
        if (nearMiss == null) {
            MessagePattern.Selection selection = step.pattern().selection();
            sought = (step.forward() ? "followed by " : "preceded by ") + RulePhrases.literally(selection);
            return;
        }
        Message other = facts.history().at(nearMiss.position());
        for (MessagePattern.KeyTerm term : step.pattern().key()) {
            if (other != null && Collections.disjoint(texts(term.own(), other), texts(term.parent(), trigger))) {
                subjects.add(names(term.parent().refs()));
            }
        }
        if (subjects.isEmpty()) {
            subjects.add(place(nearMiss));
        }
    }

    /** The failure is about a later message of a chain, so it says nothing of the trigger. */
    void liesElsewhere() {
        located = true;
    }

    Finding.Fault build(Message trigger, long position) {
        return new Finding.Fault(
                position, List.copyOf(subjects), sought, trigger.type().name(), filter);
    }

    private boolean isFirst() {
        boolean first = !located;
        located = true;
        return first;
    }

    private List<String> texts(Expr expr, Message message) {
        return facts.values(expr, message).stream().map(Value::text).toList();
    }

    private static Set<String> place(MessageRef other) {
        return Set.of("message " + other.position());
    }

    /** One field goes by its name, its alias and its name without the protocol. Several go only by all their names. */
    private static Set<String> names(List<Expr.Ref> refs) {
        List<String> names =
                refs.stream().map(ref -> ref.field().name()).distinct().sorted().toList();
        if (names.size() != 1) {
            return names.isEmpty() ? Set.of() : Set.of(String.join(" ", names));
        }
        String name = names.get(0);
        return new TreeSet<>(List.of(name, refs.get(0).field().label(), name.substring(name.indexOf('.') + 1)));
    }
}
