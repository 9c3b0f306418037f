package dev.lookback.engine;

import static java.util.stream.Collectors.joining;

import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.event.Slots;
import dev.lookback.event.Value;
import dev.lookback.filter.Condition;
import dev.lookback.filter.Conditions;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.FilterText;
import dev.lookback.filter.Operand;
import dev.lookback.filter.Truth;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads and words the facts that explanations are made of. */
final class Evidence {
    private static final int LONGEST_VALUE = 120;
    private static final int MOST_VALUES = 6;

    private final Slots slots;
    private final History history;
    private final List<String> files;
    private final Map<Expr, Operand> operands = new HashMap<>();
    private final Map<Filter, Condition> conditions = new HashMap<>();

    Evidence(Slots slots, History history, List<String> files) {
        this.slots = slots;
        this.history = history;
        this.files = files;
    }

    History history() {
        return history;
    }

    /** The values that a message has for an expression, whether that is written of a message or of its parent. */
    List<Value> values(Expr expr, Message message) {
        return operands.computeIfAbsent(expr, e -> new Operand(e, slots))
                .read(message, message)
                .toList();
    }

    Truth test(Filter filter, Message own, Message parent) {
        return conditions
                .computeIfAbsent(filter, f -> Conditions.compile(f, slots))
                .test(own, parent);
    }

    /** "CSeq 2", or "no To-tag". */
    String has(Expr expr, Message message) {
        List<Value> values = values(expr, message);
        return values.isEmpty() ? "no " + FilterText.label(expr) : FilterText.label(expr) + " " + shown(values);
    }

    /** What a message has for each of a filter's operands that read it: the message itself, or the parent. */
    List<String> facts(Filter filter, boolean ofParent, Message message) {
        Set<String> facts = new LinkedHashSet<>();
        for (Expr operand : filter.operands()) {
            // How many values there are, or which is first, is a fact of its own; a change of case is not.
            boolean picks = operand instanceof Expr.Call call
                    && call.function() != Expr.Builtins.LOWER
                    && call.function() != Expr.Builtins.UPPER;
            for (Expr part : picks ? List.of(operand) : List.<Expr>copyOf(operand.refs())) {
                if (!part.refs().isEmpty() && part.refs().stream().allMatch(ref -> ref.ofParent() == ofParent)) {
                    facts.add(has(part, message));
                }
            }
        }
        return List.copyOf(facts);
    }

    static String shown(List<Value> values) {
        String shown = values.stream().limit(MOST_VALUES).map(Evidence::shown).collect(joining(", "));
        return values.size() == 1 ? shown : "{" + shown + (values.size() > MOST_VALUES ? ", …}" : "}");
    }

    private static String shown(Value value) {
        String text =
                value.text().length() > LONGEST_VALUE ? value.text().substring(0, LONGEST_VALUE) + "…" : value.text();
        return text.isEmpty() || text.contains(" ") ? "\"" + text + "\"" : text;
    }

    /** "frame 5", with its file if the trace has several. */
    String frame(Frame frame) {
        return "frame " + frame.number() + (files.size() > 1 ? " of " + files.get(frame.file()) : "");
    }

    /** "frame 5, 200 OK", or just the frame if the message is no longer kept. */
    String message(Mark mark) {
        Message message = history.at(mark.position());
        return frame(mark.frame())
                + (message == null ? "" : ", " + message.type().label());
    }

    /** "the INVITE in frame 5". */
    String the(Mark mark) {
        Message message = history.at(mark.position());
        return (message == null ? "" : "the " + message.type().label() + " in ") + frame(mark.frame());
    }
}
