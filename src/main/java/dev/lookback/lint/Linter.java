package dev.lookback.lint;

import dev.lookback.network.Network;
import dev.lookback.network.NetworkReader;
import dev.lookback.procedure.ProcedureReader;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.rule.RuleSettings;
import dev.lookback.rule.parse.InvariantFile;
import dev.lookback.rule.parse.PackParts;
import dev.lookback.scenario.CompanionFiles;
import dev.lookback.scenario.ScenarioReader;
import dev.lookback.support.NameSuggester;
import dev.lookback.verify.model.ModelReader;
import dev.lookback.xml.Problem;
import dev.lookback.xml.ProblemCollector;
import dev.lookback.xml.SourceFile;
import dev.lookback.xml.XmlElement;
import dev.lookback.xml.XmlParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Checks files of any of lookback's kinds, each told by its root element. */
public final class Linter {
    private static final List<String> KINDS =
            List.of("invariants", PackParts.PART, "protocol", "network", "model", "scenario");

    private final ProblemCollector problems = new ProblemCollector();
    private final List<XmlElement> roots = new ArrayList<>();
    private final RuleSettings given;
    private final boolean anyField;

    private Linter(RuleSettings given, boolean anyField) {
        this.given = given;
        this.anyField = anyField;
    }

    /**
     * Finds the problems of some files, in the order of the files and then of their places.
     *
     * @param definitions protocol definitions that the files may rely on; those among the files themselves count too
     * @param anyField whether the traces will come decoded, so that a field needs no declaration
     */
    public static List<Problem> lint(
            List<SourceFile> files, List<SourceFile> definitions, RuleSettings given, boolean anyField) {
        Linter linter = new Linter(given, anyField);
        linter.check(files, definitions);
        List<String> order = files.stream().map(SourceFile::name).toList();
        return linter.problems.all().stream()
                .sorted(Comparator.comparingInt((Problem problem) ->
                                order.indexOf(problem.location().document().name()))
                        .thenComparing(problem -> problem.location().document().name())
                        .thenComparingInt(problem -> problem.location().offset()))
                .toList();
    }

    private void check(List<SourceFile> files, List<SourceFile> definitions) {
        for (SourceFile file : files) {
            problems.attempt(() -> {
                XmlElement root = XmlParser.parse(file);
                if (!KINDS.contains(root.name())) {
                    throw root.error(
                            "lookback has no kind of file that starts with <" + root.name() + ">",
                            NameSuggester.suggest(root.name(), KINDS));
                }
                boolean rules = root.name().equals("invariants") || root.name().equals(PackParts.PART);
                roots.add(rules ? InvariantFile.parse(file) : root);
            });
        }
        RuleSettings settings = settings(definitions);
        InvariantLinter invariants = new InvariantLinter(settings, problems, anyField);
        roots("invariants").forEach(root -> problems.attempt(() -> invariants.check(root)));
        for (XmlElement root : roots("scenario")) {
            problems.attempt(() -> {
                ReferencedNames mentions = ScenarioReader.read(root, withItsNetwork(root, settings))
                        .mentions();
                (anyField ? List.<Problem>of() : mentions.beyondDissectors(settings.catalog())).forEach(problems::add);
                mentions.warnings().forEach(problems::add);
            });
        }
        documents("model")
                .forEach(model -> problems.attempt(
                        () -> ModelReader.read(model, settings).warnings().forEach(problems::add)));
    }

    private List<XmlElement> roots(String kind) {
        return roots.stream().filter(root -> root.name().equals(kind)).toList();
    }

    private List<SourceFile> documents(String kind) {
        return roots(kind).stream().map(root -> root.location().document()).toList();
    }

    /** Reads the definitions and networks, and lets the other files use those that are sound. */
    private RuleSettings settings(List<SourceFile> definitions) {
        List<SourceFile> protocols = documents("protocol");
        List<ProtocolCatalog> catalogs = new ArrayList<>(List.of(given.catalog()));
        if (!protocols.isEmpty()) {
            Set<SourceFile> all = new LinkedHashSet<>(definitions);
            all.addAll(protocols);
            problems.attempt(() -> catalogs.add(ProtocolCatalog.load(List.copyOf(all))));
        }
        problems.attempt(() -> ProcedureReader.checkOwn(catalogs.get(catalogs.size() - 1)));
        List<Network> read = new ArrayList<>();
        documents("network").forEach(network -> problems.attempt(() -> read.add(NetworkReader.read(network))));
        Network network = given.network().equals(Network.EMPTY) && read.size() == 1 ? read.get(0) : given.network();
        return new RuleSettings(catalogs.get(catalogs.size() - 1), network, given.iut(), given.parameters(), true);
    }

    private RuleSettings withItsNetwork(XmlElement scenario, RuleSettings settings) {
        boolean hasNetwork = !given.network().equals(Network.EMPTY);
        Path file = hasNetwork ? null : CompanionFiles.of(scenario).network();
        Network network = file == null ? settings.network() : NetworkReader.read(SourceFile.read(file));
        return new RuleSettings(settings.catalog(), network, settings.iut(), settings.parameters(), true);
    }
}
