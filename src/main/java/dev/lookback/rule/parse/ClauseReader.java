package dev.lookback.rule.parse;

import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.rule.Clause;
import dev.lookback.rule.MessagePattern;
import dev.lookback.support.Times;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads steps, groups and requirements. */
final class ClauseReader {
    static final String BACKWARD = "preceded-by not-preceded-by any-of all-of";
    static final String ALL = BACKWARD + " followed-by not-followed-by require";

    private static final int MAX_COUNT = 100_000;

    private final PatternReader patterns;
    private final FileParameters parameters;

    ClauseReader(PatternReader patterns, FileParameters parameters) {
        this.patterns = patterns;
        this.parameters = parameters;
    }

    /** Reads the children that have one of the {@code allowed} names, as clauses about {@code parent}. */
    List<Clause> children(XmlElement element, String allowed, ProtocolNameResolver parent) {
        List<String> names = List.of(allowed.split(" ", -1));
        return ProblemCollector.readEach(
                element.children().stream()
                        .filter(child -> names.contains(child.name()))
                        .toList(),
                child -> clause(child, allowed, parent));
    }

    private Clause clause(XmlElement element, String allowed, ProtocolNameResolver parent) {
        if (element.name().equals("require")) {
            Clause.Require require = require(element, parent);
            PatternReader.refuseParent(
                    require.filter(),
                    element.text(),
                    "this <require> is about the trigger, which has no parent; write the field without ${…}");
            return require;
        }
        if (!element.name().endsWith("-of")) {
            return step(element, parent);
        }
        refuseForward(element, allowed);
        element.allow("", allowed);
        if (element.children().isEmpty()) {
            throw element.error("<" + element.name() + "> is empty", "put clauses in it, or remove it");
        }
        return new Clause.Group(element.name().equals("any-of"), children(element, allowed, parent));
    }

    static void refuseForward(XmlElement element, String allowed) {
        for (XmlElement child : element.children()) {
            if (child.name().endsWith("followed-by") && !allowed.contains("followed-by")) {
                throw child.error(
                        "<" + child.name() + "> cannot stand inside a step or a guard",
                        "only backward steps nest; make it a clause of the invariant, after <when>");
            }
        }
    }

    private Clause.Require require(XmlElement element, ProtocolNameResolver vocabulary) {
        element.allowWithText("as", "");
        if (element.text().value().isBlank()) {
            throw element.error("<require> is empty", "write a filter between <require> and </require>");
        }
        return new Clause.Require(patterns.filter(element.text(), vocabulary), element.string("as", ""));
    }

    private Clause.Step step(XmlElement element, ProtocolNameResolver parent) {
        boolean forward = element.name().endsWith("followed-by");
        boolean negated = element.name().startsWith("not-");
        checkChildren(element, forward, negated);
        ProtocolNameResolver own = patterns.vocabulary(element, parent);
        MessagePattern pattern = patterns.read(element, own, parent);
        XmlElement require = element.child("require");
        return new Clause.Step(
                forward,
                negated,
                pattern,
                within(element),
                count(element),
                bound(element, forward ? "until" : "since", pattern, parent),
                ProblemCollector.readEach(element.children("started-by"), origin -> origin(origin, element, parent)),
                require == null ? null : require(require, own),
                children(element, BACKWARD, own),
                element.location());
    }

    private static void checkChildren(XmlElement step, boolean forward, boolean negated) {
        refuseForward(step, BACKWARD);
        for (XmlElement child : step.children()) {
            if (negated && child.name().equals("require")) {
                throw child.error("<" + step.name() + "> takes no <require>", "put the condition in its 'where'");
            }
            if (child.name().equals(forward ? "since" : "until")) {
                throw child.error(
                        "<" + step.name() + "> takes no <" + child.name() + ">",
                        "did you mean <" + (forward ? "until" : "since") + ">?");
            }
            if (forward && child.name().matches(".*(preceded-by|-of)")) {
                throw child.error(
                        "a forward step holds no other steps",
                        "turn the rule around: trigger on the later message and look back from it");
            }
        }
        step.allow(
                PatternReader.ATTRIBUTES + " within count immediately",
                forward ? "until require" : "since started-by require " + BACKWARD);
    }

    private Clause.Origin origin(XmlElement element, XmlElement step, ProtocolNameResolver parent) {
        element.allow(PatternReader.ATTRIBUTES + " within", "");
        return new Clause.Origin(
                patterns.read(element, patterns.vocabulary(element, parent), parent),
                within(element.has("within") ? element : step));
    }

    long within(XmlElement element) {
        SourceText within = element.attribute("within");
        return within == null
                ? Times.UNBOUNDED
                : parameters.resolve(within, "1s").duration();
    }

    private int count(XmlElement element) {
        SourceText text = element.attribute("count");
        int count = text == null ? 1 : parameters.resolve(text, "1").natural();
        if (text != null && (count == 0 || count > MAX_COUNT)) {
            throw text.error(
                    "a count is from 1 to " + MAX_COUNT, "to forbid a message, use not-preceded-by or not-followed-by");
        }
        return count;
    }

    private @Nullable MessagePattern bound(
            XmlElement step, String name, MessagePattern pattern, ProtocolNameResolver parent) {
        XmlElement bound = step.child(name);
        SourceText immediately = step.attribute("immediately");
        if (immediately != null && parameters.resolve(immediately, "true").truth()) {
            if (bound != null) {
                throw bound.error(
                        "immediately=\"true\" already ends the window", "remove it, or remove this <" + name + ">");
            }
            return pattern.session();
        }
        if (bound == null) {
            return null;
        }
        bound.allow(PatternReader.ATTRIBUTES, "");
        return patterns.read(bound, patterns.vocabulary(bound, parent), parent);
    }
}
