package dev.lookback.rule;

import dev.lookback.event.value.Field;
import dev.lookback.filter.Expr;
import dev.lookback.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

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
    private Stream<Clause> everyClause() {
        return Stream.concat(guards.stream(), clauses.stream()).flatMap(Invariant::withInner);
    }

    private static Stream<Clause> withInner(Clause clause) {
        List<Clause> inner = clause instanceof Clause.Group group
                ? group.clauses()
                : clause instanceof Clause.Step step ? step.nested() : List.of();
        return Stream.concat(Stream.of(clause), inner.stream().flatMap(Invariant::withInner));
    }

    /** Every step, however deep, guards included. */
    public List<Clause.Step> steps() {
        return everyClause()
                .filter(Clause.Step.class::isInstance)
                .map(Clause.Step.class::cast)
                .toList();
    }

    /** Every field that it reads. */
    public List<Field> fields() {
        List<Expr.Ref> refs = new ArrayList<>(when.refs().toList());
        everyClause().forEach(clause -> {
            Clause.Require require = clause instanceof Clause.Step step
                    ? step.require()
                    : clause instanceof Clause.Require own ? own : null;
            refs.addAll(require == null ? List.of() : require.filter().refs());
        });
        for (Clause.Step step : steps()) {
            Stream.concat(
                            Stream.of(step.pattern(), step.bound()),
                            step.origins().stream().map(Clause.Origin::pattern))
                    .filter(Objects::nonNull)
                    .flatMap(MessagePattern::refs)
                    .forEach(refs::add);
        }
        return refs.stream().map(Expr.Ref::field).distinct().toList();
    }
}
