package dev.lookback.rule.parse;

import dev.lookback.event.value.Field;
import dev.lookback.filter.Expr;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.filter.syntax.FilterParser;
import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.rule.Clause;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.WindowLimit;
import dev.lookback.support.Times;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what steps and measures have in common: the ends of a window, and numbers that the parent gives. */
final class WindowReader {
    /** An expression, and then a unit. */
    private static final Pattern COMPUTED = Pattern.compile("(?s)(.*[)}\\s])([a-z]+)");

    /** Such as 5s, 10 kB, 1e3 or 1,000, which a filter would take for a field or for two terms. */
    private static final Pattern NUMBER_WITH_SUFFIX =
            Pattern.compile("(?!0[xXbB]\\w)[\\d.]+(,[\\d,.]+|[eE]\\d+| ?[a-zA-Z%]+)");

    private final PatternReader patterns;
    private final FileParameters parameters;

    WindowReader(PatternReader patterns, FileParameters parameters) {
        this.patterns = patterns;
        this.parameters = parameters;
    }

    /** An end of the window of anything but a forward step. */
    WindowLimit fixed(XmlElement element, String attribute, WindowLimit otherwise) {
        SourceText written = element.attribute(attribute);
        if (written == null) {
            return otherwise;
        }
        SourceText text = parameters.resolve(written, attribute.equals("after") ? "0s" : "1h");
        if (text.value().contains("${")) {
            throw text.error(
                    "only a forward step can take its window from the parent",
                    "give a fixed time; to test a lifetime that an earlier message gave, add <require>${msg.time} - msg.time le FIELD</require> to a step");
        }
        if (text.value().contains("$")) {
            throw text.error(
                    "a parameter can only stand for the whole time",
                    "put the unit into its value, as in " + attribute
                            + "=\"$name\" with default=\"5s\"; a field of the parent is written ${Expires} s");
        }
        return new WindowLimit(text.duration(), null);
    }

    /** An end of the window of a forward step. */
    WindowLimit fixedOrComputed(
            XmlElement element, String attribute, WindowLimit otherwise, ProtocolNameResolver names) {
        SourceText written = element.attribute(attribute);
        SourceText text =
                written == null ? null : parameters.resolve(written, "1s").stripped();
        if (text == null || !text.value().contains("${")) {
            return fixed(element, attribute, otherwise);
        }
        Matcher parts = COMPUTED.matcher(text.value());
        long unit = parts.matches() ? Times.duration("1" + parts.group(2)) : -1;
        if (unit < 0) {
            throw text.error(
                    "'" + text.value() + "' has no unit of time at its end",
                    "write one of us, ms, s, m or min, h, d after the whole expression, as in ${Expires} s or (${Expires} + 5) s");
        }
        return new WindowLimit(unit, numberOfParent(text.part(0, parts.end(1)), names));
    }

    /** Parses a number or an expression over {@code ${…}}, and rewrites it to read the parent as the message itself. */
    static Expr numberOfParent(SourceText text, ProtocolNameResolver names) {
        Expr expr = number(text, names);
        for (Expr.Ref ref : expr.refs()) {
            if (!ref.ofParent()) {
                throw text.error(
                        "only the fields of the parent can stand here",
                        "write ${" + ref.field().label() + "}, or a plain number");
            }
        }
        return expr.onOwn();
    }

    /** Parses an expression whose values must be numbers. */
    static Expr number(SourceText text, ProtocolNameResolver names) {
        String written = text.value().strip();
        if (NUMBER_WITH_SUFFIX.matcher(written).matches()) {
            throw text.error(
                    "'" + written + "' is not a number", "write plain digits with no unit, such as 1000 or 2.5");
        }
        Expr expr = FilterParser.expression(text, names);
        boolean numeric = expr instanceof Expr.Literal literal
                ? literal.number() != null
                : expr.type() == Field.Type.NUMBER || expr.type() == Field.Type.UNDECLARED;
        if (!numeric) {
            throw text.error(
                    FilterPrinter.of(expr) + " is not a number",
                    expr instanceof Expr.Literal
                            ? "write digits, such as 10"
                            : "if its text starts with one, write number("
                                    + text.value().strip() + ")");
        }
        return expr;
    }

    List<Clause.Origin> origins(XmlElement search, ProtocolNameResolver parent) {
        return ProblemCollector.readEach(search.children("started-by"), origin -> {
            origin.allow(PatternReader.ATTRIBUTES + " within", "");
            return new Clause.Origin(
                    patterns.read(origin, patterns.vocabulary(origin, parent), parent),
                    fixed(origin.has("within") ? origin : search, "within", WindowLimit.UNBOUNDED)
                            .nanos());
        });
    }

    /** The pattern of a child such as {@code <since>}, if there is one. */
    @Nullable
    MessagePattern child(XmlElement search, String name, ProtocolNameResolver parent) {
        XmlElement child = search.child(name);
        if (child == null) {
            return null;
        }
        child.allow(PatternReader.ATTRIBUTES, "");
        return patterns.read(child, patterns.vocabulary(child, parent), parent);
    }
}
