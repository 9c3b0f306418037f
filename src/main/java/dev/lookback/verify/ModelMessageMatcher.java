package dev.lookback.verify;

import dev.lookback.event.Message;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.Value;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.CompiledExpr;
import dev.lookback.filter.eval.Condition;
import dev.lookback.filter.eval.FilterCompiler;
import dev.lookback.input.json.InMemoryTrace;
import dev.lookback.input.json.MessageLine;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.RuleSettings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Patterns and filters applied to the finitely many messages of a model. */
final class ModelMessageMatcher {
    private final FieldSlots slots = new FieldSlots();
    private final Map<Filter, Condition> conditions = new HashMap<>();
    private final Map<Expr, CompiledExpr> operands = new HashMap<>();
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
        MessagePattern.Selection selection = pattern.selection();
        Message message = messages.get(number);
        return selection.admits(message.type())
                && selection.isBetweenItsNodes(message)
                && holds(selection.where(), number, number);
    }

    boolean holds(Filter filter, int own, int parent) {
        Condition condition = conditions.computeIfAbsent(filter, f -> FilterCompiler.compile(f, slots));
        return condition.test(messages.get(own), messages.get(parent)) == Truth.TRUE;
    }

    /** A message's values for each of some expressions. */
    List<List<String>> values(List<? extends Expr> expressions, int number) {
        Message message = messages.get(number);
        return expressions.stream()
                .map(expr -> operands.computeIfAbsent(expr, e -> new CompiledExpr(e, slots))
                        .read(message, message)
                        .toList())
                .map(values -> values.stream().map(Value::text).toList())
                .toList();
    }

    boolean hasKey(MessagePattern pattern, int parent) {
        return values(pattern.parentKey(), parent).stream().noneMatch(List::isEmpty);
    }

    boolean sharesKey(MessagePattern pattern, int own, int parent) {
        List<List<String>> ours = values(pattern.ownKey(), own);
        List<List<String>> theirs = values(pattern.parentKey(), parent);
        return IntStream.range(0, ours.size())
                .noneMatch(term -> Collections.disjoint(ours.get(term), theirs.get(term)));
    }
}
