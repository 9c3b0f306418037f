package dev.lookback.lint;

import static java.util.Objects.requireNonNull;

import dev.lookback.event.Spelling;
import dev.lookback.invariant.Settings;
import dev.lookback.model.ModelReader;
import dev.lookback.network.Network;
import dev.lookback.network.NetworkReader;
import dev.lookback.protocol.Catalog;
import dev.lookback.protocol.Mentions;
import dev.lookback.scenario.Companions;
import dev.lookback.scenario.ScenarioReader;
import dev.lookback.xml.Document;
import dev.lookback.xml.Element;
import dev.lookback.xml.Problem;
import dev.lookback.xml.Problems;
import dev.lookback.xml.XmlFiles;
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

    private final Problems problems = new Problems();
    private final Settings given;
    private final boolean anyField;

    private Linter(Settings given, boolean anyField) {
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
            List<Document> files, List<Document> definitions, Settings given, boolean anyField) {
        Linter linter = new Linter(given, anyField);
        linter.check(files, definitions);
        List<String> order = files.stream().map(Document::name).toList();
        return linter.problems.all().stream()
                .sorted(Comparator.comparingInt((Problem problem) ->
                                order.indexOf(problem.location().document().name()))
                        .thenComparingInt(problem -> problem.location().offset()))
                .toList();
    }

    private void check(List<Document> files, List<Document> definitions) {
        Map<String, List<Element>> roots = new HashMap<>();
        KINDS.forEach(kind -> roots.put(kind, new ArrayList<>()));
        for (Document file : files) {
            problems.attempt(() -> {
                Element root = XmlFiles.parse(file);
                List<Element> ofKind = roots.get(root.name());
                if (ofKind == null) {
                    throw root.error(
                            "lookback has no kind of file that starts with <" + root.name() + ">",
                            Spelling.suggest(root.name(), KINDS));
                }
                ofKind.add(root);
            });
        }
        Settings settings = settings(documents(roots.get("protocol")), definitions, documents(roots.get("network")));
        InvariantLint invariants = new InvariantLint(settings, problems, anyField);
        requireNonNull(roots.get("invariants")).forEach(root -> problems.attempt(() -> invariants.check(root)));
        for (Element root : requireNonNull(roots.get("scenario"))) {
            problems.attempt(() -> {
                Mentions mentions = ScenarioReader.read(root, withItsNetwork(root, settings))
                        .mentions();
                (anyField ? List.<Problem>of() : mentions.beyondDissectors(settings.catalog())).forEach(problems::add);
            });
        }
        documents(roots.get("model"))
                .forEach(model -> problems.attempt(
                        () -> ModelReader.read(model, settings).warnings().forEach(problems::add)));
    }

    private static List<Document> documents(@Nullable List<Element> roots) {
        return requireNonNull(roots).stream()
                .map(root -> root.location().document())
                .toList();
    }

    /** Reads the definitions and networks, and lets the other files use those that are sound. */
    private Settings settings(List<Document> protocols, List<Document> definitions, List<Document> networks) {
        List<Catalog> catalogs = new ArrayList<>(List.of(given.catalog()));
        if (!protocols.isEmpty()) {
            problems.attempt(() -> catalogs.add(Catalog.load(Stream.concat(definitions.stream(), protocols.stream())
                    .distinct()
                    .toList())));
        }
        List<Network> read = new ArrayList<>();
        networks.forEach(network -> problems.attempt(() -> read.add(NetworkReader.read(network))));
        Network network = given.network().equals(Network.EMPTY) && read.size() == 1 ? read.get(0) : given.network();
        return new Settings(catalogs.get(catalogs.size() - 1), network, given.iut(), given.parameters(), true);
    }

    private Settings withItsNetwork(Element scenario, Settings settings) {
        Path file =
                given.network().equals(Network.EMPTY) ? Companions.of(scenario).network() : null;
        return file == null
                ? settings
                : new Settings(
                        settings.catalog(),
                        NetworkReader.read(Document.read(file)),
                        settings.iut(),
                        settings.parameters(),
                        true);
    }
}
