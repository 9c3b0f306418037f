package dev.lookback.rule;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.filter.Filter;
import dev.lookback.verdict.Severity;
import dev.lookback.xml.XmlElement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A rule that every occurrence of some message must keep.
 *
 * @param source the clause of a standard that it comes from; may be empty
 * @param guards backward steps that must pass for a message that matches {@code when} to be an occurrence
 * @param tolerate the percentage of its decided occurrences that may fail
 * @param definition the element that it was read from
 * @param waivers the first of these that matches a failure takes it
 * @param contents what it holds, however deep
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
        List<Waiver> waivers,
        InvariantContents contents) {

    public Invariant(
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
        this(
                id,
                title,
                source,
                severity,
                when,
                guards,
                clauses,
                tolerate,
                definition,
                waivers,
                new InvariantContents(when, guards, clauses, waivers));
    }

    public Invariant withWaivers(List<Waiver> others) {
        return new Invariant(id, title, source, severity, when, guards, clauses, tolerate, definition, others);
    }

    /** Every clause, however deep, guards included. */
    public List<Clause> everyClause() {
        return contents.clauses;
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
        return contents.patterns;
    }

    /** Every field that it reads, once. */
    public List<Field> fields() {
        return contents.fields;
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
        contents.protocols.forEach(slots::wantProtocol);
    }

    /** Those of some invariants that have a pattern of a protocol. */
    public static List<Invariant> about(String protocol, List<Invariant> invariants) {
        List<Invariant> about = new ArrayList<>(invariants);
        about.removeIf(invariant -> !invariant.contents.protocols.contains(protocol));
        return about;
    }

    /** The filters of all its patterns and requirements. */
    public List<Filter> filters() {
        List<Filter> filters = new ArrayList<>();
        patterns().forEach(pattern -> filters.add(pattern.selection().where()));
        for (Clause clause : everyClause()) {
            if ((clause instanceof Clause.Step step ? step.require() : clause) instanceof Clause.Require require) {
                filters.add(require.filter());
            }
        }
        return filters;
    }
}
