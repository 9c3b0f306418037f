package dev.lookback.lint;

import static java.util.stream.Collectors.joining;

import dev.lookback.event.value.BuiltinField;
import dev.lookback.event.value.Field;
import dev.lookback.filter.Expr;
import dev.lookback.filter.Filter;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.rule.Clause;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.MessagePattern;
import dev.lookback.rule.RuleSettings;
import dev.lookback.rule.parse.FileParameters;
import dev.lookback.rule.parse.InvariantFile;
import dev.lookback.rule.parse.ParameterBlame;
import dev.lookback.support.NameSuggester;
import dev.lookback.xml.Location;
import dev.lookback.xml.Problem;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceFile;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks invariant files: their errors, and what is legal but likely to mislead. */
final class InvariantLinter {
    private final RuleSettings settings;
    private final ProblemCollector problems;
    private final boolean anyField;
    private final Map<String, Location> ids = new HashMap<>();

    InvariantLinter(RuleSettings settings, ProblemCollector problems, boolean anyField) {
        this.settings = settings;
        this.problems = problems;
        this.anyField = anyField;
    }

    void check(XmlElement root) {
        ParameterBlame.check(settings, other -> new InvariantFile(root, other).invariants(id -> true));
        InvariantFile file = new InvariantFile(root, settings);
        for (XmlElement element : root.children("invariant")) {
            checkId(element);
            problems.attempt(() -> check(file.invariant(element)));
        }
        if (root.children("invariant").isEmpty()) {
            warn(root.location(), "the file has no <invariant>", "add one, or remove the file");
        }
        unusedParameters(root, file.parameters(), problems);
        undeclared(file.mentions(), settings, anyField, problems);
        file.mentions().warnings().forEach(problems::add);
    }

    private void checkId(XmlElement element) {
        SourceText id = element.attribute("id");
        Location first = id == null ? null : ids.putIfAbsent(id.value().strip(), id.locate(0));
        if (id != null && first != null) {
            warn(
                    id.locate(0),
                    "duplicate id '" + id.value() + "', first used at " + first,
                    "give each invariant an id of its own");
        }
    }

    /** A part with a mistake may not have been read as far as its parameters, so this goes by the text. */
    static void unusedParameters(XmlElement root, FileParameters parameters, ProblemCollector problems) {
        Stream<SourceFile> documents = Stream.concat(Stream.of(root), root.children().stream())
                .map(element -> element.location().document());
        String text =
                documents.distinct().map(SourceFile::text).collect(joining()).replaceAll("(?s)<!--.*?-->", "");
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

    static void undeclared(
            ReferencedNames mentions, RuleSettings settings, boolean anyField, ProblemCollector problems) {
        for (ReferencedNames.FieldReference mention : mentions.fields()) {
            if (!mention.declared() && settings.catalog().protocol(mention.protocol()) != null && !anyField) {
                ReferencedNames.unknown(mention, cure(mention)).problems().forEach(problems::add);
            }
        }
        for (SourceText protocol : mentions.protocols()) {
            String closest =
                    NameSuggester.closest(protocol.value(), settings.catalog().names());
            if (!anyField && closest != null && settings.catalog().protocol(protocol.value()) == null) {
                problems.add(new Problem(
                        protocol.locate(0),
                        Problem.Severity.WARNING,
                        "the protocol '" + protocol.value() + "' has no definition",
                        "For any protocol that Wireshark knows, lint and check with --tshark."
                                + ReferencedNames.slipHint(protocol.value(), settings.catalog())));
            }
        }
    }

    private static String cure(ReferencedNames.FieldReference mention) {
        String builtin = "msg." + mention.field().name();
        if (BuiltinField.named(builtin) != null) {
            return (mention.lookalike() == null ? "did you mean '" : "Or '") + builtin + "'?";
        }
        return "If only Wireshark has it, lint and check with --tshark."
                + (mention.lookalike() == null ? " Or declare it with --protocol-defs." : "");
    }

    private void check(Invariant invariant) {
        XmlElement when = invariant.definition().child("when");
        neverMatches(invariant.when(), when == null ? invariant.definition().location() : when.location(), "<when>");
        for (Clause clause : invariant.everyClause()) {
            if (clause instanceof Clause.Search search) {
                checkPatterns(search);
            }
            if (clause instanceof Clause.Step step) {
                check(step);
            } else if (clause instanceof Clause.Measure measure) {
                checkLimits(measure);
            }
        }
        if (comparedExpressions(invariant).anyMatch(InvariantLinter::isReverse)) {
            warn(
                    invariant.definition().location(),
                    "reverse() changes nothing here, as one value in common makes two lists equal",
                    "to compare them in order, write join(a) == join(reverse(b))");
        }
        if (invariant.tolerate().intValue() == 100) {
            warn(invariant.definition().location(), "with tolerate=\"100%\" the invariant can never fail", "lower it");
        }
    }

    /** The whole operands of its filters and keys. */
    private static Stream<Expr> comparedExpressions(Invariant invariant) {
        List<Expr> all = new ArrayList<>();
        for (MessagePattern pattern : invariant.patterns()) {
            all.addAll(pattern.ownKey());
            all.addAll(pattern.parentKey());
        }
        invariant.filters().forEach(filter -> all.addAll(filter.operands()));
        return all.stream();
    }

    private static boolean isReverse(Expr expr) {
        return expr instanceof Expr.Call call && call.function() == Expr.Function.REVERSE;
    }

    private void checkLimits(Clause.Measure measure) {
        boolean counts = measure.of() == Clause.Aggregate.COUNT || measure.of() == Clause.Aggregate.DISTINCT;
        BigDecimal low = measure.atLeast() instanceof Expr.Literal literal ? literal.number() : null;
        if (counts && measure.atMost() == null && low != null && low.signum() <= 0) {
            warn(
                    measure.location(),
                    "this measure can never fail, as no count is below 0",
                    "raise at-least, or add at-most");
        }
    }

    private void checkPatterns(Clause.Search search) {
        String name = search instanceof Clause.Step ? "this step" : "this measure";
        neverMatches(search.pattern(), search.location(), name);
        MessagePattern bound = search.bound();
        if (bound != null) {
            neverMatches(bound, search.location(), name + "'s " + boundName(search));
        }
        if (search instanceof Clause.Measure measure && measure.endedBy() != null) {
            neverMatches(measure.endedBy(), search.location(), name + "'s <ended-by>");
            if (measure.endedBy().key().isEmpty()) {
                warn(
                        search.location(),
                        "this measure's <ended-by> has no key, so one such message ends all that were counted",
                        "tie it to the counted message with same=\"…\"");
            }
        }
    }

    private static String boundName(Clause.Search search) {
        return search.forward() ? "<until>" : "<since>";
    }

    private void check(Clause.Step step) {
        MessagePattern bound = step.bound();
        if (step.after().count() == null
                && step.within().count() == null
                && step.after().nanos() > step.within().nanos()) {
            warn(
                    step.location(),
                    "this step's window is empty, as 'after' is longer than 'within'",
                    "both count from the parent, so make 'within' the longer");
        }
        if (bound != null) {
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
        if (step.within().isUnbounded()) {
            warn(
                    step.location(),
                    "this step's window is unbounded: "
                            + (bound == null ? "" : "unless its " + boundName(step) + " matches, ")
                            + "an absence is never conclusive without " + (step.forward() ? "--to-end" : "--from-start")
                            + ", and memory grows with the trace",
                    "add within=\"…\"");
        }
    }

    private static boolean sameMessages(MessagePattern a, MessagePattern b) {
        return a.selection().equals(b.selection()) && a.key().equals(b.key());
    }

    private void neverMatches(MessagePattern pattern, Location where, String what) {
        String why = ContradictionFinder.in(pattern, settings.catalog());
        if (why != null) {
            warn(where, what + " can never match: " + why, "check its message names, its filter and its key");
        }
        Protocol protocol = settings.catalog().protocol(pattern.selection().protocol());
        for (Filter term : pattern.selection().where().conjuncts()) {
            if (protocol != null
                    && term instanceof Filter.Compare compare
                    && compare.relation().isEquality()
                    && compare.left() instanceof Expr.Ref ref
                    && compare.right() instanceof Expr.Literal literal) {
                checkCase(protocol, ref.field(), literal.text(), where);
            }
        }
    }

    /** Warns of {@code Method == invite}, where the definition knows the value only in another case. */
    private void checkCase(Protocol protocol, Field field, String value, Location where) {
        List<String> known = protocol.naming().tables().stream()
                .filter(table -> table.by().contains(field))
                .flatMap(table -> table.rows().stream()
                        .map(row -> row.values().get(table.by().indexOf(field))))
                .filter(value::equalsIgnoreCase)
                .toList();
        if (field.type() == Field.Type.TEXT && !known.isEmpty() && !known.contains(value)) {
            warn(
                    where,
                    "'" + value + "' is not the same as '" + known.get(0) + "', as case counts in a filter",
                    "write " + known.get(0));
        }
    }

    private void warn(Location where, String message, String suggestion) {
        problems.add(new Problem(where, Problem.Severity.WARNING, message, suggestion));
    }
}
