package dev.lookback.lint;

import static java.util.Objects.requireNonNull;

import dev.lookback.network.Network;
import dev.lookback.network.NetworkReader;
import dev.lookback.procedure.ProcedureReader;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.protocol.ReferencedNames;
import dev.lookback.rule.RuleSettings;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks files of any of lookback's kinds, each told by its root element. */
public final class Linter {
    private static final List<String> KINDS = List.of("invariants", "protocol", "network", "model", "scenario");

    private final ProblemCollector problems = new ProblemCollector();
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
                        .thenComparingInt(problem -> problem.location().offset()))
                .toList();
    }

    private void check(List<SourceFile> files, List<SourceFile> definitions) {
        Map<String, List<XmlElement>> roots = new HashMap<>();
        KINDS.forEach(kind -> roots.put(kind, new ArrayList<>()));
        for (SourceFile file : files) {
            problems.attempt(() -> {
                XmlElement root = XmlParser.parse(file);
                List<XmlElement> ofKind = roots.get(root.name());
                if (ofKind == null) {
                    throw root.error(
                            "lookback has no kind of file that starts with <" + root.name() + ">",
                            NameSuggester.suggest(root.name(), KINDS));
                }
                ofKind.add(root);
            });
        }
        RuleSettings settings =
                settings(documents(roots.get("protocol")), definitions, documents(roots.get("network")));
        InvariantLinter invariants = new InvariantLinter(settings, problems, anyField);
        requireNonNull(roots.get("invariants")).forEach(root -> problems.attempt(() -> invariants.check(root)));
        for (XmlElement root : requireNonNull(roots.get("scenario"))) {
            problems.attempt(() -> {
                ReferencedNames mentions = ScenarioReader.read(root, withItsNetwork(root, settings))
                        .mentions();
                (anyField ? List.<Problem>of() : mentions.beyondDissectors(settings.catalog())).forEach(problems::add);
                mentions.warnings().forEach(problems::add);
            });
        }
        documents(roots.get("model"))
                .forEach(model -> problems.attempt(
                        () -> ModelReader.read(model, settings).warnings().forEach(problems::add)));
    }

    private static List<SourceFile> documents(@Nullable List<XmlElement> roots) {
        return requireNonNull(roots).stream()
                .map(root -> root.location().document())
                .toList();
    }

    /** Reads the definitions and networks, and lets the other files use those that are sound. */
    private RuleSettings settings(List<SourceFile> protocols, List<SourceFile> definitions, List<SourceFile> networks) {
        List<ProtocolCatalog> catalogs = new ArrayList<>(List.of(given.catalog()));
        if (!protocols.isEmpty()) {
            problems.attempt(
                    () -> catalogs.add(ProtocolCatalog.load(Stream.concat(definitions.stream(), protocols.stream())
                            .distinct()
                            .toList())));
        }
        problems.attempt(() -> ProcedureReader.checkOwn(catalogs.get(catalogs.size() - 1)));
        List<Network> read = new ArrayList<>();
        networks.forEach(network -> problems.attempt(() -> read.add(NetworkReader.read(network))));
        Network network = given.network().equals(Network.EMPTY) && read.size() == 1 ? read.get(0) : given.network();
        return new RuleSettings(catalogs.get(catalogs.size() - 1), network, given.iut(), given.parameters(), true);
    }

    private RuleSettings withItsNetwork(XmlElement scenario, RuleSettings settings) {
        Path file = given.network().equals(Network.EMPTY)
                ? CompanionFiles.of(scenario).network()
                : null;
        return file == null
                ? settings
                : new RuleSettings(
                        settings.catalog(),
                        NetworkReader.read(SourceFile.read(file)),
                        settings.iut(),
                        settings.parameters(),
                        true);
    }
}
