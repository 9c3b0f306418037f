package dev.lookback.rule.parse;

import static java.util.Objects.requireNonNull;

import dev.lookback.filter.Expr;
import dev.lookback.filter.syntax.FilterParser;
import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.rule.Clause;
import dev.lookback.rule.Clause.Aggregate;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.WindowLimit;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a {@code <measure>}. */
final class MeasureReader {
    private static final Set<Aggregate> CAN_END = EnumSet.of(Aggregate.COUNT, Aggregate.SUM, Aggregate.DISTINCT);

    private final PatternReader patterns;
    private final FileParameters parameters;
    private final WindowReader windows;

    MeasureReader(PatternReader patterns, FileParameters parameters, WindowReader windows) {
        this.patterns = patterns;
        this.parameters = parameters;
        this.windows = windows;
    }

    Clause.Measure read(XmlElement element, ProtocolNameResolver parent) {
        element.allow("of value within at-least at-most " + PatternReader.ATTRIBUTES, "since started-by ended-by");
        List<String> kinds = Stream.of(Aggregate.values()).map(Aggregate::id).toList();
        Aggregate of = Aggregate.valueOf(parameters
                .resolve(element.required("of"), element.has("value") ? "sum" : "count")
                .oneOf(kinds, "measure")
                .toUpperCase(Locale.ROOT));
        if (!element.has("within")) {
            throw element.error(
                    "<measure> needs the attribute 'within'", "say how far back it looks, such as within=\"1s\"");
        }
        ProtocolNameResolver own = patterns.vocabulary(element, parent);
        MessagePattern pattern = firstValues(patterns.read(element, own, parent));
        Expr atLeast = limit(element, "at-least", own);
        Expr atMost = limit(element, "at-most", own);
        if (atLeast == null && atMost == null) {
            throw element.error(
                    "the measure has no limit, so it could never fail", "add at-most=\"…\", at-least=\"…\" or both");
        }
        if (isWritten(element, "at-least")
                && isWritten(element, "at-most")
                && atLeast instanceof Expr.Literal low
                && atMost instanceof Expr.Literal high
                && requireNonNull(low.number()).compareTo(requireNonNull(high.number())) > 0) {
            throw element.required("at-least")
                    .error("at-least is above at-most, so no value is within the limits", "swap them");
        }
        return new Clause.Measure(
                of,
                value(element, of, own),
                pattern,
                windows.fixed(element, "within", WindowLimit.UNBOUNDED),
                atLeast,
                atMost,
                since(element, pattern, parent),
                windows.origins(element, parent),
                endedBy(element, of, own),
                element.location());
    }

    /** A parameter may have only a stand-in for its value. */
    private static boolean isWritten(XmlElement element, String attribute) {
        return !element.string(attribute, "").startsWith("$");
    }

    private @Nullable Expr limit(XmlElement element, String attribute, ProtocolNameResolver names) {
        return element.has(attribute)
                ? WindowReader.numberOfParent(parameters.resolve(element.required(attribute), "1"), names)
                : null;
    }

    private @Nullable Expr value(XmlElement element, Aggregate of, ProtocolNameResolver names) {
        if (of == Aggregate.COUNT) {
            if (element.has("value")) {
                throw element.required("value")
                        .error(
                                "a count is of messages, and takes no value",
                                "remove it, or use of=\"distinct\" to count different values");
            }
            return null;
        }
        SourceText text = parameters.resolve(element.required("value"), "frame.number");
        Expr value = of == Aggregate.DISTINCT ? FilterParser.expression(text, names) : WindowReader.number(text, names);
        if (value.refs().stream().anyMatch(Expr.Ref::ofParent)) {
            throw text.error(
                    "'value' is read from the measured messages, so ${…} cannot stand in it",
                    "write the field without ${…}; the parent's fields go in at-least and at-most");
        }
        return value;
    }

    private @Nullable MessagePattern since(XmlElement element, MessagePattern measured, ProtocolNameResolver parent) {
        MessagePattern since = windows.child(element, "since", parent);
        if (since != null && !since.key().isEmpty()) {
            throw requireNonNull(element.child("since"))
                    .error(
                            "the <since> of a measure has no key of its own",
                            "remove its 'same' and any ${…}; it takes the key of the measure");
        }
        return since == null ? null : since.withKey(measured.key());
    }

    private @Nullable MessagePattern endedBy(XmlElement element, Aggregate of, ProtocolNameResolver measured) {
        MessagePattern endedBy = windows.child(element, "ended-by", measured);
        if (endedBy != null && !CAN_END.contains(of)) {
            throw requireNonNull(element.child("ended-by"))
                    .error(
                            "a " + of.id() + " takes no <ended-by>",
                            "use it with count, sum or distinct, or end the window with <since>");
        }
        return endedBy == null ? null : firstValues(endedBy);
    }

    /** A message counts under one key only, so the key takes the first value of each field. */
    private static MessagePattern firstValues(MessagePattern pattern) {
        return pattern.withKey(pattern.key().stream()
                .map(term -> new MessagePattern.KeyTerm(first(term.own()), first(term.parent())))
                .toList());
    }

    private static Expr first(Expr term) {
        boolean single = MessagePattern.isEnd(term)
                || (term instanceof Expr.Call call && call.function() == Expr.Function.FIRST);
        return single ? term : new Expr.Call(Expr.Function.FIRST, term);
    }
}
