package dev.lookback.verify;

import dev.lookback.event.Message;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.Truth;
import dev.lookback.input.json.InMemoryTrace;
import dev.lookback.input.json.MessageLine;
import dev.lookback.rule.Clause;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.RuleSettings;
import dev.lookback.rule.match.PatternCompiler;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Patterns and filters applied to the finitely many messages of a model. */
final class ModelMessageMatcher {
    private final FieldSlots slots = new FieldSlots();
    private final PatternCompiler patterns = new PatternCompiler(slots);
    private final List<Message> messages = new ArrayList<>();

    /** Makes the lines into messages exactly as a trace of them would be, with every field that they or the rules have. */
    ModelMessageMatcher(List<MessageLine> lines, Collection<Field> fields, RuleSettings settings) {
        fields.forEach(slots::want);
        InMemoryTrace.feed(
                lines,
                slots,
                messages::add,
                settings.catalog(),
                settings.network().topology());
    }

    int size() {
        return messages.size();
    }

    boolean selects(MessagePattern pattern, int number) {
        return patterns.pattern(pattern).selects(messages.get(number)) == Truth.TRUE;
    }

    boolean holds(Filter filter, int own, int parent) {
        return patterns.condition(filter).test(messages.get(own), messages.get(parent)) == Truth.TRUE;
    }

    /** A message's values for each of some expressions. */
    List<List<String>> values(List<? extends Expr> expressions, int number) {
        return expressions.stream()
                .map(expr -> patterns.texts(expr, messages.get(number)))
                .toList();
    }

    boolean hasKey(MessagePattern pattern, int parent) {
        return values(pattern.parentKey(), parent).stream().noneMatch(List::isEmpty);
    }

    boolean sharesKey(MessagePattern pattern, int own, int parent) {
        return patterns.pattern(pattern).sharesKey(messages.get(own), messages.get(parent)) == Truth.TRUE;
    }

    /** Whether a message gives a number for each end of a step's window that is computed. */
    boolean hasWindow(Clause.Step step, int parent) {
        return Stream.concat(
                        Stream.ofNullable(step.after().count()),
                        Stream.ofNullable(step.within().count()))
                .map(units -> patterns.values(units, messages.get(parent)))
                .allMatch(values -> values.count() > 0 && values.decimal(0) != null);
    }
}
