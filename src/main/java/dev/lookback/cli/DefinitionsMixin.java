package dev.lookback.cli;

import dev.lookback.network.Network;
import dev.lookback.network.NetworkReader;
import dev.lookback.protocol.Catalog;
import dev.lookback.xml.Bundle;
import dev.lookback.xml.Document;
import dev.lookback.xml.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give what rules refer to: protocols and the network. */
final class DefinitionsMixin {
    @Option(names = "--network", paramLabel = "FILE", description = "Names of nodes, groups, links and probes.")
    @Nullable
    Path network;

    @Option(names = "--protocol-defs", paramLabel = "FILE|DIR", description = "More protocol definitions.")
    List<Path> protocolDefinitions = new ArrayList<>();

    @Option(
            names = "--variant",
            paramLabel = "itu|ansi",
            description = "The form of SS7. Default: the one in which the messages make sense.")
    @Nullable
    String variant;

    Catalog catalog() {
        Catalog catalog = Catalog.load(documents());
        return variant == null ? catalog : catalog.withVariant(Text.of("--variant", variant.toLowerCase(Locale.ROOT)));
    }

    Network network() {
        return network == null ? Network.EMPTY : NetworkReader.read(Document.read(network));
    }

    /** The files that these options name. */
    List<Path> paths() {
        return Stream.concat(protocolDefinitions.stream(), Stream.ofNullable(network))
                .toList();
    }

    List<Document> documents() {
        return Bundle.documentsAt(protocolDefinitions);
    }
}
