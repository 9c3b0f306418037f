package dev.lookback.engine.explain;

import static java.util.stream.Collectors.joining;

import dev.lookback.engine.state.MessageRef;
import dev.lookback.event.Frame;
import dev.lookback.event.Message;
import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Value;
import dev.lookback.event.value.ValueList;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.filter.Truth;
import dev.lookback.rule.RulePhrases;
import dev.lookback.rule.WindowLimit;
import dev.lookback.rule.match.PatternCompiler;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts the values of messages, and references to frames, into words. */
final class FactFormatter {
    private static final int MAX_VALUE_LENGTH = 120;
    private static final int MAX_VALUES = 6;

    private final PatternCompiler patterns;
    private final RecentMessages history;
    private final List<String> files;

    FactFormatter(PatternCompiler patterns, RecentMessages history, List<String> files) {
        this.patterns = patterns;
        this.history = history;
        this.files = files;
    }

    RecentMessages history() {
        return history;
    }

    /** The values that a message has for an expression, whether that is written of a message or of its parent. */
    List<Value> values(Expr expr, Message message) {
        return patterns.values(expr, message).toList();
    }

    Truth test(Filter filter, Message own, Message parent) {
        return patterns.condition(filter).test(own, parent);
    }

    /** "CSeq 2", or "no To-tag". */
    String has(Expr expr, Message message) {
        BuiltinField kind = FormFault.kindOf(expr);
        if (kind != null) {
            List<FormFault> faults = FormFault.of(kind, message, patterns);
            return faults.isEmpty()
                    ? FormFault.none(kind)
                    : few(faults.stream().map(FormFault::afterHas).toList(), ", ");
        }
        return ValueWording.fact(expr, values(expr, message));
    }

    /** The name of a value, in words if it is a port. */
    static String label(Expr expr) {
        String label = FilterPrinter.label(expr);
        return label.equals(BuiltinField.SPORT.field().name())
                ? "source port"
                : label.equals(BuiltinField.DPORT.field().name()) ? "destination port" : label;
    }

    /** The faults of form that a filter reads and a message has. Each invalid element comes once. */
    List<FormFault> formFaults(Filter filter, boolean ofParent, Message message) {
        Map<List<String>, FormFault> faults = new LinkedHashMap<>();
        for (Expr.Ref ref : filter.refs()) {
            BuiltinField kind = ref.ofParent() == ofParent ? FormFault.kindOf(ref) : null;
            if (kind != null) {
                FormFault.of(kind, message, patterns)
                        .forEach(fault ->
                                faults.putIfAbsent(List.of(fault.path().replace(":0", ""), fault.why()), fault));
            }
        }
        return List.copyOf(faults.values());
    }

    /** What is wrong with a message for which all the terms of a filter are false. */
    String wrong(Filter broken, Message message) {
        Set<String> sentences = new LinkedHashSet<>();
        Set<String> values = new LinkedHashSet<>();
        for (Filter term : broken.conjuncts()) {
            List<FormFault> faults = formFaults(term, false, message);
            faults.forEach(fault -> sentences.add(fault.sentence()));
            values.addAll(faults.isEmpty() ? facts(term, false, message) : List.of());
        }
        if (!values.isEmpty()) {
            sentences.add(RulePhrases.list(List.copyOf(values), "and"));
        }
        return few(List.copyOf(sentences), "; ");
    }

    private static String few(List<String> parts, String separator) {
        return String.join(separator, parts.subList(0, Math.min(parts.size(), MAX_VALUES)))
                + (parts.size() > MAX_VALUES ? separator + "and " + (parts.size() - MAX_VALUES) + " more" : "");
    }

    /** What a message has for each of a filter's operands that read it: the message itself, or the parent. */
    List<String> facts(Filter filter, boolean ofParent, Message message) {
        List<Expr> parts = filter.conjuncts().stream()
                .flatMap(term -> tellingParts(term, ofParent, message))
                .toList();
        return parts.stream()
                .filter(part -> !countsShownValues(part, parts, message))
                .map(part -> has(part, message))
                .distinct()
                .toList();
    }

    private Stream<Expr> tellingParts(Filter term, boolean ofParent, Message message) {
        List<Expr> parts = term.operands().stream()
                .flatMap(operand -> shownParts(operand).stream())
                .filter(part ->
                        !part.refs().isEmpty() && part.refs().stream().allMatch(ref -> ref.ofParent() == ofParent))
                .toList();
        // Among alternatives, that there is one of something tells only which case applies. The values tell what is
        // wrong.
        boolean valuesTell = term instanceof Filter.Or
                && parts.stream()
                        .anyMatch(
                                part -> !isCount(part) && !values(part, message).isEmpty());
        return parts.stream()
                .filter(part -> !(valuesTell
                        && isCount(part)
                        && shown(values(part, message)).equals("1")));
    }

    private boolean countsShownValues(Expr part, List<Expr> shown, Message message) {
        return isCount(part)
                && shown.containsAll(part.operands())
                && values(part.operands().get(0), message).size() <= MAX_VALUES;
    }

    private static boolean isCount(Expr expr) {
        return expr instanceof Expr.Call call && call.function() == Expr.Function.COUNT;
    }

    /** A count or a first value is a fact of its own. What another function made is shown after the fields it came from. */
    private static List<Expr> shownParts(Expr operand) {
        List<Expr> fields = List.copyOf(operand.refs());
        if (!(operand instanceof Expr.Call call)) {
            return fields;
        }
        List<Expr> both = Stream.concat(fields.stream(), Stream.of(operand)).toList();
        return switch (call.function()) {
            case LOWER, UPPER, REVERSE, JOIN -> fields;
            case NTH, SUM, EXTRACT, NUMBER, REPEATED -> both;
            default -> fields.size() > 1 ? both : List.of(operand);
        };
    }

    static String shown(List<Value> values) {
        String shown =
                values.stream().limit(MAX_VALUES).map(FactFormatter::shown).collect(joining(", "));
        return values.size() == 1 ? shown : "{" + shown + (values.size() > MAX_VALUES ? ", …}" : "}");
    }

    private static String shown(Value value) {
        String text = value.text().length() > MAX_VALUE_LENGTH
                ? value.text().substring(0, MAX_VALUE_LENGTH) + "…"
                : value.text();
        return text.isEmpty() || text.contains(" ") ? "\"" + text + "\"" : text;
    }

    /** "frame 5", with its file if the trace has several. */
    String frame(Frame frame) {
        return "frame " + frame.number() + (files.size() > 1 ? " of " + files.get(frame.file()) : "");
    }

    /** "frame 5, 200 OK", or just the frame if the message is no longer kept. */
    String message(MessageRef mark) {
        Message message = history.at(mark.position());
        return frame(mark.frame())
                + (message == null ? "" : ", " + message.type().label());
    }

    /** "the INVITE in frame 5". */
    String the(MessageRef mark) {
        Message message = history.at(mark.position());
        return (message == null ? "" : "the " + message.type().label() + " in ") + frame(mark.frame());
    }

    /** An end of a window for this parent, in nanoseconds; {@code otherwise} if the parent has no value for it. */
    long distance(WindowLimit limit, Message parent, long otherwise) {
        BigDecimal units = limit.count() == null ? null : number(limit.count(), parent);
        return limit.count() == null ? limit.nanos() : units == null ? otherwise : Math.max(0, limit.times(units));
    }

    /** The first value of an expression, if it is a number. */
    @Nullable
    BigDecimal number(Expr expr, Message message) {
        ValueList values = patterns.values(expr, message);
        return values.count() == 0 ? null : values.decimal(0);
    }

    /** " (it has Expires 60)", for a number that the parent gives; nothing for a constant. */
    String origin(@Nullable Expr expr, Message parent) {
        List<String> has = expr == null
                ? List.of()
                : expr.refs().stream().map(ref -> has(ref, parent)).distinct().toList();
        return has.isEmpty() ? "" : " (it has " + RulePhrases.list(has, "and") + ")";
    }
}
