package dev.lookback.rule;

import static java.util.stream.Collectors.joining;

import dev.lookback.filter.Expr;
import dev.lookback.filter.FilterPrinter;
import dev.lookback.support.Numbers;
import java.util.ArrayList;
import java.util.List;

/** Describes an invariant in plain English, from its clauses and not from its title. */
public final class InvariantDescriber {
    private final List<String> lines = new ArrayList<>();

    private InvariantDescriber() {}

    /** Indented lines. */
    public static List<String> of(Invariant invariant) {
        InvariantDescriber english = new InvariantDescriber();
        String trigger = RulePhrases.literally(invariant.when().selection());
        if (invariant.guards().isEmpty()) {
            english.lines.add("Whenever there is " + trigger + ",");
        } else {
            english.lines.add("Whenever there is " + trigger + ", provided that");
            english.clauses(invariant.guards(), false, 1);
            english.lines.add("then");
        }
        english.clauses(invariant.clauses(), false, 1);
        if (invariant.tolerate().signum() > 0) {
            english.lines.add("Up to " + Numbers.text(invariant.tolerate()) + "% of the decided occurrences may fail.");
        }
        return english.lines;
    }

    private void clauses(List<Clause> clauses, boolean any, int depth) {
        for (int i = 0; i < clauses.size(); i++) {
            String start = "  ".repeat(depth) + (i == 0 ? "" : any ? "or " : "and ");
            Clause clause = clauses.get(i);
            if (clause instanceof Clause.Require require) {
                lines.add(start + "this is true of it: " + FilterPrinter.of(require.filter()));
            } else if (clause instanceof Clause.Group group) {
                lines.add(start + (group.any() ? "at least one of these holds:" : "all of these hold:"));
                clauses(group.clauses(), group.any(), depth + 1);
            } else if (clause instanceof Clause.Measure measure) {
                measure(measure, start, depth + 1);
            } else {
                step((Clause.Step) clause, start, depth + 1);
            }
        }
    }

    private void step(Clause.Step step, String start, int depth) {
        String verb = step.forward() ? "followed" : "preceded";
        String times = step.count() == 1 ? "" : " " + step.count() + " times or more";
        String near =
                step.after().isZero() ? "" : ", no nearer than " + step.after().describe();
        String far = !step.within().isUnbounded()
                ? ", within " + step.within().describe()
                : near.isEmpty() ? ", at any distance" : "";
        lines.add(start + "it is " + (step.negated() ? "not " : "") + verb + times + near + far + ", by "
                + described(step.pattern()));
        String indent = "  ".repeat(depth);
        window(step, indent);
        if (!step.nested().isEmpty()) {
            lines.add(indent + "counting only such a message of which this holds:");
            clauses(step.nested(), false, depth + 1);
        }
        if (step.require() != null) {
            lines.add(indent + "and this is true of the nearest: "
                    + FilterPrinter.of(step.require().filter()));
        }
        if (!step.then().isEmpty()) {
            lines.add(indent + "and then, going on from the nearest:");
            clauses(step.then(), false, depth + 1);
        }
    }

    private void measure(Clause.Measure measure, String start, int depth) {
        String limits = RulePhrases.measure(
                measure, limit -> (limit.refs().isEmpty() ? "" : "its ") + FilterPrinter.label(limit));
        lines.add(start + "there is " + limits + ", in the " + measure.within().describe() + " before it, over each "
                + RulePhrases.withoutArticle(described(measure.pattern())));
        String indent = "  ".repeat(depth);
        window(measure, indent);
        if (measure.endedBy() != null) {
            lines.add(indent + "leaving out one that is followed by " + described(measure.endedBy()));
        }
    }

    private void window(Clause.Search search, String indent) {
        MessagePattern bound = search.bound();
        if (bound != null) {
            lines.add(indent
                    + (search.forward() ? "looking no further than " : "looking no further back than ")
                    + described(bound));
        }
        for (Clause.Origin origin : search.origins()) {
            lines.add(indent + "(the capture reaches back far enough if it holds " + described(origin.pattern()) + ")");
        }
    }

    private static String described(MessagePattern pattern) {
        List<String> same = new ArrayList<>();
        List<String> crossed = new ArrayList<>();
        for (MessagePattern.KeyTerm term : pattern.key()) {
            if (term.own().equals(term.parent())) {
                same.add(noun(term.own()));
            } else {
                crossed.add("whose " + noun(term.own()) + " is its " + noun(term.parent()));
            }
        }
        if (!same.isEmpty()) {
            crossed.add(0, "with the same " + RulePhrases.list(same, "and"));
        }
        return RulePhrases.literally(pattern.selection())
                + crossed.stream().map(part -> ", " + part).collect(joining());
    }

    private static String noun(Expr expr) {
        String label = FilterPrinter.label(expr);
        boolean first = expr.asWritten() instanceof Expr.Call call
                && call.function() == Expr.Function.FIRST
                && !label.startsWith("first(");
        return label.equals("msg.src")
                ? "sender"
                : label.equals("msg.dst") ? "receiver" : first ? "first " + label : label;
    }
}
