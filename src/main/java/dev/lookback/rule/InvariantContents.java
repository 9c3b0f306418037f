package dev.lookback.rule;

import dev.lookback.event.value.Field;
import dev.lookback.filter.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What an invariant holds, however deep. It is collected once, since every trace asks for it. */
public final class InvariantContents {
    final List<Clause> clauses;
    final List<MessagePattern> patterns;
    final List<Field> fields;
    final Set<String> protocols = new HashSet<>();

    InvariantContents(MessagePattern when, List<Clause> guards, List<Clause> body, List<Waiver> waivers) {
        List<Clause> all = new ArrayList<>();
        collect(guards, all);
        collect(body, all);
        clauses = List.copyOf(all);
        patterns = patternsOf(when, clauses);
        fields = fieldsOf(patterns, clauses, waivers);
        for (MessagePattern pattern : patterns) {
            protocols.add(pattern.selection().protocol());
        }
    }

    private static void collect(List<Clause> clauses, List<Clause> all) {
        for (Clause clause : clauses) {
            all.add(clause);
            collect(clause.children(), all);
        }
    }

    private static List<MessagePattern> patternsOf(MessagePattern when, List<Clause> clauses) {
        List<MessagePattern> patterns = new ArrayList<>(List.of(when));
        for (Clause clause : clauses) {
            if (clause instanceof Clause.Search search) {
                patterns.add(search.pattern());
                addIfAny(search.bound(), patterns);
                addIfAny(search instanceof Clause.Measure measure ? measure.endedBy() : null, patterns);
                for (Clause.Origin origin : search.origins()) {
                    patterns.add(origin.pattern());
                }
            }
        }
        return Collections.unmodifiableList(patterns);
    }

    private static List<Field> fieldsOf(List<MessagePattern> patterns, List<Clause> clauses, List<Waiver> waivers) {
        List<Expr.Ref> refs = new ArrayList<>();
        for (MessagePattern pattern : patterns) {
            refs.addAll(pattern.refs());
        }
        for (Waiver waiver : waivers) {
            refs.addAll(waiver.pattern().refs());
        }
        List<Expr> expressions = new ArrayList<>();
        for (Clause clause : clauses) {
            if (clause instanceof Clause.Require require) {
                refs.addAll(require.filter().refs());
            } else if (clause instanceof Clause.Step step) {
                refs.addAll(
                        step.require() == null
                                ? List.of()
                                : step.require().filter().refs());
                addIfAny(step.after().count(), expressions);
                addIfAny(step.within().count(), expressions);
            } else if (clause instanceof Clause.Measure measure) {
                addIfAny(measure.value(), expressions);
                expressions.addAll(measure.limits());
            }
        }
        for (Expr expression : expressions) {
            expression.addRefsTo(refs);
        }
        Map<String, Field> byName = new LinkedHashMap<>();
        for (Expr.Ref ref : refs) {
            byName.putIfAbsent(ref.field().name(), ref.field());
        }
        return List.copyOf(byName.values());
    }

    private static <T> void addIfAny(@Nullable T item, List<T> list) {
        if (item != null) {
            list.add(item);
        }
    }
}
