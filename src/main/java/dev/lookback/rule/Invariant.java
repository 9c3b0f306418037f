package dev.lookback.rule;

import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.filter.Expr;
import dev.lookback.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A rule that every occurrence of some message must keep.
 *
 * @param source the clause of a standard that it comes from; may be empty
 * @param guards backward steps that must pass for a message that matches {@code when} to be an occurrence
 * @param definition the element that it was read from
 */
public record Invariant(
        String id,
        String title,
        String source,
        MessagePattern when,
        List<Clause> guards,
        List<Clause> clauses,
        XmlElement definition) {

    /** Every clause, however deep, guards included. */
    private List<Clause> everyClause() {
        List<Clause> all = new ArrayList<>();
        collect(guards, all);
        collect(clauses, all);
        return all;
    }

    private static void collect(List<Clause> clauses, List<Clause> all) {
        for (Clause clause : clauses) {
            all.add(clause);
            collect(
                    clause instanceof Clause.Group group
                            ? group.clauses()
                            : clause instanceof Clause.Step step ? step.nested() : List.of(),
                    all);
        }
    }

    /** Every step, however deep, guards included. */
    public List<Clause.Step> steps() {
        List<Clause.Step> steps = new ArrayList<>();
        for (Clause clause : everyClause()) {
            if (clause instanceof Clause.Step step) {
                steps.add(step);
            }
        }
        return steps;
    }

    /** Every pattern, that of the trigger first. */
    public List<MessagePattern> patterns() {
        List<MessagePattern> patterns = new ArrayList<>(List.of(when));
        for (Clause.Step step : steps()) {
            patterns.add(step.pattern());
            patterns.addAll(step.bound() == null ? List.of() : List.of(step.bound()));
            step.origins().forEach(origin -> patterns.add(origin.pattern()));
        }
        return patterns;
    }

    /** Every field that it reads. */
    public List<Field> fields() {
        List<Expr.Ref> refs = new ArrayList<>();
        patterns().forEach(pattern -> refs.addAll(pattern.refs()));
        for (Clause clause : everyClause()) {
            Clause.Require require = clause instanceof Clause.Step step
                    ? step.require()
                    : clause instanceof Clause.Require own ? own : null;
            refs.addAll(require == null ? List.of() : require.filter().refs());
        }
        return refs.stream().map(Expr.Ref::field).toList();
    }

    /** Asks for the fields that it reads, and for the messages of its protocols. */
    public void wantFields(FieldSlots slots) {
        fields().forEach(slots::want);
        protocols().forEach(slots::wantProtocol);
    }

    /** Those of some invariants that have a pattern of a protocol. */
    public static List<Invariant> about(String protocol, List<Invariant> invariants) {
        List<Invariant> about = new ArrayList<>(invariants);
        about.removeIf(invariant -> !invariant.protocols().contains(protocol));
        return about;
    }

    private Set<String> protocols() {
        Set<String> protocols = new HashSet<>();
        patterns().forEach(pattern -> protocols.add(pattern.selection().protocol()));
        return protocols;
    }
}
