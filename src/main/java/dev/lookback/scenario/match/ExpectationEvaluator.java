package dev.lookback.scenario.match;

import dev.lookback.event.Message;
import dev.lookback.event.value.Field;
import dev.lookback.event.value.FieldSlots;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.filter.Truth;
import dev.lookback.filter.eval.CompiledExpr;
import dev.lookback.filter.eval.Condition;
import dev.lookback.filter.eval.FilterCompiler;
import dev.lookback.rule.MessagePattern;
import dev.lookback.scenario.ScenarioItem;
import dev.lookback.verdict.ScenarioResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies a scenario's filters and expressions to messages, compiling each once. */
final class ExpectationEvaluator {
    private final FieldSlots slots;
    private final IdentityHashMap<Filter, Condition> conditions = new IdentityHashMap<>();
    private final Map<String, CompiledExpr> fields = new HashMap<>();
    private final Map<Expr, CompiledExpr> operands = new HashMap<>();

    ExpectationEvaluator(FieldSlots slots) {
        this.slots = slots;
    }

    Truth test(Filter filter, Message own, Message parent) {
        return conditions
                .computeIfAbsent(filter, f -> FilterCompiler.compile(f, slots))
                .test(own, parent);
    }

    ValueList read(Expr expr, Message message) {
        CompiledExpr operand = expr instanceof Expr.Ref ref
                ? fields.computeIfAbsent(ref.field().name(), name -> new CompiledExpr(expr, slots))
                : operands.computeIfAbsent(expr, same -> new CompiledExpr(expr, slots));
        return operand.read(message, message);
    }

    List<String> texts(Expr expr, Message message) {
        ValueList values = read(expr, message);
        List<String> texts = new ArrayList<>(values.count());
        for (int i = 0; i < values.count(); i++) {
            texts.add(values.string(i));
        }
        return texts;
    }

    List<String> texts(Field field, Message message) {
        return texts(new Expr.Ref(field, false), message);
    }

    /** Whether a message is as a pattern says, its key aside. */
    Truth selects(MessagePattern pattern, Message message) {
        MessagePattern.Selection selection = pattern.selection();
        return selection.admits(message.type()) && selection.isBetweenItsNodes(message)
                ? test(selection.where(), message, message)
                : Truth.FALSE;
    }

    /** Whether it has the key of its cause. Where the cause was not seen, any key will do. */
    boolean sharesKey(MessagePattern pattern, Message message, @Nullable Message cause) {
        return cause == null
                || pattern.key().isEmpty()
                || pattern.key().stream()
                        .noneMatch(
                                term -> Collections.disjoint(texts(term.own(), message), texts(term.parent(), cause)));
    }

    /** The fields whose values are not the listed ones. Correlations that have no value yet get one in {@code trial}. */
    List<ScenarioResult.Difference> differences(
            ScenarioItem.Expect expect, Message message, @Nullable Message cause, CorrelationValues trial) {
        List<ScenarioResult.Difference> differences = new ArrayList<>(0);
        for (ScenarioItem.Wanted wanted : expect.values()) {
            List<String> actual = texts(wanted.field(), message);
            List<String> expected = new ArrayList<>();
            for (ScenarioItem.Term term : wanted.terms()) {
                if (term.isCorrelation() && expected.size() < actual.size()) {
                    trial.bind(term.text(), actual.get(expected.size()));
                }
                expected.add(
                        term.isCorrelation()
                                ? Objects.requireNonNullElse(trial.get(term.text()), "any value")
                                : term.text());
            }
            if (!expected.equals(actual)) {
                differences.add(new ScenarioResult.Difference(wanted.field().label(), shown(expected), shown(actual)));
            }
        }
        if (expect.require().equals(Filter.any())) {
            return differences;
        }
        boolean decidable = cause != null || expect.require().refs().stream().noneMatch(Expr.Ref::ofParent);
        if (decidable && test(expect.require(), message, cause == null ? message : cause) != Truth.TRUE) {
            differences.add(new ScenarioResult.Difference(FilterPrinter.of(expect.require()), "true", "false"));
        }
        return differences;
    }

    private static String shown(List<String> values) {
        return values.isEmpty() ? "(absent)" : String.join(", ", values);
    }
}
