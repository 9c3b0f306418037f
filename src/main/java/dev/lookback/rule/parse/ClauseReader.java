package dev.lookback.rule.parse;

import dev.lookback.protocol.ProtocolNameResolver;
import dev.lookback.rule.Clause;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.WindowLimit;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the clauses of an invariant. */
final class ClauseReader {
    static final String BACKWARD = "preceded-by not-preceded-by any-of all-of";
    static final String ALL = BACKWARD + " followed-by not-followed-by require measure";

    private static final int MAX_COUNT = 100_000;

    private final PatternReader patterns;
    private final FileParameters parameters;
    private final WindowReader windows;

    ClauseReader(PatternReader patterns, FileParameters parameters) {
        this.patterns = patterns;
        this.parameters = parameters;
        this.windows = new WindowReader(patterns, parameters);
    }

    /** Reads the children that have one of the {@code allowed} names, as clauses about {@code parent}. */
    List<Clause> children(XmlElement element, String allowed, ProtocolNameResolver parent) {
        return ProblemCollector.readEach(element.childrenAmong(allowed), child -> clause(child, allowed, parent));
    }

    private Clause clause(XmlElement element, String allowed, ProtocolNameResolver parent) {
        if (element.name().equals("require")) {
            Clause.Require require = require(element, parent);
            PatternReader.refuseParent(
                    require.filter(),
                    element.text(),
                    "this <require> is about one message, the trigger or the one that its <then> goes on from; write the field without ${…}, or compare two messages in a <require> directly inside a step");
            return require;
        }
        if (element.name().equals("measure")) {
            return new MeasureReader(patterns, parameters, windows).read(element, parent);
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

    /** Refuses the clauses that can only stand at the top of an invariant or in a {@code <then>}. */
    static void refuseForward(XmlElement element, String allowed) {
        for (XmlElement child : element.children()) {
            if ((child.name().endsWith("followed-by") || child.name().equals("measure"))
                    && !allowed.contains("followed-by")) {
                throw child.error(
                        "<" + child.name() + "> cannot stand inside a step or a guard",
                        element.name().equals("followed-by")
                                ? "put it in a <then>, to judge it from the message that was found"
                                : "only backward steps nest; make it a clause of the invariant, after <when>");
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
        WindowLimit after = forward
                ? windows.fixedOrComputed(element, "after", WindowLimit.ZERO, own)
                : windows.fixed(element, "after", WindowLimit.ZERO);
        WindowLimit within = forward
                ? windows.fixedOrComputed(element, "within", WindowLimit.UNBOUNDED, own)
                : windows.fixed(element, "within", WindowLimit.UNBOUNDED);
        XmlElement require = element.child("require");
        return new Clause.Step(
                forward,
                negated,
                pattern,
                after,
                within,
                count(element),
                bound(element, forward ? "until" : "since", pattern, parent),
                windows.origins(element, parent),
                require == null ? null : require(require, own),
                children(element, BACKWARD, own),
                then(element.child("then"), own),
                element.location());
    }

    private List<Clause> then(@Nullable XmlElement then, ProtocolNameResolver found) {
        if (then == null) {
            return List.of();
        }
        then.allow("", ALL);
        if (then.children().isEmpty()) {
            throw then.error("<then> is empty", "put clauses in it, or remove it");
        }
        return children(then, ALL, found);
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
            if (forward && (child.name().endsWith("preceded-by") || child.name().endsWith("-of"))) {
                throw child.error(
                        "a forward step holds no other steps",
                        negated
                                ? "turn the rule around: trigger on the later message and look back from it"
                                : "put it in a <then>, to judge it from the message that was found");
            }
            if (child.name().equals("then") && (negated || !forward)) {
                throw child.error(
                        "only <followed-by> takes a <then>",
                        forward
                                ? "this step passes when it finds nothing, so there is no message to go on from"
                                : "to go further back, put the next step directly inside this one");
            }
        }
        step.allow(
                PatternReader.ATTRIBUTES + " within after count immediately",
                forward ? "until require then" : "since started-by require " + BACKWARD);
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
        return windows.child(step, name, parent);
    }
}
