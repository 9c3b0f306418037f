package dev.lookback.engine.explain;

import dev.lookback.engine.state.MessageRef;
import dev.lookback.event.Message;
import dev.lookback.event.value.Value;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.rule.Clause;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.RulePhrases;
import dev.lookback.verdict.Finding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Works out which parts of the trigger a failure is about, so that a report can tell whether two invariants fail for
 * the same fault. Only the first alternative of an any-of counts, as it does for the finding's reason.
 */
final class FaultLocator {
    private final FactFormatter facts;
    private final List<Set<String>> subjects = new ArrayList<>();
    private String sought = "";
    private boolean located;

    FaultLocator(FactFormatter facts) {
        this.facts = facts;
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

    Finding.Fault build(long position) {
        return new Finding.Fault(position, List.copyOf(subjects), sought);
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
