package dev.lookback.lint;

import dev.lookback.event.Spelling;
import dev.lookback.event.Times;
import dev.lookback.invariant.Clause;
import dev.lookback.invariant.FileParameters;
import dev.lookback.invariant.Invariant;
import dev.lookback.invariant.InvariantFile;
import dev.lookback.invariant.MessagePattern;
import dev.lookback.invariant.Settings;
import dev.lookback.protocol.Mentions;
import dev.lookback.xml.Element;
import dev.lookback.xml.Location;
import dev.lookback.xml.Problem;
import dev.lookback.xml.Problems;
import dev.lookback.xml.Text;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Checks invariant files: their errors, and what is legal but likely to mislead. */
final class InvariantLint {
    private final Settings settings;
    private final Problems problems;
    private final boolean anyField;
    private final Map<String, Location> ids = new HashMap<>();

    InvariantLint(Settings settings, Problems problems, boolean anyField) {
        this.settings = settings;
        this.problems = problems;
        this.anyField = anyField;
    }

    void check(Element root) {
        InvariantFile file = new InvariantFile(root, settings);
        for (Element element : root.children("invariant")) {
            checkId(element);
            problems.attempt(() -> check(file.invariant(element)));
        }
        if (root.children("invariant").isEmpty()) {
            warn(root.location(), "the file has no <invariant>", "add one, or remove the file");
        }
        unusedParameters(root, file.parameters(), problems);
        undeclared(file.mentions(), settings, anyField, problems);
    }

    private void checkId(Element element) {
        Text id = element.attribute("id");
        Location first = id == null ? null : ids.putIfAbsent(id.value().strip(), id.locate(0));
        if (id != null && first != null) {
            warn(
                    id.locate(0),
                    "duplicate id '" + id.value() + "', first used at " + first,
                    "give each invariant an id of its own");
        }
    }

    /** A part with a mistake may not have been read as far as its parameters, so this goes by the text. */
    static void unusedParameters(Element root, FileParameters parameters, Problems problems) {
        String text = root.location().document().text().replaceAll("(?s)<!--.*?-->", "");
        parameters.declared().forEach((name, element) -> {
            if (!Pattern.compile("\\$" + Pattern.quote(name) + "(?![\\w.-])")
                            .matcher(text)
                            .find()
                    && !parameters.used().contains(name)) {
                problems.add(new Problem(
                        element.location(),
                        Problem.Severity.WARNING,
                        "unused parameter '" + name + "'",
                        "use it as $" + name + ", or remove it"));
            }
        });
    }

    static void undeclared(Mentions mentions, Settings settings, boolean anyField, Problems problems) {
        for (Mentions.OfField mention : mentions.fields()) {
            if (!mention.declared() && settings.catalog().protocol(mention.protocol()) != null && !anyField) {
                Mentions.unknown(mention, "If only Wireshark has it, lint and check with --tshark.")
                        .problems()
                        .forEach(problems::add);
            }
        }
        for (Text protocol : mentions.protocols()) {
            String closest =
                    Spelling.closest(protocol.value(), settings.catalog().names());
            if (!anyField && closest != null && settings.catalog().protocol(protocol.value()) == null) {
                problems.add(new Problem(
                        protocol.locate(0),
                        Problem.Severity.WARNING,
                        "the protocol '" + protocol.value() + "' has no definition",
                        "did you mean '" + closest + "'?"));
            }
        }
    }

    private void check(Invariant invariant) {
        Element when = invariant.definition().child("when");
        neverMatches(invariant.when(), when == null ? invariant.definition().location() : when.location(), "<when>");
        invariant.guards().forEach(this::check);
        invariant.clauses().forEach(this::check);
    }

    private void check(Clause clause) {
        if (clause instanceof Clause.Group group) {
            group.clauses().forEach(this::check);
        }
        if (!(clause instanceof Clause.Step step)) {
            return;
        }
        MessagePattern bound = step.bound();
        String boundName = step.forward() ? "<until>" : "<since>";
        neverMatches(step.pattern(), step.location(), "this step");
        if (bound != null) {
            neverMatches(bound, step.location(), "this step's " + boundName);
            if (step.count() > 1 && (bound.equals(step.pattern().session()) || sameMessages(bound, step.pattern()))) {
                warn(
                        step.location(),
                        "this step can never match " + step.count() + " messages, as the first ends its window",
                        "remove count, or end the window otherwise");
            }
        }
        if (step.pattern().key().isEmpty()) {
            warn(
                    step.location(),
                    "this step has no key, so a message of any session satisfies it",
                    "tie it to its parent with same=\"…\"");
        }
        if (step.within() == Times.UNBOUNDED) {
            warn(
                    step.location(),
                    "this step's window is unbounded: "
                            + (bound == null ? "" : "unless its " + boundName + " matches, ")
                            + "an absence is never conclusive without " + (step.forward() ? "--to-end" : "--from-start")
                            + ", and memory grows with the trace",
                    "add within=\"…\"");
        }
        step.nested().forEach(this::check);
    }

    private static boolean sameMessages(MessagePattern a, MessagePattern b) {
        return a.selection().equals(b.selection()) && a.key().equals(b.key());
    }

    private void neverMatches(MessagePattern pattern, Location where, String what) {
        String why = Contradictions.in(pattern, settings.catalog());
        if (why != null) {
            warn(where, what + " can never match: " + why, "check its message names and its filter");
        }
    }

    private void warn(Location where, String message, String suggestion) {
        problems.add(new Problem(where, Problem.Severity.WARNING, message, suggestion));
    }
}
