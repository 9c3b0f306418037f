package dev.lookback.rule;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.filter.Expr;
import dev.lookback.verdict.Severity;
import dev.lookback.xml.XmlElement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A rule that every occurrence of some message must keep.
 *
 * @param source the clause of a standard that it comes from; may be empty
 * @param guards backward steps that must pass for a message that matches {@code when} to be an occurrence
 * @param tolerate the percentage of its decided occurrences that may fail
 * @param definition the element that it was read from
 * @param waivers the first of these that matches a failure takes it
 */
public record Invariant(
        String id,
        String title,
        String source,
        Severity severity,
        MessagePattern when,
        List<Clause> guards,
        List<Clause> clauses,
        BigDecimal tolerate,
        XmlElement definition,
        List<Waiver> waivers) {

    public Invariant withWaivers(List<Waiver> others) {
        return new Invariant(id, title, source, severity, when, guards, clauses, tolerate, definition, others);
    }

    /** Every clause, however deep, guards included. */
    public List<Clause> everyClause() {
        List<Clause> all = new ArrayList<>();
        collect(guards, all);
        collect(clauses, all);
        return all;
    }

    private static void collect(List<Clause> clauses, List<Clause> all) {
        for (Clause clause : clauses) {
            all.add(clause);
            collect(clause.children(), all);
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
        List<@Nullable MessagePattern> patterns = new ArrayList<>(List.of(when));
        for (Clause clause : everyClause()) {
            if (clause instanceof Clause.Search search) {
                patterns.add(search.pattern());
                patterns.add(search.bound());
                patterns.add(search instanceof Clause.Measure measure ? measure.endedBy() : null);
                search.origins().forEach(origin -> patterns.add(origin.pattern()));
            }
        }
        return patterns.stream().filter(Objects::nonNull).toList();
    }

    /** Every field that it reads. */
    public List<Field> fields() {
        List<Expr.Ref> refs = new ArrayList<>();
        patterns().forEach(pattern -> refs.addAll(pattern.refs()));
        for (Waiver waiver : waivers) {
            refs.addAll(waiver.pattern().refs());
        }
        List<@Nullable Expr> expressions = new ArrayList<>();
        for (Clause clause : everyClause()) {
            if (clause instanceof Clause.Require require) {
                refs.addAll(require.filter().refs());
            } else if (clause instanceof Clause.Step step) {
                refs.addAll(
                        step.require() == null
                                ? List.of()
                                : step.require().filter().refs());
                Collections.addAll(
                        expressions, step.after().count(), step.within().count());
            } else if (clause instanceof Clause.Measure measure) {
                Collections.addAll(expressions, measure.value(), measure.atLeast(), measure.atMost());
            }
        }
        expressions.forEach(expr -> refs.addAll(expr == null ? List.of() : expr.refs()));
        return refs.stream().map(Expr.Ref::field).toList();
    }

    /** Asks for the fields that it reads or that explain them, and for the messages of its protocols. */
    public void wantFields(FieldSlots slots) {
        for (Field field : fields()) {
            slots.want(field);
            BuiltinField builtin = BuiltinField.named(field.name());
            if (builtin != null && builtin.why() != null) {
                slots.want(builtin.why().field());
            }
        }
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
