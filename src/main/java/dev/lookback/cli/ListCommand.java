package dev.lookback.cli;

import static java.util.Objects.requireNonNull;

import dev.lookback.cli.console.ExitStatus;
import dev.lookback.cli.option.DefinitionOptions;
import dev.lookback.procedure.ProcedureReader;
import dev.lookback.protocol.Protocol;
import dev.lookback.protocol.ProtocolCatalog;
import dev.lookback.report.text.CatalogReport;
import dev.lookback.rule.Invariant;
import dev.lookback.rule.RuleSettings;
import dev.lookback.rule.parse.InvariantFile;
import dev.lookback.run.check.InvariantIdFilter;
import dev.lookback.run.check.RuleFileFinder;
import dev.lookback.support.BadInputException;
import dev.lookback.support.Glob;
import dev.lookback.support.NameSuggester;
import dev.lookback.xml.BundledFolder;
import dev.lookback.xml.SourceText;
import dev.lookback.xml.XmlElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lookback list}. */
@Command(
        description =
                "Shows the bundled packs and protocols, a protocol's message names and fields, or invariants in plain English.",
        footer = {
            "",
            "Examples:",
            "  lookback list",
            "  lookback list gtpv2",
            "  lookback list fields sip",
            "  lookback list 'sip.ack-*'",
            "  lookback list my-rules.xml"
        })
final class ListCommand extends Subcommand {
    private static final List<String> TOPICS =
            List.of("packs", "protocols", "messages", "fields", "procedures", "invariants");

    @Parameters(
            paramLabel = "WHAT",
            description =
                    "A pack, a protocol, an invariant's id or a file; or packs, protocols, messages, fields, procedures or invariants, and then any of those.")
    List<String> words = new ArrayList<>();

    @Option(
            names = {"-i", "--invariants"},
            paramLabel = "FILE|DIR|PACK",
            description = "Invariants to read back.")
    List<String> sources = new ArrayList<>();

    @Mixin
    DefinitionOptions definitions = new DefinitionOptions();

    @Override
    public Integer call() throws IOException {
        RuleSettings settings =
                new RuleSettings(definitions.catalog(), definitions.network(), List.of(), Map.of(), true);
        CatalogReport report = new CatalogReport(streams.out(), streams.terminal());
        String topic = !words.isEmpty() && TOPICS.contains(words.get(0)) ? words.remove(0) : "";
        if (topic.equals("messages") || topic.equals("fields") || topic.equals("procedures")) {
            describeProtocols(topic, settings.catalog(), report);
        } else if (!words.isEmpty()) {
            for (String word : words) {
                describe(word, topic, settings, report);
            }
        } else if (!sources.isEmpty() || topic.equals("invariants")) {
            describeInvariants(sources, "*", settings, report);
        } else {
            overview(topic, settings.catalog(), report);
        }
        return ExitStatus.PASS;
    }

    private void overview(String topic, ProtocolCatalog catalog, CatalogReport report) throws IOException {
        if (!topic.equals("protocols")) {
            report.heading("Packs");
            for (String name : BundledFolder.INVARIANTS.names()) {
                report.pack(name, InvariantFile.parse(BundledFolder.INVARIANTS.read(name)));
            }
        }
        if (!topic.equals("packs")) {
            report.heading("Protocols");
            for (Protocol protocol : catalog.protocols()) {
                report.protocol(protocol);
            }
        }
    }

    private void describeProtocols(String topic, ProtocolCatalog catalog, CatalogReport report) throws IOException {
        for (String name : words.isEmpty() ? catalog.names() : words) {
            Protocol protocol =
                    requireNonNull(catalog.protocol(SourceText.of("list", name).oneOf(catalog.names(), "protocol")));
            if (topic.equals("messages")) {
                report.messages(protocol);
            } else if (topic.equals("procedures")) {
                report.procedures(ProcedureReader.read(name, catalog));
            } else {
                report.fields(protocol);
            }
        }
        if (topic.equals("fields")) {
            report.builtInFields();
        }
    }

    private void describe(String word, String topic, RuleSettings settings, CatalogReport report) throws IOException {
        Protocol protocol = topic.isEmpty() || topic.equals("protocols")
                ? settings.catalog().protocol(word)
                : null;
        boolean isPack = BundledFolder.INVARIANTS.names().contains(word);
        if (protocol != null) {
            report.messages(protocol);
            report.fields(protocol);
            report.procedures(ProcedureReader.read(word, settings.catalog()));
        }
        if (isPack && !topic.equals("invariants")) {
            XmlElement root = InvariantFile.parse(BundledFolder.INVARIANTS.read(word));
            report.heading("Pack " + word + ": " + root.string("title", ""));
            report.parameters(root);
            for (Invariant invariant : new InvariantFile(root, settings).invariants(InvariantIdFilter.ALL)) {
                report.invariant(invariant, false);
            }
        } else if (isPack || (protocol == null && Files.exists(Path.of(word.replaceAll("[*?]", "_"))))) {
            describeInvariants(List.of(word), "*", settings, report);
        } else if (protocol == null) {
            describeInvariants(sources, word, settings, report);
        }
    }

    private static void describeInvariants(
            List<String> sources, String glob, RuleSettings settings, CatalogReport report) throws IOException {
        Set<String> known = new LinkedHashSet<>(BundledFolder.INVARIANTS.names());
        known.addAll(settings.catalog().names());
        List<Invariant> chosen = new ArrayList<>();
        for (RuleFileFinder.RuleFile file : RuleFileFinder.findOrBundled(sources)) {
            XmlElement root = file.invariants();
            if (root != null) {
                root.children("invariant").forEach(invariant -> known.add(invariant.string("id", "")));
                chosen.addAll(new InvariantFile(root, settings).invariants(id -> Glob.matches(glob, id)));
            }
        }
        if (chosen.isEmpty()) {
            throw new BadInputException(
                    "'" + glob + "' is no pack, protocol, invariant or file; " + NameSuggester.suggest(glob, known));
        }
        for (Invariant invariant : chosen) {
            report.invariant(invariant, true);
        }
    }
}
